"""The forms on one sheet: where each begins, which it is, and how much of it was understood."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from sci_forms.model.schema import PERIODS, Field
from sci_forms.model.tabs import Tab
from sci_forms.reading.books.grid import LAST_ROW
from sci_forms.reading.sheets.name.captions import caption_of, forms_in, forms_starting
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.crossed import lists_sections
from sci_forms.reading.sheets.name.guessing import complete
from sci_forms.reading.sheets.name.heads import HeadReader
from sci_forms.reading.sheets.name.lexicon import INCIDENT, Topic
from sci_forms.reading.sheets.name.meanings import Named, Use, meanings_of
from sci_forms.reading.sheets.name.panels import Panel
from sci_forms.reading.sheets.name.placing import Block, Placed, TablePlacer
from sci_forms.reading.sheets.name.tables import Choice, Hints, lists_named
from sci_forms.reading.sheets.name.topics import COMMON, Verdict, likeliest, weight_of
from sci_forms.reading.sheets.see.layout import Label, Layout, Sense, Table
from sci_forms.reading.sheets.thresholds import FEWEST_LABELS, FEWEST_POSTS, LOOK_AHEAD
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import gist


@dataclass
class Part:
    """One form on a sheet."""

    topic: Topic
    blocks: list[Label | Placed]
    is_numbered: bool = True
    rival: str = ""  # another form that its labels fit as well
    is_form: bool = True  # enough of it was understood, or its name says which it is
    lists_posts: bool = False
    first_row: int = 0  # of its first label or head
    title_row: int = 0  # of the form's own title, or else of the sheet's first line
    letterhead: set[str] = field(default_factory=set)
    first_list: Field | None = None  # the one that an unknown table would most likely be

    @property
    def labels(self) -> list[Label]:
        return [block for block in self.blocks if isinstance(block, Label)]

    @property
    def tables(self) -> list[Placed]:
        return [block for block in self.blocks if isinstance(block, Placed)]

    @property
    def tabled(self) -> frozenset[str]:
        """The lists that it has tables of."""
        paths: set[str] = set()
        for placed in self.tables:
            if columns := placed.choice.columns:
                kind = columns.kind
                paths.update(each.path for each in kind.lists if not kind.is_mixed or each in placed.titled)
        return frozenset(paths)

    def repeats(self, placed: Placed) -> bool:
        """Whether another table of the same kind is in it."""
        kinds = [each.choice.columns.kind for each in self.tables if each.choice.columns]
        return placed.choice.columns is not None and kinds.count(placed.choice.columns.kind) > 1


class PartFinder:
    def __init__(self, context: Context, layout: Layout) -> None:
        self.context, self.layout = context, layout
        self.lexicon, self.sheet, self.names = context.lexicon, context.sheet, context.names
        self.placer = TablePlacer(context)

    def parts(self) -> list[Part]:
        if self.layout.is_template and (tab := self._template_tab()):
            return [self._of_template(tab)]
        return [self._part(blocks, numbered) for numbered, blocks in self._split()]

    def _template_tab(self) -> Tab | None:
        titles = [block.words for block in self.layout.blocks[:1] if isinstance(block, Label)]
        tabs = (self.lexicon.tabs_by_name.get(gist(f"x {words}")) for words in (*titles, self.sheet.name))
        return next(filter(None, tabs), None)

    def _of_template(self, tab: Tab) -> Part:
        kind = next((kind for kind in self.lexicon.kinds if kind.tab is tab), None)
        topic = Topic(tab.form, tab.record, tab) if not tab.rows else self.lexicon.topics[tab.form]
        blocks: list[Label | Placed] = []
        for block in self.layout.blocks:
            if isinstance(block, Label):
                blocks.append(block)
            elif kind and block.is_template:
                panel = Panel(block, block.heads)
                columns = Columns(panel, HeadReader(self.lexicon, kind, tab.form), self.sheet, frozenset())
                complete(columns, is_helped=True)
                blocks.append(Placed(panel, Choice(columns), ()))
            else:
                blocks += self.placer.placed(block, None, Hints(tab.form))
        first_row = self.layout.furniture[0].row
        return Part(topic, blocks, first_row=first_row, title_row=first_row)

    def _split(self) -> Iterator[tuple[str, list[Block]]]:
        """One sheet may hold different forms, each under a title with its number."""
        boxed = [forms_in(text, self.lexicon, is_tab=False) for _, text in self.sheet.text_boxes]
        named = [forms_in(name, self.lexicon, is_tab=True) for name in self.names]
        numbered, has_data = next(filter(None, boxed + named), ""), False
        blocks: list[Block] = []
        for block in self.layout.blocks:
            form = self._form_titled(block, has_data)
            if form and form != numbered and has_data:
                yield numbered, blocks
                blocks, has_data = [], False
            numbered = form or numbered
            has_data |= isinstance(block, Table) or bool(block.sense & ~Sense.TITLE and block.room())
            blocks.append(block)
        yield numbered, blocks

    def _form_titled(self, block: Block, has_data: bool) -> str:
        if isinstance(block, Table) or block.beside or (has_data and Sense.TITLE not in block.sense):
            return ""
        return forms_in(block.words, self.lexicon, is_tab=False)

    def _part(self, blocks: list[Block], numbered: str) -> Part:
        """The tables are named twice: to help find the form, and then with the form's help."""
        hints = self._hints(blocks, numbered)
        is_named = bool(numbered or hints.named)
        drafted = blocks if numbered else self.placer.with_tables(blocks, hints)
        labels = [block for block in drafted if isinstance(block, Label)]
        tables = [block for block in drafted if isinstance(block, Placed)]
        topics = self.lexicon.topics
        topic, rival = (
            Verdict(topics[numbered]) if numbered else likeliest(labels, tables, hints, self.context)
        )
        meanings = meanings_of(labels, topic, self.context)
        speaks_for_it = sum(weight_of(each, topic, self.lexicon) for each in meanings) > COMMON
        if topic.form and not numbered and speaks_for_it:
            hints = hints._replace(named=(*hints.named, topic.form), before=topic.form)
        hints = hints._replace(labelled=self._labelled(meanings, topic))
        part = Part(topic, self.placer.with_tables(blocks, hints), bool(numbered), rival)
        self._describe(part, meanings_of(part.labels, topic, self.context), is_named)
        return part

    def _hints(self, blocks: list[Block], numbered: str) -> Hints:
        """What the titles and the sheet's name say, before anything under them is read."""
        labels, first_data = [block for block in blocks if isinstance(block, Label)], _first_data(blocks)
        titles = [each.words for each in labels[: LOOK_AHEAD + 1] if _may_be_title(each, first_data)]
        named = next(filter(None, (forms_starting(text, self.lexicon) for text in titles + self.names)), [])
        lists = next(filter(None, map(self._lists_in, self.names)), ())
        return Hints(numbered or None, tuple(named), lists, before=self.context.form_before)

    def _lists_in(self, name: str) -> tuple[Field, ...]:
        words = name.replace("_", " ").replace("-", " ").split()
        bare = " ".join(word for word in words if word.isalpha() and word.lower() not in ("sci", "ics"))
        return lists_named(bare, self.lexicon) if bare else ()

    def _labelled(self, meanings: list[Named], topic: Topic) -> frozenset[str]:
        """The fields that labels give, and the unit if a title or the tab names one."""
        given = {each.path for each in meanings if each.use is Use.FIELD and each.label.room()}
        titles = [self.sheet.name, *(each.label.words for each in meanings if each.use is Use.UNKNOWN)]
        if any(caption_of(text, self.lexicon).unit for text in titles):
            given.update(key.path for key in self.lexicon.keys_of([topic.heading]) if key.looks == "unit")
        return frozenset(given)

    def _describe(self, part: Part, meanings: list[Named], is_named: bool) -> None:
        known = [each for each in meanings if self._is_known(each, part)]
        self._find_titles(part, known)
        posts = sum(each.use is Use.POST for each in meanings)
        part.lists_posts = posts >= FEWEST_POSTS and part.topic.heading.path in (INCIDENT, PERIODS)
        part.first_list = self._first_list(part.topic.form) if part.topic.form or is_named else None
        has_section = any(each.label.turn or (each.use is Use.HEADING and each.path) for each in meanings)
        part.is_form = (
            self._has_known_table(part) or _are_enough(known, is_named) or (is_named and has_section)
        )

    def _find_titles(self, part: Part, known: list[Named]) -> None:
        rows = [*(each.label.cell.row for each in known), *(each.panel.table.top for each in part.tables)]
        part.first_row = min(rows, default=LAST_ROW)
        above = [label for label in part.labels if label.cell.row < part.first_row]
        titles = [label.cell.row for label in above if Sense.TITLE in label.sense]
        part.title_row = max(titles, default=min(self.sheet.rows))
        part.letterhead = {label.words for label in above if label.cell.row <= part.title_row}

    def _has_known_table(self, part: Part) -> bool:
        return any(
            each.choice.columns or lists_sections(each.panel, part.topic, self.lexicon)
            for each in part.tables
        )

    def _first_list(self, form: str) -> Field | None:
        lists = (kind.record for kind in self.lexicon.kinds if kind.form == form)
        return next((record for record in lists if not record.each), None)

    def _is_known(self, named: Named, part: Part) -> bool:
        """Whether this is a label of the form, and no title above it."""
        label = named.label
        if Sense.TITLE in label.sense and not label.in_line() and named.path in part.tabled:
            return False
        has_value = bool(label.room() or label.marked or (label.above and Sense.SIGNER in label.sense))
        is_label = named.use in (Use.FIELD, Use.POST, Use.DAY, Use.IGNORED) and has_value
        return is_label or self.lexicon.schema.shape_at(named.path) == "checklist"


def _are_enough(known: list[Named], is_named: bool) -> bool:
    """Whether these labels make a sheet a form. One does if it was taught, or speaks of the incident."""
    sure = [each for each in known if each.confidence >= CERTAIN and each.use is not Use.DAY]
    is_taught = any(each.confidence == 1 and each.use is Use.FIELD for each in sure)
    if is_taught or any("incident" in ideas_in_order(each.label.words) for each in sure):
        return True
    own = {(each.path, each.label.words) for each in sure if is_named or Sense.PART not in each.label.sense}
    return len(own) >= (1 if is_named else FEWEST_LABELS)


def _may_be_title(label: Label, first_data: int) -> bool:
    is_label = bool(label.in_line()) or (label.marked and Sense.BLOCK in label.sense)
    return label.cell.row < first_data and not is_label


def _first_data(blocks: list[Block]) -> int:
    """The row of the first table, or of the first label with a value beside it."""
    for block in blocks:
        if isinstance(block, Table):
            return block.top
        if block.sense and block.in_line():
            return block.cell.row
    return LAST_ROW
