"""The program's entry."""

import gc


def run() -> None:
    # Nearly all that a short run allocates is modules, which live to its end. Searching them for
    # garbage every 700 objects, and again at exit, would only waste time.
    gc.set_threshold(50_000, 10, 10)
    from sci_forms.cli import main

    try:
        main(prog_name="sci-forms")
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
