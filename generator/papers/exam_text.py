"""Editing an exam file's text. Only the lines of what changes are touched, so comments and layout stay."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from generator.papers.exam_file import ExamFile
from item_bank.errors import InputError
from item_bank.files.yaml_file import nodes_in, parse_yaml
from item_bank.messages import Message, Place

Question = dict[str, Any]  # its settings, as they are written

# Midterm exam, 2027-01-15, 2.5% or 1/3
_NEEDS_NO_QUOTES = re.compile(r"\w[\w .%/()-]*(?<! )")
# The end of `- glued-beam   # from last year`
_COMMENT = re.compile(r"\s+#.*$")


@dataclass(frozen=True)
class _Chunk:
    """One question's lines, with the comments that stand above it."""

    above: list[str]
    lines: list[str]


@dataclass(frozen=True)
class ExamText:
    """Its list of questions may still be empty."""

    text: str
    file: str

    @cached_property
    def settings(self) -> dict[str, Any]:
        return {name: _plain(value) for name, (_, value) in self._nodes.items()}

    @property
    def questions(self) -> list[Question]:
        listed = self.settings.get("questions") or []
        return [dict(each) if isinstance(each, dict) else {"item": each} for each in listed]

    def checked(self) -> ExamFile:
        """Raises InputError at the line of a mistake. With no questions yet, one stands in."""
        whole = self if self.questions else self.with_question({"item": "none"})
        return parse_yaml(whole.text.encode(), self.file, ExamFile)

    def with_setting(self, name: str, value: object) -> "ExamText":
        """An empty value removes it."""
        if self.settings.get(name, "") == value:
            return self
        lines = self._lines
        if name in self._nodes:
            key, old = self._nodes[name]
            start, end = key.start_mark.line, self._end_of(old)
            comments = self._comments(old, start, end)
            indent = lines[start][: key.start_mark.column]
        else:
            start = end = len(lines)
            comments = indent = ""
        line = f"{indent}{name}: {on_one_line(value)}{comments}" if value else comments.strip()
        settings = {**self.settings, name: value}
        return self._replaced(start, end, [line] if line else [], settings)

    def without_anywhere(self, name: str) -> "ExamText":
        """Every setting of that name, however deep, becomes empty."""
        text = self.text
        found = _settings_named(name, nodes_in(text, self.file))
        for key, value in sorted(found, key=lambda each: -each[0].start_mark.index):
            last = (_scalars(value) or [value])[-1] if _is_block(value) else value
            empty = "{}" if isinstance(value, MappingNode) else "[]"
            end = text.find("\n", last.end_mark.index) if _is_block(value) else last.end_mark.index
            text = f"{text[: key.end_mark.index]}: {empty}{text[end:] if end >= 0 else ''}"
        return ExamText(text, self.file)

    def with_question(self, question: Question, at: int | None = None) -> "ExamText":
        """In place of the question `at` that index, or else as the last."""
        questions, chunks = self.questions, self._chunks()
        entry = on_one_line(question["item"] if list(question) == ["item"] else question)
        if at is None:
            return self._with_chunks([*chunks, _Chunk([], [f"{self._dash}{entry}"])], [*questions, question])
        node = self._entries[at]
        comments = self._comments(node, node.start_mark.line, self._end_of(node))
        chunks[at] = _Chunk(chunks[at].above, [f"{self._dash}{entry}{comments}"])
        questions[at] = question
        return self._with_chunks(chunks, questions)

    def with_order(self, indices: list[int]) -> "ExamText":
        """Those that are left out are removed, but not the comments above them."""
        questions, chunks = self.questions, self._chunks()
        for index in sorted(set(range(len(chunks))) - set(indices)):
            chunks[index] = _Chunk(chunks[index].above, [])
        order = list(indices)
        for index in (index for index in range(len(chunks)) if index not in indices):
            order.insert(min(index, len(order)), index)
        return self._with_chunks([chunks[index] for index in order], [questions[index] for index in indices])

    @property
    def _lines(self) -> list[str]:
        return self.text.removesuffix("\n").split("\n")

    @cached_property
    def _nodes(self) -> dict[str, tuple[Node, Node]]:
        root = nodes_in(self.text, self.file)
        if not isinstance(root, MappingNode):
            raise InputError(Message("yaml_without_settings"), Place(self.file, 1))
        return {str(key.value): (key, value) for key, value in root.value}

    @property
    def _entries(self) -> list[Node]:
        _, listed = self._nodes["questions"]
        return listed.value if isinstance(listed, SequenceNode) else []

    @property
    def _is_one_a_line(self) -> bool:
        return bool(self._entries) and _is_block(self._nodes["questions"][1])

    @property
    def _dash(self) -> str:
        """Such as `  - `."""
        return " " * self._nodes["questions"][1].start_mark.column + "- " if self._is_one_a_line else "  - "

    def _chunks(self) -> list[_Chunk]:
        if not self._is_one_a_line:
            return [_Chunk([], [f"{self._dash}{on_one_line(_plain(node))}"]) for node in self._entries]
        chunks = []
        start = self._nodes["questions"][0].start_mark.line + 1
        for node in self._entries:
            lines = self._lines[start : self._end_of(node)]
            dash = next(index for index, line in enumerate(lines) if line.lstrip().startswith("-"))
            chunks.append(_Chunk(lines[:dash], lines[dash:]))
            start += len(lines)
        return chunks

    def _with_chunks(self, chunks: list[_Chunk], questions: list[Question]) -> "ExamText":
        key, listed = self._nodes["questions"]
        start = key.start_mark.line
        is_empty = isinstance(listed, ScalarNode)
        end = start + 1 if is_empty else self._end_of(listed)
        is_bare = is_empty or self._is_one_a_line
        head = self._lines[start] if is_bare else f"questions:{self._comments(listed, start, end)}"
        lines = [head, *(line for chunk in chunks for line in (*chunk.above, *chunk.lines))]
        return self._replaced(start, end, lines, {**self.settings, "questions": questions})

    def _replaced(self, start: int, end: int, lines: list[str], meant: Mapping[str, Any]) -> "ExamText":
        """Refuses if the text would say anything but what is `meant`, as it may with anchors or an odd layout."""
        edited = ExamText("\n".join([*self._lines[:start], *lines, *self._lines[end:]]) + "\n", self.file)
        try:
            is_as_meant = _meaning(edited.settings) == _meaning(meant)
        except InputError:
            is_as_meant = False
        if not is_as_meant:
            raise InputError(Message("exam_layout_not_editable"), Place(self.file, start + 1))
        return edited

    def _end_of(self, node: Node) -> int:
        """The line after its last. That of a block, by its own account, includes the comments that follow."""
        if _is_block(node):
            last = node.value[-1]
            return self._end_of(last[1] if isinstance(node, MappingNode) else last)
        line: int = node.end_mark.line
        return line + 1 if node.end_mark.column else line

    def _comments(self, node: Node, start: int, end: int) -> str:
        """Those on these lines, joined. A # within one of the node's texts starts none."""
        bare = self._lines
        for scalar in _scalars(node):
            first, last = scalar.start_mark, scalar.end_mark
            for line in range(first.line, min(last.line + 1, len(bare))):
                left = first.column if line == first.line else 0
                right = last.column if line == last.line else len(bare[line])
                bare[line] = bare[line][:left] + "x" * (right - left) + bare[line][right:]
        return "".join(found[0] for line in bare[start:end] if (found := _COMMENT.search(line)))


def _settings_named(name: str, node: Node) -> Iterator[tuple[Node, Node]]:
    if isinstance(node, MappingNode):
        for key, value in node.value:
            yield from [(key, value)] if key.value == name else _settings_named(name, value)
    elif isinstance(node, SequenceNode):
        for child in node.value:
            yield from _settings_named(name, child)


def _is_block(node: Node) -> bool:
    return isinstance(node, MappingNode | SequenceNode) and not node.flow_style


def _scalars(node: Node) -> list[Node]:
    if isinstance(node, ScalarNode):
        return [node]
    children = [each for pair in node.value for each in pair] if isinstance(node, MappingNode) else node.value
    return [scalar for child in children for scalar in _scalars(child)]


def _plain(node: Node) -> Any:
    if isinstance(node, MappingNode):
        return {str(key.value): _plain(value) for key, value in node.value}
    return [_plain(each) for each in node.value] if isinstance(node, SequenceNode) else node.value.strip()


def _meaning(settings: Mapping[str, Any]) -> dict[str, Any]:
    questions = [each if isinstance(each, dict) else {"item": each} for each in settings.get("questions") or []]
    return {name: value for name, value in {**settings, "questions": questions}.items() if value}


def on_one_line(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{on_one_line(name)}: {on_one_line(each)}" for name, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(on_one_line, value)) + "]"
    text = str(value)
    if _NEEDS_NO_QUOTES.fullmatch(text):
        return text
    # In double quotes, a backslash of LaTeX would have to be doubled.
    return json.dumps(text, ensure_ascii=False) if "\n" in text else "'" + text.replace("'", "''") + "'"
