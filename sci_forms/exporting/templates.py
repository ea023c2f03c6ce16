"""What `new` writes: an edition's empty template, or its language's drill."""

from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.plain import Plain, plain
from sci_forms.exporting.saving import edition_name, is_yaml, render
from sci_forms.exporting.yaml_text import empty_yaml
from sci_forms.mapping.edition import Edition
from sci_forms.model.incident import FORMAT
from sci_forms.reading.sources import read_incident
from sci_forms.selection.coverage import is_asked_for, printed_in


def template(edition: Edition, example: bool, beside: Beside) -> bytes:
    printed, lang, as_yaml = printed_in(edition), edition.language, is_yaml(beside.output)
    heading: Plain = {"format": FORMAT, "edition": edition_name(edition, beside.output)}

    def wanted(path: str) -> bool:
        return is_asked_for(path, printed)

    if not example:
        return empty_yaml(heading, lang, wanted) if as_yaml else render(heading, edition, beside)
    drill = read_incident(
        SPREADSHEETS / ("drill-pt.yaml" if lang.startswith("pt") else "drill-es.yaml"), Findings()
    )
    return render(
        plain(drill, lang, as_yaml, wanted) | heading, edition, beside, say("template.made-up", lang)
    )
