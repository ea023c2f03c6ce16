"""Which of a document's signature blocks a signature goes in."""

from collections.abc import Sequence

from sci_forms.base.findings import Findings, Place, failure
from sci_forms.base.messages import Phrase
from sci_forms.signing.names import likeness
from sci_forms.signing.record import Block, Record


def role_phrase(role: str) -> Phrase:
    return Phrase("sign.role-prepared" if role == "prepared" else "sign.role-approved")


def blocks_for(record: Record, role: str, signed: dict[str, str], place: Place) -> list[Block]:
    """The role's blocks. `signed` has the name of whoever signed each field so far."""
    if role == "approved" and record.draft:
        raise failure("sign.draft", place)
    blocks = [block for block in record.blocks if block.role == role]
    if not blocks:
        raise failure("sign.no-such-role", place, role=role, other=record.blocks[0].role)
    if all(block.field in signed for block in blocks):
        names = ", ".join(signed[block.field] for block in blocks)
        raise failure("sign.already-signed", place, name=names, role=role_phrase(role))
    return blocks


def choose(
    blocks: list[Block], holder: str, asked: str | None, signed: dict[str, str], place: Place
) -> Block:
    """The block that was asked for, else the certificate holder's own, else the only one left."""
    left = [block for block in blocks if block.field not in signed]
    if asked is not None:
        numbered = [block for number, block in enumerate(blocks, 1) if asked.strip() == str(number)]
        found = numbered or _best(blocks, [likeness(asked, block.name) for block in blocks])
    elif holder in (signed.get(block.field) for block in blocks):
        # One commander's key must not come to stand for a second commander by default.
        raise failure("sign.already-signed", place, name=holder, role=role_phrase(blocks[0].role))
    else:
        own = _best(blocks, [likeness(block.name, holder) for block in blocks])
        found = own or [block for block in left if not block.name] or left
    if len(found) != 1:
        known = "; ".join(f"{n} = {block.name or '—'}" for n, block in enumerate(blocks, 1) if block in left)
        raise failure("sign.which-signer", place, name=holder if asked is None else asked, known=known)
    if found[0] not in left:
        raise failure(
            "sign.already-signed", place, name=signed[found[0].field], role=role_phrase(found[0].role)
        )
    return found[0]


def _best(blocks: Sequence[Block], scores: list[int]) -> list[Block]:
    return [block for block, score in zip(blocks, scores, strict=True) if score and score == max(scores)]


def is_anothers(block: Block, holder: str) -> bool:
    return bool(block.name) and not likeness(block.name, holder)


def check_name(block: Block, holder: str, place: Place, findings: Findings) -> None:
    if is_anothers(block, holder):
        findings.add("sign.name-differs", place, holder=holder, printed=block.name)
