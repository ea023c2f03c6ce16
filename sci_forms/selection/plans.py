"""What a period's PAI holds."""

from dataclasses import dataclass
from typing import NamedTuple

from sci_forms.base.findings import failure
from sci_forms.mapping.edition_file import PaiPart
from sci_forms.mapping.spec import Mapping, Tick
from sci_forms.model import incident as model
from sci_forms.model.terms import key_of
from sci_forms.model.values import Term
from sci_forms.selection import defaults
from sci_forms.selection.coverage import is_confidential, tells_secrets
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.instances import holds, instances, is_blank
from sci_forms.selection.paths import derived, expose
from sci_forms.selection.scope import Scope

_OUTSIDE_PAI = ("task_force", "strike_team", "single_resource")


@derived(model.Assignment, "in_pai")
def _in_pai(assignment: model.Assignment, scope: Scope) -> bool:
    return key_of(defaults.level(assignment, scope)) not in _OUTSIDE_PAI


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
        parts = [form.part for form in self.forms if form.scopes]
        kinds += [part.kind for part in parts if part.kind]
        return [] if self.is_blank else [part.form for part in parts] + kinds

    @property
    def other_annexes(self) -> list[model.Annex]:
        """Also the occasional forms that the plan holds, where no form of it has a box to tick for them."""
        blocks = (block for form in self.forms for block in form.mapping.blocks)
        boxes = {b.equals for b in blocks if isinstance(b, Tick) and b.value == ("pai.holds",)}
        forms = [
            model.Annex(title=f"SCI-{mapping.form} {mapping.title}")
            for part, mapping, scopes in self.forms
            if part.when and scopes and boxes.isdisjoint((part.form, part.kind))
        ]
        return forms + [annex for annex in self.annexes if key_of(annex.kind) not in ("map", "weather")]


expose(Plan, holds=None, other_annexes=model.Annex)


@derived(Scope, "pai", Plan)
def plan(scope: Scope, _: object = None) -> Plan:
    if "plan" not in scope.memo:
        forms = []
        for part in scope.style.edition.settings.pai:
            if any(tells_secrets(value, scope.schema, part.origin) for value in (part.when, part.only)):
                raise failure("mapping.victims-in-pai", part.origin, form=part.form)
            if part.when and not part.required and not holds(part.when, scope):
                continue
            mapping = mapping_of(scope.style.edition, part.form, part.origin)
            if mapping.each == "data":
                raise failure("edition.flat-in-pai", part.origin, form=part.form)
            if is_confidential(mapping, scope.schema):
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
