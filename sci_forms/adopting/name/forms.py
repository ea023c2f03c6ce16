"""Which known form a blank is, and in which edition. Its labels must bear out its number."""

from statistics import mean
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.fit import Wordings, is_bare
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


def recognise(layout: Layout, number: str, schema: Schema) -> str | None:
    """A name such as `ofda/201`. `number` is the one that the blank prints, if any."""
    forms = dict.fromkeys(mapping.form for mapping in known_forms().values())
    is_numbered = number.startswith(_SERIES)
    editions = [closest_edition(layout, form) for form in forms if not is_numbered or form.lower() == number]
    headings = [caption for page in layout.pages[:2] for caption in headlines(page)]
    titles = {edition: title_fit(headings, known_forms()[edition]) for edition in editions}
    printed = _printed(layout)
    editions.sort(key=lambda e: -_found(_known(known_forms()[e]), printed) - th.FOR_TITLE * titles[e])
    scores = {}
    for edition in editions[: th.FORMS_TRIED]:
        share = _share_found(name(layout, pattern_of(known_forms()[edition], schema)), known_forms()[edition])
        is_titled = titles[edition] >= th.TITLE_FITS
        least = th.NUMBERED_SHARE if is_numbered else th.TITLED_SHARE if is_titled else th.UNNAMED_SHARE
        has_its_labels = _found(_known(known_forms()[edition]), printed) >= th.BORNE_OUT
        if share >= least or (is_numbered and (is_titled or has_its_labels)):
            scores[edition] = share + th.FOR_TITLE * is_titled
    return max(scores, key=scores.__getitem__, default=None)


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


def _share_found(naming: Naming, mapping: spec.Mapping) -> float:
    """Of what sets the form apart. Every form has a header and a signer."""
    own = {target for target in naming.targets if _is_telling(target)}
    columns = sum(len(b.columns) for b in mapping.blocks if isinstance(b, spec.Table) and b.columns[0].label)
    labels = {
        named.target for named in naming.labels if named.fit.is_likely and not is_bare(named.prompt.label)
    }
    heads = (
        c for table in naming.tables if table.target.usual and not table.target.is_own for c in table.columns
    )
    found = len(labels & own) + len({column.target for column in heads})
    found += sum(t.kind is Kind.LIST and t.is_known and not t.is_required for t in labels)
    return min(found / min(len(own) + columns, th.TELLING_LABELS), 1)


def _is_telling(target: Target) -> bool:
    return target.is_required and not (target.is_header or target.kind is Kind.SIGNER or target.has_heads)
