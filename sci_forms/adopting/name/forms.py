"""Which known form a blank is, and in which edition. Its labels must bear out its number."""

from statistics import mean
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.asking import is_bare
from sci_forms.adopting.name.fit import Wordings
from sci_forms.adopting.name.known_forms import known_forms, pattern_of, titles_of
from sci_forms.adopting.name.naming import Naming, name
from sci_forms.adopting.name.pages import FORM_NUMBER, language_in
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption, Page, split_number
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.edition import DEFAULT
from sci_forms.model.schema import Schema
from sci_forms.vocabulary.meaning import Meaning, best, meaning

_SERIES = "2"  # SCI forms are numbered from 201; any other number is the agency's own code


class _Label(NamedTuple):
    number: str
    said: Meaning


class _Telling(NamedTuple):
    """The labels and heads that set a form apart. Every form has a header and a signer."""

    found: int
    known: int

    @property
    def share(self) -> float:
        return min(self.found / min(self.known or 1, th.TELLING_LABELS), 1)


def recognise(layout: Layout, number: str, schema: Schema) -> str | None:
    """A name such as `ofda/201`. `number` is the one that the blank prints, if any."""
    forms = dict.fromkeys(mapping.form for mapping in known_forms().values())
    is_numbered = number.startswith(_SERIES)
    editions = [closest_edition(layout, form) for form in forms if not is_numbered or form.lower() == number]
    headings = [caption for page in layout.pages[:2] for caption in headlines(page)]
    titles = {edition: title_fit(headings, known_forms()[edition]) for edition in editions}
    printed = _printed(layout)
    alike = {edition: _found(_known(known_forms()[edition]), printed) for edition in editions}
    editions.sort(key=lambda edition: -alike[edition] - th.FOR_TITLE * titles[edition])
    scores = {}
    for edition in editions[: th.FORMS_TRIED]:
        mapping = known_forms()[edition]
        telling = _telling(name(layout, pattern_of(mapping, schema)), mapping)
        is_titled = titles[edition] >= (th.POSSIBLE if is_numbered else th.TITLE_FITS)
        if _is_borne_out(telling, is_numbered, is_titled, alike[edition]):
            # A short form is soon complete, so the form that explains more of the blank counts for more.
            scores[edition] = telling.share + th.FOR_TITLE * is_titled + telling.found / th.TELLING_LABELS
    return max(scores, key=scores.__getitem__, default=None)


def _is_borne_out(telling: _Telling, is_numbered: bool, is_titled: bool, likeness: float) -> bool:
    """The less a blank says what it is, the more of the form's own labels it must have."""
    if is_numbered:
        return (
            is_titled
            or telling.share >= th.NUMBERED_SHARE
            or telling.found >= th.NUMBERED_LABELS
            or likeness >= th.BORNE_OUT
        )
    if is_titled:
        return telling.share >= th.TITLED_SHARE
    return telling.share >= th.UNNAMED_SHARE and telling.found >= th.UNNAMED_LABELS


def title_fit(captions: list[Caption], mapping: spec.Mapping) -> float:
    """A title with the form's bare number is the form's, as "Enlaces radiales (205)" is."""
    titles = [without_form_number(caption.label) for caption in captions]
    if any(mapping.form.lower() in fold(title).split() for title in titles):
        return th.TITLE_FITS
    known = Wordings(titles_of(mapping))
    return max((known.fit(title).confidence for title in titles), default=0)


def headlines(page: Page) -> list[Caption]:
    """What may be the page's title, the largest first."""
    top = min((caption.box.y for caption in page.worded), default=0)
    near = (
        c for c in page.worded if c.box.y < top + th.TITLE_ZONE * page.height and not (c.number or c.asks)
    )
    standing_out = (
        c for c in near if c.size > page.usual_size + th.SAME_SIZE or c.is_bold or c.box.y < top + c.size
    )
    return sorted(standing_out, key=lambda caption: -round(caption.size))


def without_form_number(title: str) -> str:
    """ "Plan médico", for "Formulario SCI-206 - Plan médico"."""
    words = title.split()
    spans = ((start, end) for start in range(len(words)) for end in range(start + 1, len(words) + 1))
    for start, end in spans:
        if FORM_NUMBER.fullmatch(fold(" ".join(words[start:end]))):
            return " ".join([*words[:start], *words[end:]]).strip(" -–—:·|")
    return title


def closest_edition(layout: Layout, form: str) -> str:
    """Language decides first, and then the labels and their numbers."""
    editions = {
        name: mapping for name, mapping in known_forms().items() if mapping.form.lower() == form.lower()
    }
    language = language_in(layout.pages)
    spoken = [name for name, mapping in editions.items() if mapping.language[:2] == language]
    ticks = sum(bool(prompt.rooms.tick) for prompt in layout.prompts)
    printed = _printed(layout)

    def resemblance(name: str) -> float:
        known = _known(editions[name])
        numbered = [
            _found([own], [k for k in known if k.number == own.number]) for own in printed if own.number
        ]
        items = sum(isinstance(block, spec.Tick) for block in editions[name].blocks)
        hints = th.FOR_USUAL_EDITION * name.startswith(DEFAULT) + th.FOR_SAME_LENGTH * (
            ticks == items > th.LONG_CHECKLIST
        )
        return _found(known, printed) + _found(printed, known) + mean(numbered or [0]) / 2 + hints

    return max(spoken or editions, key=resemblance)


def _printed(layout: Layout) -> list[_Label]:
    return [_Label(prompt.caption.number, meaning(prompt.label)) for prompt in layout.prompts]


def _known(mapping: spec.Mapping) -> list[_Label]:
    parts: list[spec.Block | spec.Column] = [*mapping.blocks]
    parts += [column for block in mapping.blocks if isinstance(block, spec.Table) for column in block.columns]
    return [_Label(part.block, meaning(split_number(part.label)[1])) for part in parts if part.label]


def _found(labels: list[_Label], among: list[_Label]) -> float:
    """How well each label is matched by one of the others, on average."""
    meanings = tuple({label.said for label in among})
    return mean([best(said, meanings) for said in {label.said for label in labels}] or [0])


def _telling(naming: Naming, mapping: spec.Mapping) -> _Telling:
    own = {target for target in naming.targets if _is_telling(target)}
    sure = (named for named in naming.labels if named.fit.is_likely and not is_bare(named.prompt.label))
    labels = {named.target for named in sure if named.target in own or _is_kins(named.target)}
    known = (table for table in naming.tables if table.target.usual and not table.target.is_own)
    heads = {column.target for table in known for column in table.columns}
    return _Telling(len(labels) + len(heads), len(own) + _headed_columns(mapping))


def _headed_columns(mapping: spec.Mapping) -> int:
    tables = (block for block in mapping.blocks if isinstance(block, spec.Table))
    return sum(len(table.columns) for table in tables if table.columns[0].label)


def _is_kins(target: Target) -> bool:
    """Another edition's block, such as objectives in a box where this edition has a table for them."""
    return target.is_known and not target.is_header and target.kind in (Kind.LIST, Kind.TEXT)


def _is_telling(target: Target) -> bool:
    return target.is_required and not (target.is_header or target.kind is Kind.SIGNER or target.has_heads)
