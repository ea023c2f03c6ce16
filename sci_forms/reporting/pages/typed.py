"""The sections that the commander typed. Their columns come from the declaration."""

from sci_forms.model.final_report import CORRECTIVE_ACTIONS, LESSONS, REPORT, is_in_report
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.pages.wording import Wording
from sci_forms.reporting.pages.writer import Column, Group, Row, Writer

_USUAL_WIDTH = 24  # of a field that declares none, as in the template


def own_facts(words: Wording, figures: Figures) -> list[tuple[str, str]]:
    """The values that an edition adds to the report."""
    fields = [field for field in words.schema[REPORT].fields.values() if field.own and is_in_report(field)]
    return [(words.label(field.path), words.text(figures.typed.get(field.name))) for field in fields]


def write_conclusions(writer: Writer, words: Wording, figures: Figures) -> None:
    writer.section(words.label(f"{REPORT}.conclusions"))
    writer.prose(figures.typed.get("conclusions") or words.say("no-conclusions-typed"))


def write_lessons(writer: Writer, words: Wording, figures: Figures) -> None:
    _write_list(writer, words, figures, LESSONS, "no-lessons", always=())


def write_corrective_actions(writer: Writer, words: Wording, figures: Figures) -> None:
    _write_list(
        writer, words, figures, CORRECTIVE_ACTIONS, "no-corrective-actions", always=("responsible", "due")
    )


def _write_list(
    writer: Writer, words: Wording, figures: Figures, path: str, if_empty: str, always: tuple[str, ...]
) -> None:
    """A column without values is left out, unless it is `always` there, to be filled by pen."""
    declared = words.schema[path]
    items = declared.held_by(figures.typed)
    texts = {
        field: [words.text(item.get(field.name)) for item in items]
        for field in declared.fields.values()
        if is_in_report(field)
    }
    used = [field for field, column in texts.items() if any(column) or field.name in always]
    writer.section(words.label(path))
    if not any(map(any, texts.values())):
        writer.prose(words.say(if_empty))
        return
    columns = [Column(words.label(field.path), field.width or _USUAL_WIDTH) for field in used]
    number = Column("", 0.05 * sum(column.share for column in columns), is_number=True)
    cells = zip(*(texts[field] for field in used), strict=True)
    writer.table([number, *columns], [Group("", [Row([str(n), *row]) for n, row in enumerate(cells, 1)])])
