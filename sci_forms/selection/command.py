"""Who commands: together in a unified command, or one after another."""

from sci_forms.base.text import fold
from sci_forms.model import incident as model
from sci_forms.model.incident import Post, Signer
from sci_forms.model.terms import key_of
from sci_forms.model.values import Moment
from sci_forms.selection.organization import COMMANDER, Organization
from sci_forms.selection.paths import derived
from sci_forms.selection.scope import Scope


class Successor(Signer):
    """A commander who took over after the form was begun."""

    since: Moment | None = None
    period: int | None = None


def commanders(scope: Scope) -> list[Post]:
    return scope.organization.holders(COMMANDER)


def with_agency(post: Post) -> str:
    return " · ".join(filter(None, (post.name, post.agency)))


@derived(Organization, "unified_command")
def _unified_command(_organization: Organization, scope: Scope) -> str:
    """Empty for a single commander."""
    posts = commanders(scope)
    return "\n".join([f"{scope.style.say('unified')}:", *map(with_agency, posts)]) if len(posts) > 1 else ""


def standing(signer: Signer, scope: Scope) -> str:
    """What tells one of several commanders from the others: when they took over, or for whom they sign."""
    if isinstance(signer, Successor):
        since = scope.style.text(signer.since) or scope.style.say("period", number=signer.period)
        return scope.style.say("took-over", since=since)
    return next((post.agency for post in commanders(scope) if fold(post.name) == fold(signer.name)), "")


def commanders_since(moment: Moment | None, scope: Scope) -> list[Signer]:
    """Those in command at that moment, then each who took over until the scope's period."""
    transfers = [
        period
        for period in scope.whole.periods
        if (period.number or 0) <= (scope.period.number or 0)
        and any(key_of(post.position) == COMMANDER for post in period.organization)
    ]
    if not transfers:
        return [Signer(name=post.name, position=post.position) for post in commanders(scope)]
    before_any = model.Period(number=0)
    then = [before_any, *(period for period in transfers if _had_started(period, moment))][-1]
    signers: dict[str, Signer] = {}
    for period in (then, *(later for later in transfers if (later.number or 0) > (then.number or 0))):
        is_first = not signers
        for post in Organization.during(scope.whole, period).holders(COMMANDER):
            first = Signer(name=post.name, position=post.position)
            later = Successor(
                name=post.name, position=post.position, since=period.start, period=period.number
            )
            signers.setdefault(fold(post.name), first if is_first else later)
    return list(signers.values())


def _had_started(period: model.Period, moment: Moment | None) -> bool:
    start, instant = (each.instant() if each else None for each in (period.start, moment))
    return start is not None and instant is not None and start <= instant
