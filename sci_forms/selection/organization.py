"""Who holds which position in a period, and who reports to whom."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from sci_forms.base.text import fold
from sci_forms.model.incident import Incident, Period, Post, Signer
from sci_forms.model.terms import families, has_one_holder, key_of, recognise

COMMANDER = "incident_commander"
COMMAND_STAFF = (
    "deputy_commander",
    "safety_officer",
    "public_information_officer",
    "liaison_officer",
    "intelligence_officer",
    "agency_representative",
)
_VACANT = ("", "vacante", "vago", "vaga", "vacant")


def is_vacancy(post: Post) -> bool:
    """A dash or `vacante` as the name ends a position."""
    return bool(post.name) and fold(post.name) in _VACANT


def level_led(post: Post) -> str:
    return str(families()["position"].get(key_of(post.position), {}).get("leads", ""))


def _seat(post: Post) -> tuple[str, str]:
    return (key_of(post.position) or fold(post.position.text if post.position else ""), fold(post.unit))


def _changed(posts: list[Post], changes: list[Post]) -> list[Post]:
    """Those listed for a position and unit take the place of all who held it before."""
    result = list(posts)
    for seat in dict.fromkeys(map(_seat, changes)):
        new = [post for post in changes if _seat(post) == seat]
        old = [post for post in result if _seat(post) == seat]
        at = next((i for i, post in enumerate(result) if _seat(post) == seat), len(result))
        # Representatives and specialists join those already there, unless a vacancy clears the list.
        joins = seat[0] != COMMANDER and not (seat[0] in families()["position"] and has_one_holder(*seat))
        if joins and not seat[1] and not any(map(is_vacancy, new)):
            new = [post for post in old if all(fold(post.name) != fold(n.name) for n in new)] + new
        elif len(old) == len(new) == 1 and old[0].reports_to and not new[0].reports_to:
            new = [replace(new[0], reports_to=old[0].reports_to)]
        result = result[:at] + new + [post for post in result[at:] if _seat(post) != seat]
    return result


@dataclass
class Organization:
    posts: list[Post]
    unresolved: list[Post] = field(default_factory=list)  # their `reports_to` names nobody, or a loop
    _superior: dict[int, Post | None] = field(default_factory=dict)
    _reports: dict[int, list[Post]] = field(default_factory=dict)
    _named: dict[str, Post] = field(default_factory=dict)

    @classmethod
    def during(cls, incident: Incident, period: Period) -> "Organization":
        posts = incident.organization
        for earlier in incident.periods:
            if (earlier.number or 0) <= (period.number or 0):
                posts = _changed(posts, earlier.organization)
        return cls([post for post in posts if not is_vacancy(post)])

    def __post_init__(self) -> None:
        for post in reversed(self.posts):
            self._named[fold(post.name)] = post
        # A unit's name means its leader: the first of those listed for it who has a known position.
        for post in sorted(self.posts, key=lambda post: key_of(post.position) in ("", "branch_deputy"))[::-1]:
            self._named[fold(post.unit)] = post
        self._named.pop("", None)
        for post in self.posts:
            if key_of(post.position) == COMMANDER:
                continue
            superior = self._declared_superior(post) or self._usual_superior(post)
            if superior is None or any(above is post for above in (superior, *self.chain(superior))):
                superior = None
            elif key_of(superior.position) == COMMANDER:
                superior = None  # the command, however many share it
            self._superior[id(post)] = superior
            self._reports.setdefault(id(superior), []).append(post)

    def holders(self, position: str) -> list[Post]:
        return [post for post in self.posts if key_of(post.position) == position]

    def leader_of(self, unit: str) -> Post | None:
        post = self._named.get(fold(unit))
        return post if post and fold(post.unit) == fold(unit) else None

    def person(self, name: str) -> Post | None:
        return next((post for post in self.posts if name and fold(post.name) == fold(name)), None)

    def signer(self, typed: Signer, usually: Sequence[str]) -> Signer:
        """The typed signer, with name or position completed. A signature is never supplied."""
        if typed.name:
            post = self.person(typed.name)
        else:
            positions = [key_of(typed.position)] if typed.position else usually
            post = next((post for key in positions if key for post in self.holders(key)), None)
        if post is None:
            return typed
        return replace(typed, name=typed.name or post.name, position=typed.position or post.position)

    def reports(self, superior: Post | None) -> list[Post]:
        """Those directly under a post, or under the command."""
        return self._reports.get(id(superior), [])

    def below(self, superior: Post | None) -> list[Post]:
        found, waiting = [], self.reports(superior)[::-1]
        while waiting:
            found.append(waiting.pop())
            waiting += self.reports(found[-1])[::-1]
        return found

    def chain(self, post: Post) -> Iterator[Post]:
        """Its superiors, nearest first, short of the command."""
        while superior := self._superior.get(id(post)):
            yield (post := superior)

    def _declared_superior(self, post: Post) -> Post | None:
        if not post.reports_to:
            return None
        position = recognise("position", post.reports_to).key
        by_position = self.holders(position) if position else []
        superior = self._named.get(fold(post.reports_to)) or next(iter(by_position), None)
        if superior is None or any(above is post for above in (superior, *self.chain(superior))):
            self.unresolved.append(post)
            return None
        return superior

    def _usual_superior(self, post: Post) -> Post | None:
        position = key_of(post.position)
        if (position == "branch_deputy" or not position) and (leader := self.leader_of(post.unit)):
            return leader
        while position := families()["position"].get(position, {}).get("under", ""):
            if holders := self.holders(position):
                return holders[0]
        return None
