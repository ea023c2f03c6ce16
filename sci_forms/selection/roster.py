"""The organisation as forms print it: by position, by branch and as a chart."""

from dataclasses import dataclass

from sci_forms.base.text import fold
from sci_forms.model.incident import Post
from sci_forms.model.terms import families, key_of
from sci_forms.model.values import Term
from sci_forms.selection.content import Card, OrgChart
from sci_forms.selection.organization import COMMAND_STAFF, COMMANDER, Organization, level_led
from sci_forms.selection.paths import derived, expose
from sci_forms.selection.scope import Scope

_SECTIONS = ("operations", "planning", "logistics", "finance")
_BRANCH_MEMBERS = ("division", "group", "task_force", "strike_team", "single_resource")
_WITHOUT_A_LINE = ("", "intelligence_officer", "victim_area_manager", "facility_manager")
_DEEPEST_CARD = 8


@dataclass
class Branch:
    """An operations branch. Units that are in no branch make one without a director."""

    director: list[Post]
    deputy: list[Post]
    units: list[Post]


expose(Branch, director=Post, deputy=Post, units=Post)


def _register_position(key: str) -> None:
    derived(Organization, key, Post, kind="records")(lambda organization, _scope: organization.holders(key))


for _key in families()["position"]:
    _register_position(_key)

expose(Organization, posts=Post)


@derived(Post, "title")
def _title(post: Post, scope: Scope) -> str:
    """The unit, or else the position."""
    return post.unit or scope.style.text(post.position)


def _in_branch(post: Post, organization: Organization) -> Post | None:
    return next((p for p in organization.chain(post) if key_of(p.position) == "branch_director"), None)


@derived(Organization, "branches", Branch, kind="records")
def _branches(organization: Organization, _scope: Scope) -> list[Branch]:
    branches = {id(post): Branch([post], [], []) for post in organization.holders("branch_director")}
    loose = Branch([], [], [])
    for post in organization.below(None):
        branch = branches.get(id(_in_branch(post, organization)), loose)
        if key_of(post.position) == "branch_deputy":
            branch.deputy.append(post)
        elif level_led(post) in _BRANCH_MEMBERS or (
            branch is not loose and key_of(post.position) in _WITHOUT_A_LINE
        ):
            branch.units.append(post)
    return [*branches.values(), *([loose] if loose.units or loose.deputy else [])]


def _section_of(post: Post, organization: Organization) -> str:
    keys = [key_of(above.position) for above in organization.chain(post)]
    usual = "operations" if level_led(post) else "command"
    return next((section for section in _SECTIONS if f"{section}_chief" in keys), usual)


def _register_others(section: str) -> None:
    @derived(Organization, f"{section}_others", Post, kind="records")
    def others(organization: Organization, _scope: Scope) -> list[Post]:
        """Those in the section for whom a list of positions has no printed line."""
        return [
            post
            for post in organization.posts
            if key_of(post.position) in _WITHOUT_A_LINE
            and not _in_branch(post, organization)
            and _section_of(post, organization) == section
        ]


for _section in ("command", *_SECTIONS):
    _register_others(_section)


def _card(post: Post, scope: Scope, under: tuple[Card, ...] = ()) -> Card:
    position = scope.style.text(post.position)
    details = " · ".join(filter(None, (post.agency, post.contact)))
    lines = (position if post.unit else "", post.name, details)
    return Card(post.unit or position, "\n".join(filter(None, lines)), under)


def _chart(organization: Organization, scope: Scope, resources: dict[str, list[str]]) -> OrgChart | None:
    def tree(post: Post, depth: int) -> Card:
        if depth < _DEEPEST_CARD:
            under = [tree(report, depth + 1) for report in organization.reports(post)]
        else:
            under = [_card(report, scope) for report in organization.below(post)]
        if listed := resources.pop(fold(post.unit), None):
            under.append(Card(scope.style.say("resources"), ", ".join(listed)))
        return _card(post, scope, tuple(under))

    def with_assistants(post: Post) -> Card:
        """Staff are outside the line of command, so those under them are listed in their card."""
        card = _card(post, scope)
        others = (_card(other, scope) for other in organization.below(post))
        lines = [f"{other.title}: {' · '.join(other.text.splitlines())}" for other in others]
        return card._replace(text="\n".join(filter(None, (card.text, *lines))))

    def rank(post: Post) -> int:
        chiefs = [f"{section}_chief" for section in _SECTIONS]
        return chiefs.index(key) if (key := key_of(post.position)) in chiefs else len(chiefs)

    if not organization.posts:
        return None
    top = organization.reports(None)
    staff = [post for post in top if key_of(post.position) in COMMAND_STAFF]
    line = sorted((post for post in top if all(post is not member for member in staff)), key=rank)
    vacant = Post(position=Term("position", COMMANDER, ""))
    return OrgChart(
        tuple(_card(post, scope) for post in organization.holders(COMMANDER) or [vacant]),
        tuple(map(with_assistants, staff)),
        tuple(tree(post, 0) for post in line),
    )


_WHOLE = "/organization /periods.organization"


@derived(Organization, "chart", kind="chart", uses=_WHOLE)
def _people_chart(organization: Organization, scope: Scope) -> OrgChart | None:
    return _chart(organization, scope, {})


@derived(Organization, "chart_with_resources", kind="chart", uses=_WHOLE)
def _resource_chart(organization: Organization, scope: Scope) -> OrgChart | None:
    resources: dict[str, list[str]] = {}
    for assignment in scope.period.assignments:
        if assignment.unit:
            resources.setdefault(fold(assignment.unit), []).extend(r.id for r in assignment.resources if r.id)
    return _chart(organization, scope, resources)
