"""Made-up incidents for the final report, and its figures and sections."""

import re

import sci_forms
from sci_forms.base.findings import Findings
from sci_forms.mapping.opening import open_incident
from sci_forms.reporting.figures.gathering import figures_of
from tests.support.incidents import small
from tests.support.pdfs import page_texts


def night(*resources, closed="04/04/2026 06:00", **more):
    """An incident from 22:00 to 06:00."""
    data = {"incident": {"name": "Nocturno", "started": "03/04/2026 22:00"}, "resources": list(resources)}
    return data | ({"final_report": {"closed_at": closed}} if closed else {}) | more


def finished():
    return small() | {"final_report": {"closed_at": "10/05/2026 19:00", "conclusions": "Se controló."}}


def figures(data):
    return figures_of(open_incident(data, Findings(), None, None)[0])


def text_of(document):
    return " ".join(page_texts(document))


def section(document, number):
    """The text of a numbered section of a report in Spanish."""
    document = sci_forms.report(document) if isinstance(document, dict) else document
    cover, *pages = page_texts(document)
    headings = re.findall(r"(\d+\. \D+?) \d+(?= )", cover.partition("Contenido")[2])
    after = " ".join(pages).partition(headings[number - 1])[2]
    return after.partition(headings[number])[0] if number < len(headings) else after
