"""The program's entry."""

import gc

# New objects between two searches for garbage. A whole PAI takes fewer than the first number.
_BEFORE_FIRST_SEARCH, _BETWEEN_SEARCHES = 250_000, 50_000


def run() -> None:
    # Nearly all that a short run allocates is modules, which live to its end. Searching them for
    # garbage every 700 objects, and again at exit, would only waste time.
    gc.set_threshold(_BEFORE_FIRST_SEARCH)
    gc.callbacks.append(lambda *_: gc.set_threshold(_BETWEEN_SEARCHES))
    from sci_forms.cli import main

    try:
        main(prog_name="sci-forms")
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
