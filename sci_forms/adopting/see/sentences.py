"""Gaps in a running sentence, each with the last few words before it for its label."""

from collections.abc import Iterator
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, level, middle
from sci_forms.adopting.see.captions import rows_of
from sci_forms.adopting.see.page import Caption, Page, split_number
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import MOMENT, meaning

_ARTICLES = ("el", "la", "los", "las", "del", "al", "o", "os", "do", "da", "no", "na", "ao")
_LINKS = ("y", "e", "que")
_STOPS = ",.;"
_Row = list[Word | Box]  # words and gaps, from the left


def sentences_in(words: list[Word], page: Page) -> tuple[list[Caption], list[Word]]:
    """The captions of every sentence with gaps, and the words that are in none."""
    paragraphs: list[list[_Row]] = []
    for row in _rows(words, page):
        if not _is_prose(row, page):
            paragraphs.append([])
        elif paragraphs and paragraphs[-1] and _goes_on(paragraphs[-1][-1], row):
            paragraphs[-1].append(row)
        else:
            paragraphs.append([row])
    running = [rows for rows in paragraphs if _is_running(rows)]
    taken = {item for rows in running for row in rows for item in row}
    captions = [caption for rows in running for caption in _captions(rows, page)]
    return captions, [word for word in words if word not in taken]


def _rows(words: list[Word], page: Page) -> list[_Row]:
    """From the top. A date's mask may have the sentence's last line to itself."""
    rows: list[_Row] = [[*row, *(b for b in page.lines if _is_gap(b, row))] for row in rows_of(words)]
    masks = (line for line in page.lines if line in page.masks)
    rows += [[mask] for mask in masks if not any(level(mask, word.box) for word in words)]
    rows.sort(key=lambda row: _box(row[0]).bottom)
    return [sorted(row, key=lambda item: _box(item).x) for row in rows]


def _box(item: Word | Box) -> Box:
    return item.box if isinstance(item, Word) else item


def _is_gap(line: Box, words: list[Word]) -> bool:
    is_under_word = any(
        line.x < middle(word.box)[0] < line.right for word in words if word.text not in _STOPS
    )
    return level(line, words[0].box) and not is_under_word


def _is_prose(row: _Row, page: Page) -> bool:
    """Whether nothing parts it into labels: no wall, tab, colon or tick box."""
    box = around(map(_box, row))
    words = [item for item in row if isinstance(item, Word)]
    has_tab = any(_box(b).x - _box(a).right > th.SEGMENT_GAP for a, b in pairwise(row))
    has_label = any(word.text.endswith(":") for word in words) or any(level(s, box) for s in page.squares)
    return not (
        has_tab or has_label or page.ruling.parts(box.x + th.STEP, box.right - th.STEP, middle(box)[1])
    )


def _goes_on(row: _Row, following: _Row) -> bool:
    last, first = row[-1], following[0]
    above, below = around(map(_box, row)), around(map(_box, following))
    is_next_line = below.y - above.bottom < th.SENTENCE_LINE_GAP and below.x < above.x + th.STEP
    is_full = above.right > below.right - th.SENTENCE_RAG and above.width > th.LONG_LINE
    is_unfinished = isinstance(last, Word) and (last.text[-1].islower() or last.text.endswith(","))
    is_mid_sentence = first.text[0].islower() if isinstance(first, Word) else isinstance(last, Word)
    if isinstance(first, Word) and split_number(f"{first.text} ")[0] and first.text[-1] == ")":
        return False  # "a) Objetivos"
    return is_next_line and is_full and (is_mid_sentence or (is_unfinished and _is_running([row])))


def _is_running(rows: list[_Row]) -> bool:
    """A comma after a gap shows it, and so do several gaps in a sentence of several lines."""
    items = [item for row in rows for item in row]
    after_gaps = [b for a, b in pairwise(items) if not isinstance(a, Word) and isinstance(b, Word)]
    has_comma = any(word.text.startswith(",") for word in after_gaps)
    return has_comma or (len(rows) > 1 and any(word.text[0].islower() for word in after_gaps))


def _captions(rows: list[_Row], page: Page) -> Iterator[Caption]:
    said: list[Word] = []  # since the last gap
    for row in rows:
        here: list[Word] = []
        for item in row:
            if isinstance(item, Word):
                here.append(item)
            elif said or here:
                yield _label([*said, *here], here, item, page)
                said, here = [], []
        if here:
            yield Caption(page.number, page.ruling.cell_of(here[0].box), [here], is_prose=True)
        said += here


def _label(said: list[Word], on_its_line: list[Word], gap: Box, page: Page) -> Caption:
    """It stands at its gap, even where its words end the line before."""
    box = (
        around(word.box for word in on_its_line) if on_its_line else gap._replace(x=gap.x - th.NEAR, width=1)
    )
    word = said[-1]._replace(text=_last_words([word.text for word in said]), box=box)
    return Caption(page.number, page.ruling.cell_of(box), [[word]], gap=gap)


def _last_words(words: list[str]) -> str:
    """Those of its clause or, if that is long, from its last noun: "…se fijan para el periodo número"."""
    stops = [at for at, pair in enumerate(pairwise(words), 1) if _ends_clause(*pair)]
    clause = words[max(stops, default=0) :]
    if len(clause) > th.GAP_LABEL_WORDS:
        starts = [at + 1 for at, word in enumerate(clause[:-1]) if word in _ARTICLES]
        noun = clause[max(starts, default=0) :]
        # "…se preparó el día" says which day only by its verb.
        clause = clause[-th.GAP_LABEL_WORDS :] if meaning(" ".join(noun)).ideas <= MOMENT else noun
    if len(clause) > 1 and clause[0] in _LINKS:
        clause = clause[1:]
    return " ".join(clause).lstrip(_STOPS + " ").rstrip(",") or words[-1]


def _ends_clause(word: str, following: str) -> bool:
    is_full_stop = word == "." or (word.endswith(".") and word.islower() and following[0].isupper())
    return is_full_stop or word[-1] in ",;"
