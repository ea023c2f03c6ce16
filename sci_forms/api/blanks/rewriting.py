"""A mapping file with some blocks changed, and everything else as a person left it."""

import io
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq
from ruamel.yaml.error import YAMLError

from sci_forms.base.findings import Place, failure
from sci_forms.mapping import spec
from sci_forms.mapping.dump import dump
from sci_forms.mapping.load import keys_of, load_content
from sci_forms.reading.decode import decode

_LISTS = ("columns", "options")


def round_trip() -> YAML:
    parser = YAML()
    parser.preserve_quotes, parser.width = True, 4096
    parser.indent(mapping=2, sequence=4, offset=2)
    return parser


def rewritten(
    data: bytes, mapping: spec.Mapping, changed: dict[int, spec.Block], dropped: Collection[int]
) -> bytes:
    """`changed` has blocks by their places, and new ones after the last. Those `dropped` become comments."""
    changed = {index: _as_saved(block, mapping) for index, block in changed.items() if index not in dropped}
    before, refusal = (
        decode(data, str(mapping.path)),
        failure("app-blanks.not-saved", Place(str(mapping.path))),
    )
    try:
        text = _with_lost_comments(_patched(before, mapping.blocks, changed), before, min(changed, default=0))
        text = _commented_out(text, dropped)
    except (YAMLError, yaml.YAMLError):
        raise refusal from None
    result = (text.replace("\n", "\r\n") if b"\r\n" in data else text).encode()
    # With an alias, for example, a change to one block could reach another.
    blocks = dict(enumerate(mapping.blocks)) | changed
    meant = replace(mapping, blocks=tuple(block for index, block in blocks.items() if index not in dropped))
    if load_content(spec.Mapping, mapping.path, result) != meant:
        raise refusal
    return result


def _written(block: spec.Block) -> str:
    return dump(spec.Mapping(blank="-", blocks=(block,)))


def _as_saved(block: spec.Block, mapping: spec.Mapping) -> spec.Block:
    """With its numbers rounded as the file will have them."""
    return load_content(spec.Mapping, mapping.path, _written(block).encode()).blocks[0]


def _patched(text: str, blocks: Sequence[spec.Block], changed: dict[int, spec.Block]) -> str:
    parser = round_trip()
    content = parser.load(text)
    if not isinstance(content.get("blocks"), list):  # a list of one may have been typed without its dash
        content["blocks"] = CommentedSeq([content["blocks"]] if content.get("blocks") else [])
    nodes = content["blocks"]
    nodes.fa.set_block_style()
    for index, block in sorted(changed.items()):
        fresh = round_trip().load(_written(block))["blocks"][0]
        if index < len(blocks):
            _patch(nodes[index], blocks[index], block, fresh)
        else:
            nodes.append(fresh)
    parser.dump(content, stream := io.StringIO())
    return stream.getvalue()


def _patch(node: Any, old: spec.Located, new: spec.Located, fresh: Any) -> None:
    """Only the keys whose values differ are touched. `fresh` is `new` as it would be written."""
    for key in keys_of(type(new)):
        was, now = getattr(old, key), getattr(new, key)
        if was == now:
            continue
        if key not in fresh:
            node.pop(key, None)
        elif key in _LISTS and isinstance(node.get(key), list):
            _patch_list(node[key], list(was), now, fresh[key])
        else:
            node[key] = fresh[key]


def _patch_list(nodes: Any, old: list[spec.Located], new: Sequence[spec.Located], fresh: Any) -> None:
    if len(new) < len(old):
        gone = next((index for index, each in enumerate(new) if each != old[index]), len(new))
        del nodes[gone], old[gone]
    for index, each in enumerate(new):
        if index < len(old):
            _patch(nodes[index], old[index], each, fresh[index])
        else:
            nodes.append(fresh[index])


def _comments(text: str) -> Counter[str]:
    outside, reached = [], 0
    for token in yaml.scan(text):
        if isinstance(token, yaml.ScalarToken):
            outside.append(text[reached : token.start_mark.index])
            reached = token.end_mark.index
    return Counter(found.rstrip() for found in re.findall(r"#.*", "\n".join([*outside, text[reached:]])))


def _lines_of_blocks(text: str) -> list[range]:
    root: Any = yaml.compose(text, yaml.BaseLoader)
    blocks = next(value for key, value in root.value if key.value == "blocks")
    starts = [node.start_mark.line for node in blocks.value]
    return list(map(range, starts, [*starts[1:], blocks.end_mark.line]))


def _with_lost_comments(text: str, before: str, block: int) -> str:
    """ruamel drops a comment with the key that it follows. Such a comment goes above the changed block."""
    lost = _comments(before) - _comments(text)
    if not lost:
        return text
    lines, at = text.split("\n"), _lines_of_blocks(text)[block].start
    return "\n".join([*lines[:at], *(f"  {comment}" for comment in lost.elements()), *lines[at:]])


def _commented_out(text: str, dropped: Collection[int]) -> str:
    lines = text.split("\n")
    for number in (number for index in dropped for number in _lines_of_blocks(text)[index]):
        if lines[number].strip()[:1] not in ("", "#"):
            lines[number] = f"  # {lines[number].removeprefix('  ')}"
    return "\n".join(lines)
