"""Every form says which incident it is about, and nearly always does so first."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import asks_when, ideas_of, is_numbering
from sci_forms.adopting.name.fit import Fit
from sci_forms.adopting.name.known_forms import ignored_labels
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.target import Target
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.vocabulary.meaning import is_decisive, meaning
from sci_forms.vocabulary.spelling import gist

_NAME, _NUMBER = "incident.name", "incident.number"


def with_incident_name(
    named: list[Named], free: list[Prompt], targets: list[Target], layout: Layout
) -> list[Named]:
    """Where no label is likely to be the name, the first that could be is taken for it."""
    target = next((t for t in targets if t.path == _NAME and t.is_required), None)
    if target is None or any(_NAME in each.target.prints for each in named):
        return named
    # "Identificación del incidente" is its number only beside another label for its name.
    numbers = {each.prompt: each for each in named if each.target.path == _NUMBER}
    opening = [p for p in layout.prompts if p.caption.page == layout.pages[0].number and _could_be(p, layout)]
    open_to_it = [prompt for prompt in opening if prompt in free or prompt in numbers]
    telling = (prompt for prompt in open_to_it if "incident" in ideas_of(prompt.label))
    first = (p for p in opening[:1] if p in open_to_it and not target.wordings.examples.deny(p.label))
    prompt = next(telling, None) or next(first, None)
    if prompt is None:
        return named
    kept = [each for each in named if each is not numbers.get(prompt)]
    return [*kept, Named(prompt, target, Fit(th.BY_ELIMINATION, prompt.label), Doubt.WORDING)]


def _could_be(prompt: Prompt, layout: Layout) -> bool:
    room, label = prompt.rooms.text, prompt.label
    if (
        prompt.role is not Role.LABEL
        or room is None
        or room.box.width < th.WIDE_ROOM
        or prompt.caption.square
    ):
        return False
    is_asked = room.is_marked or prompt.caption.asks or layout.page(room.page).is_alone(prompt.caption)
    is_other = asks_when(label) or is_numbering(label) or "number" in ideas_of(label)
    is_other |= is_decisive(meaning(label)) or gist(label) in map(gist, ignored_labels())
    return is_asked and not is_other and layout.is_in_opening(prompt)
