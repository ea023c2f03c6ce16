"""YAML to nodes. Every scalar stays as typed, and text that YAML's syntax would swallow is reported."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from sci_forms.base import limits
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.reading.decode import decode
from sci_forms.reading.lengths import check_length
from sci_forms.reading.nodes import Node

_ODD_SPACES = re.compile("[\xa0\u202f\x0b\x0c\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\ufeff\ufffe\uffff]")
# `Canal #3` and `Calle 5 # 10-20` are values cut short; `# a remark` is a comment.
_CUT_AT_HASH = re.compile(r"\s*(#(?:[^\s#]|\s+(?:\S*\d|\w\s*$)).*)")
_NOTHING = ("~", "null", "Null", "NULL")


def read_yaml(data: bytes, file: str, findings: Findings) -> Node:
    text = _UNPRINTABLE.sub("", _ODD_SPACES.sub(" ", decode(data, file)))
    builder = _Builder(text, file, findings)
    try:
        return builder.document()
    except yaml.MarkedYAMLError as error:
        raise builder.explain(error) from None
    except yaml.YAMLError:
        raise failure("read.unknown-kind", Place(file)) from None


class _Anchored(NamedTuple):
    """A node, and what each alias of it adds to the document."""

    node: Node
    values: int
    characters: int
    height: int


class _Builder:
    def __init__(self, text: str, file: str, findings: Findings) -> None:
        self.lines = text.split("\n")
        self.file = file
        self.findings = findings
        self.events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.anchors: dict[str, _Anchored] = {}
        self.unused_anchors: dict[str, Place] = {}
        self.values = self.aliases = self.deepest = 0
        self.characters = self.repeated_values = self.repeated_characters = 0

    def document(self) -> Node:
        root = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if root is None:
                    root = node
                elif node.value != "":
                    raise failure("yaml.several-documents", node.place)
        for name, place in self.unused_anchors.items():
            self.findings.add("yaml.value-cut", place, rest=f"&{name}")
        return root or Node("", Place(self.file))

    def place(self, event: Any) -> Place:
        return Place(self.file, "", "", event.start_mark.line + 1)

    def node(self, event: Any, depth: int) -> Node:
        place = self.place(event)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, place, depth)
        values_before, deepest_before, self.deepest = self.values, self.deepest, depth
        characters_before = self.characters
        self.count(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(self.scalar(event, place), place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([self.node(item, depth + 1) for item in self.inside()], place)
        else:
            node = Node(self.entries(event, depth + 1), place)
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(
                node, self.values - values_before, self.characters - characters_before, self.deepest - depth
            )
        self.deepest = max(self.deepest, deepest_before)
        return node

    def inside(self) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def count(self, values: int, depth: int, place: Place) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise failure("yaml.too-deep", place, limit=limits.YAML_DEPTH)
        if self.values > limits.CELLS or self.aliases > limits.YAML_ALIASES:
            raise self.too_large(place)

    def too_large(self, place: Place) -> Exception:
        return failure(
            "yaml.too-large",
            place,
            values=limits.CELLS,
            aliases=limits.YAML_ALIASES,
            repeated=limits.REPEATED_VALUES,
            characters=limits.REPEATED_CHARACTERS,
        )

    def alias(self, event: Any, place: Place, depth: int) -> Node:
        if event.anchor not in self.anchors:
            raise failure("yaml.needs-quotes", place, text=f"*{event.anchor}")
        self.unused_anchors.pop(event.anchor, None)
        anchored = self.anchors[event.anchor]
        self.aliases += 1
        self.characters += anchored.characters
        self.repeated_values += anchored.values
        self.repeated_characters += anchored.characters
        if (
            self.repeated_values > limits.REPEATED_VALUES
            or self.repeated_characters > limits.REPEATED_CHARACTERS
        ):
            raise self.too_large(place)
        self.count(anchored.values, depth + anchored.height, place)
        return anchored.node

    def text(self, event: Any, place: Place) -> str:
        self.characters += len(event.value)
        return check_length(str(event.value), place)

    def scalar(self, event: Any, place: Place) -> str:
        if event.tag and event.tag.startswith("!"):
            self.findings.add("yaml.value-cut", place, rest=event.tag)
        if event.anchor:
            self.unused_anchors[event.anchor] = place
        text = self.text(event, place)
        if event.style:
            return text
        end = event.end_mark
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        if "#" in line and (cut := _CUT_AT_HASH.match(line, end.column)):
            self.findings.add("yaml.value-cut", place._replace(line=end.line + 1), rest=cut[1])
        return "" if text in _NOTHING else text

    def entries(self, start: Any, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        for key_event in self.inside():
            place = self.place(key_event)
            if not isinstance(key_event, yaml.ScalarEvent):
                raise failure("yaml.needs-quotes", place, text=self.lines[place.line - 1].strip()[:60])
            key = self.text(key_event, place)
            value = self.node(next(self.events), depth).value
            if start.flow_style and value == "" and not self.has_colon(key_event):
                self.findings.add("yaml.value-cut", place, rest=f", {key}")
            elif key == "<<":
                for other in reversed(value if isinstance(value, list) else [Node(value, place)]):
                    if not isinstance(other.value, dict):
                        raise failure("yaml.needs-quotes", place, text=key)
                    merged |= other.value
            elif key in entries:
                self.findings.add("read.key-twice", place, key=key, other=entries[key].place)
            else:
                entries[key] = Node(value, place)
        return merged | entries if merged else entries

    def has_colon(self, key_event: Any) -> bool:
        end = key_event.end_mark
        return str(self.lines[end.line][end.column :]).lstrip().startswith(":")

    def explain(self, error: yaml.MarkedYAMLError) -> Exception:
        problem = error.problem_mark.line if error.problem_mark else 0
        if re.search("nest|depth", f"{error.context} {error.problem}"):
            return failure("yaml.too-deep", Place(self.file, line=problem + 1), limit=limits.YAML_DEPTH)
        opened = error.context_mark.line if error.context_mark else problem
        for number in (problem, opened):
            if number < len(self.lines) and re.match(r"[ -]*\t", self.lines[number]):
                return failure("yaml.tab", Place(self.file, line=number + 1))
        # An unclosed quote or bracket is noticed lines later; the mistake is where it was opened.
        unclosed = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
        number = min(opened if unclosed else problem, len(self.lines) - 1)
        return failure("yaml.syntax", Place(self.file, line=number + 1), text=self.lines[number].strip()[:80])
