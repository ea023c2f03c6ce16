"""Checking an incident and printing its forms."""

from pathlib import Path

from sci_forms.api.document import Document
from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Findings, Place, SciFormsError
from sci_forms.binding.forms import bind_forms
from sci_forms.binding.job import open_job
from sci_forms.binding.pai import bind_pai
from sci_forms.checking.concern import Concern
from sci_forms.mapping.edition import Edition, edition_beside, edition_for, form_number
from sci_forms.mapping.form import load_form
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Mapping
from sci_forms.reading.sources import Source, parts_of
from sci_forms.selection.content import Filled
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.instances import instances, is_blank, is_per_period
from sci_forms.selection.select import select_all
from sci_forms.writing.document import write_pdf
from sci_forms.writing.fonts import Fonts, load_fonts


def check(
    source: Source,
    *,
    edition: StrPath | None = None,
    period: int | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
) -> list[Finding]:
    """Every finding about the incident, errors included: for one period, or else for all."""
    findings = Findings()
    try:
        job = open_job(source, findings, edition=edition, period=period, sheet_map=sheet_map, font=font)
        # A damaged annex or picture, or a replaced blank, shows only when it is used.
        write_pdf(bind_pai(job.scope(period), job.fonts.metrics, findings), job.fonts)
    except SciFormsError as error:
        findings.extend(error.findings)
    return list(findings)


def pai(
    source: Source,
    *,
    edition: StrPath | None = None,
    period: int | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
) -> Document:
    """The Plan de Acción del Incidente of a period, by default the last."""
    findings = Findings()
    job = open_job(
        source,
        findings,
        edition=edition,
        period=period,
        sheet_map=sheet_map,
        font=font,
        printing=Concern.of_pai,
    )
    scope = job.scope(period)
    book = bind_pai(scope, job.fonts.metrics, findings)
    pdf = write_pdf(book, job.fonts)
    return Document(
        pdf, len(book.pages), tuple(findings), book.draft, scope.period.number, tuple(job.incident.inputs)
    )


def fill(
    source: Source,
    *,
    form: str | int | None = None,
    mapping: StrPath | None = None,
    edition: StrPath | None = None,
    period: int | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
) -> Document:
    """Every instance of one form: the edition's form of that number, or that of a mapping file."""
    if (form is None) == (mapping is None):
        raise TypeError("give either form or mapping")
    findings = Findings()
    own = load_mapping(Path(mapping)) if mapping else _flat_form(source, edition, form or "")
    if own and own.each == "data":
        from sci_forms.binding.flat import fill_flat

        fonts, tied = load_fonts(Path(font) if font else None), load_form(own)
        inputs = [part for part in parts_of(source) if isinstance(part, Path)]
        return _document(fill_flat(source, tied, fonts, findings), fonts, findings, None, inputs)

    def chosen(found: Edition) -> Mapping:
        return own or mapping_of(found, form or "")

    job = open_job(
        source,
        findings,
        edition=edition or (edition_beside(own) if own else None),
        period=period,
        sheet_map=sheet_map,
        font=font,
        printing=lambda found: Concern.of_form(chosen(found), found.schema),
    )
    scope, tied = job.scope(period), load_form(chosen(job.edition))
    forms, number = select_all(tied, scope, findings), scope.period.number
    if not instances(tied.mapping, scope) and not is_blank(job.incident):
        in_period = is_per_period(tied.mapping, scope.schema) and number
        code = "print.no-data-in-period" if in_period else "print.no-data"
        findings.add(code, Place(job.incident.origin.file), period=number)
    return _document(forms, job.fonts, findings, number, job.incident.inputs)


def _document(
    forms: list[Filled], fonts: Fonts, findings: Findings, period: int | None, inputs: list[Path]
) -> Document:
    book, tied = bind_forms(forms, fonts.metrics, findings), forms[0].form
    protected = (*inputs, tied.blank_path, tied.mapping.path)
    return Document(write_pdf(book, fonts), len(book.pages), tuple(findings), False, period, protected)


def _flat_form(source: Source, edition: StrPath | None, form: str | int) -> Mapping | None:
    """The edition's form, if it reads flat keys. Its source is no incident, and so names no edition."""
    first_file = next((part for part in parts_of(source) if isinstance(part, Path)), None)
    path = edition_for(first_file, edition).forms().get(form_number(form))
    return mapping if path and (mapping := load_mapping(path)).each == "data" else None
