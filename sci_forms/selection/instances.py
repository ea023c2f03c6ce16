"""How many of a form there are, and which go into the PAI."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sci_forms.base.findings import failure
from sci_forms.mapping.edition_file import PaiPart
from sci_forms.mapping.spec import Mapping
from sci_forms.model import incident as model
from sci_forms.model.schema import Record, typed_values
from sci_forms.model.terms import key_of
from sci_forms.model.values import Term
from sci_forms.selection import defaults, registers, roster  # noqa: F401 - they register values
from sci_forms.selection.organization import Organization
from sci_forms.selection.paths import derived, expose, follow, has_content, paths_in
from sci_forms.selection.scope import Scope

# What a form can be one of: the record, where the incident keeps them, and the values that name one.
SUBJECTS: dict[str, tuple[type[Record], str, str]] = {
    "assignment": (model.Assignment, "periods.assignments", "unit"),
    "activity_log": (model.ActivityLog, "periods.activity_logs", "unit name"),
    "area_command": (model.AreaCommand, "periods.area_commands", "name"),
    "victim_register": (model.VictimRegister, "victim_registers", "place"),
    "resource_register": (model.ResourceRegister, "resource_registers", "place"),
    "demobilization": (model.Demobilization, "demobilizations", "unit"),
}
PER_PERIOD = ("period", "assignment", "activity_log", "area_command")
_OUTSIDE_PAI = ("task_force", "strike_team", "single_resource")

derived(Scope, "incident", model.Identity, at="/incident")(lambda scope, _: scope.whole.incident)
derived(Scope, "briefing", model.Briefing, at="/briefing")(lambda scope, _: scope.whole.briefing)
derived(Scope, "period", model.Period, at="/periods")(lambda scope, _: scope.period)
derived(Scope, "resources", model.Resource, kind="records", at="/resources")(lambda s, _: s.whole.resources)
derived(Scope, "organization", Organization)(lambda scope, _: scope.organization)


def _register_subject(name: str, record: type[Record], at: str) -> None:
    derived(Scope, name, record, at=f"/{at}")(
        lambda s, _: s.subject if isinstance(s.subject, record) else None
    )


for _name, (_record, _at, _) in SUBJECTS.items():
    _register_subject(_name, _record, _at)


@derived(model.Assignment, "in_pai")
def _in_pai(assignment: model.Assignment, scope: Scope) -> bool:
    return key_of(defaults.level(assignment, scope)) not in _OUTSIDE_PAI


def instances(mapping: Mapping, scope: Scope) -> list[Scope]:
    """A scope for each instance that has something to say."""
    if mapping.each not in SUBJECTS:
        return [scope] if not mapping.when or holds(mapping.when, scope) else []
    at = SUBJECTS[mapping.each][1]
    subjects: Sequence[Record] = (
        registers.resource_registers(scope.whole)
        if mapping.each == "resource_register"
        else getattr(scope.period if mapping.each in PER_PERIOD else scope.whole, at.removeprefix("periods."))
    )
    scopes = [_own_period(subject, scope).about(subject) for subject in subjects]
    return [scope for scope in scopes if not mapping.when or holds(mapping.when, scope)]


def _own_period(subject: Record, scope: Scope) -> Scope:
    number = subject.period if isinstance(subject, model.Demobilization) else None
    known = any(period.number == number for period in scope.whole.periods)
    return Scope.of(scope.whole, scope.style.edition, number) if known else scope


def holds(value: str, scope: Scope) -> bool:
    found = (follow(path, None, scope) for path in paths_in(value))
    return any(has_content(item) and item is not False for item in found)


def is_blank(incident: model.Incident) -> bool:
    return all(path in ("format", "edition", "periods.number") for path, _, _ in typed_values(incident))


def subject_name(mapping: Mapping, scope: Scope) -> str:
    names = SUBJECTS[mapping.each][2].split() if scope.subject else []
    return next(
        (text for name in names if (text := scope.style.text(follow(name, scope.subject, scope)))), ""
    )


class PlanForm(NamedTuple):
    part: PaiPart
    mapping: Mapping
    scopes: list[Scope]  # those that go into the PAI


@dataclass
class Plan:
    """What a period's PAI holds."""

    forms: list[PlanForm]
    annexes: list[model.Annex]
    approved: bool
    is_blank: bool  # nothing is typed, so its forms are for filling by pen

    @property
    def missing(self) -> list[PlanForm]:
        return [form for form in self.forms if form.part.required and not form.scopes]

    @property
    def draft(self) -> bool:
        return not self.approved or bool(self.missing)

    @property
    def holds(self) -> list[str]:
        kinds = [key_of(annex.kind) for annex in self.annexes]
        return [] if self.is_blank else [form.part.form for form in self.forms if form.scopes] + kinds

    @property
    def other_annexes(self) -> list[model.Annex]:
        return [annex for annex in self.annexes if key_of(annex.kind) not in ("map", "weather")]


expose(Plan, holds=None, other_annexes=model.Annex)


@derived(Scope, "pai", Plan)
def plan(scope: Scope, _: object = None) -> Plan:
    if "plan" not in scope.memo:
        forms = []
        for part in scope.style.edition.settings.pai:
            mapping = scope.style.edition.mapping(part.form)
            if any("victim_register" in path for block in mapping.blocks for path in paths_in(*block.value)):
                raise failure("mapping.victims-in-pai", part.origin, form=part.form)
            scopes = [each for each in instances(mapping, scope) if not part.only or holds(part.only, each)]
            forms.append(PlanForm(part, mapping, scopes))
        approved = bool(defaults.approvers(scope.period, scope))
        scope.memo["plan"] = Plan(forms, _annexes(scope), approved, is_blank(scope.whole))
    found: Plan = scope.memo["plan"]
    return found


def _annexes(scope: Scope) -> list[model.Annex]:
    """Maps first, each with a title. A period without a map of its own takes the briefing's."""
    annexes = [annex for annex in scope.period.annexes if annex.file]
    has_map = any(key_of(annex.kind) == "map" for annex in annexes)
    if picture := scope.period.map or (None if has_map else scope.whole.briefing.map):
        kind = Term("annex", "map", "")
        annexes.insert(0, model.Annex(title=scope.style.say("map"), kind=kind, file=picture))
    titled = (model.Annex(title=_annex_title(a, scope), kind=a.kind, file=a.file) for a in annexes)
    return sorted(titled, key=lambda annex: key_of(annex.kind) != "map")


def _annex_title(annex: model.Annex, scope: Scope) -> str:
    kind = "" if key_of(annex.kind) == "other" else scope.style.text(annex.kind)
    return annex.title or kind or scope.style.text(annex.file).rpartition("/")[2]
