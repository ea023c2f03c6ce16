"""What `new` writes: an edition's empty template, or its language's drill."""

from collections.abc import Sequence

from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.offering import offer_for
from sci_forms.exporting.plain import Plain, plain
from sci_forms.exporting.saving import edition_name, is_yaml, render
from sci_forms.exporting.yaml_text import empty_yaml
from sci_forms.mapping.edition import Edition
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.model.incident import FORMAT
from sci_forms.reading.sources import read_incident


def template(
    edition: Edition, example: bool, beside: Beside, forms: Sequence[str | int] | None = None
) -> bytes:
    """An example fills every form, unless `forms` names some."""
    lang, as_yaml = edition.language, is_yaml(beside.output)
    heading: Plain = {"format": FORMAT, "edition": edition_name(edition, beside.output)}
    offer = offer_for(edition, [*edition.forms(), REPORT_FORM] if example and forms is None else forms)
    if not example:
        return (
            empty_yaml(heading, edition.schema.root, lang, offer.wanted)
            if as_yaml
            else render(heading, edition, beside, offer)
        )
    path = SPREADSHEETS / ("drill-pt.yaml" if lang.startswith("pt") else "drill-es.yaml")
    data = plain(read_incident(path, Findings()), edition.schema.root, lang, as_yaml, offer.wanted)
    return render(data | heading, edition, beside, offer, say("template.made-up", lang))
