"""The organisation as forms print it: by position, by branch and as a chart."""

from dataclasses import dataclass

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
_OPERATIONS_BRANCHES = ("branch_director", "air_branch_director")


@dataclass
class Branch:
    """An operations branch. Units that are in no branch make one without a director."""

    director: list[Post]
    deputy: list[Post]
    units: list[Post]


expose(Branch, director=Post, deputy=Post, units=Post)


@derived(Branch, "divisions", Post, kind="records")
def _divisions(branch: Branch, _scope: Scope) -> list[Post]:
    return [post for post in branch.units if level_led(post) == "division"]


@derived(Branch, "groups", Post, kind="records")
def _groups(branch: Branch, _scope: Scope) -> list[Post]:
    return [post for post in branch.units if level_led(post) == "group"]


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


@derived(Organization, "unit_leaders", Post, kind="records")
def _unit_leaders(organization: Organization, _scope: Scope) -> list[Post]:
    """Each branch's director, followed by those who lead its divisions and groups."""
    return [
        post
        for post in organization.below(None)
        if level_led(post) in ("branch", *_BRANCH_MEMBERS) and post.unit
    ]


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


def _card(post: Post, scope: Scope, under: tuple[Card, ...] = (), resources: str = "") -> Card:
    position = scope.style.text(post.position)
    details = " · ".join(filter(None, (post.agency, post.contact)))
    lines = (position if post.unit else "", post.name, details, resources)
    is_branch = key_of(post.position) in _OPERATIONS_BRANCHES
    return Card(post.unit or position, "\n".join(filter(None, lines)), under, is_branch)


def _cards(organization: Organization, scope: Scope, resources: dict[str, list[str]]) -> dict[int, Card]:
    """Each post's card, by the post's identity. From the bottom up, since a chain may be of any length."""
    leading = {id(organization.leader_of(unit)): listed for unit, listed in resources.items() if listed}
    cards: dict[int, Card] = {}
    for post in reversed(organization.below(None)):
        under = tuple(cards[id(report)] for report in organization.reports(post))
        listed = leading.get(id(post))
        line = f"{scope.style.say('resources')}: {', '.join(listed)}" if listed else ""
        cards[id(post)] = _card(post, scope, under, line)
    return cards


def _chart(organization: Organization, scope: Scope, resources: dict[str, list[str]]) -> OrgChart | None:
    def rank(post: Post) -> int:
        chiefs = [f"{section}_chief" for section in _SECTIONS]
        return chiefs.index(key) if (key := key_of(post.position)) in chiefs else len(chiefs)

    if not organization.posts:
        return None
    top = organization.reports(None)
    staff = [post for post in top if key_of(post.position) in COMMAND_STAFF]
    line = sorted((post for post in top if all(post is not member for member in staff)), key=rank)
    vacant = Post(position=Term("position", COMMANDER, ""))
    command = organization.holders(COMMANDER) or [vacant]
    cards = _cards(organization, scope, resources)
    return OrgChart(
        tuple(_card(post, scope) for post in command),
        tuple(cards[id(post)] for post in staff),
        tuple(cards[id(post)] for post in line),
        scope.style.say("unified") if len(command) > 1 else "",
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
            resources.setdefault(assignment.unit, []).extend(r.id for r in assignment.resources if r.id)
    return _chart(organization, scope, resources)
