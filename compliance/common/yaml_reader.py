"""YAML and JSON into a document. Every scalar stays the string that was typed: `1.10`, `no`, `06300`."""

import codecs
import json
import re
from collections.abc import Iterator

import yaml

from compliance.common.document import AfterComma, Entries, Items, Node, excerpt
from compliance.common.errors import InputError, Place, Problem
from compliance.common.model import MOST_PROBLEMS
from compliance.common.resources import FAST_LOADER
from compliance.common.text import Text, say

MOST_DEPTH = 20
MOST_VALUES = 1_000_000
MOST_ITEMS = 100_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_ACCENT = re.compile(b"\xc3[\x81-\xbc]")
# Pasted from a word processor, these look like spaces, and YAML would read them as part of a key.
_FALSE_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_SURROGATE_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def decode(content: bytes, file: str) -> str:
    """UTF-8 or UTF-16 where the bytes say so, and otherwise the code page of Windows in Mexico."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not marked and 4 * (start := content[:200]).count(0) > len(start):
        marked = ["utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"]
    for encoding in marked or ["utf-8", "cp1252"]:
        try:
            # Old programs end a file with Ctrl-Z, and a file saved twice may have two marks.
            text = content.decode(encoding).lstrip("\ufeff").rstrip("\x1a")
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _UTF8_ACCENT.search(content):
                line = content.count(b"\n", 0, error.start) + 1
                raise InputError(Problem(say("reading.mixed_encodings"), Place(file, line))) from error
            continue
        if "\0" not in text:
            return text
    raise InputError.of(say("reading.not_text"), file)


def read_yaml(content: bytes, file: str) -> Entries:
    text = decode(content, file)
    # A count of the separators refuses the largest files without parsing them.
    if sum(map(text.count, (",", ":", "\n", "- ", "{", "[]", "]]"))) - text.count(",\n") > MOST_VALUES:
        raise InputError.of(say("reading.too_many_values", limit=MOST_VALUES), file)
    text = _json_as_yaml(text, file) if file.lower().endswith(".json") else _FALSE_SPACES.sub(" ", text)
    try:
        return _DocumentBuilder(yaml.parse(text, Loader=FAST_LOADER), file).document()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_problem(error, text, file)) from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(_stray_character(text, file)) from error


def _stray_character(text: str, file: str) -> Problem:
    if stray := yaml.reader.Reader.NON_PRINTABLE.search(text):
        return Problem(say("values.control_characters"), Place(file, text.count("\n", 0, stray.start()) + 1))
    return Problem(say("reading.not_text"), Place(file))


def _json_as_yaml(text: str, file: str) -> str:
    """Check JSON's syntax, and rewrite what YAML would misread: tabs and surrogate pairs."""
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        raise InputError(
            Problem(say("reading.json", cause=_in_english(error.msg)), Place(file, error.lineno))
        ) from error
    except RecursionError as error:
        raise InputError.of(say("reading.too_deep", limit=MOST_DEPTH), file) from error
    spaced = text.replace("\t", " ")
    return _SURROGATE_PAIR.sub(lambda m: m[0] if len(m[0]) == 2 else json.loads(f'"{m[0]}"'), spaced)


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    line = error.problem_mark.line if error.problem_mark else 0
    written = "".join(text.split("\n")[line : line + 1])
    if "\t" in written[: len(written) - len(written.lstrip())]:
        return Problem(say("reading.tab"), Place(file, line + 1))
    if "nesting" in str(error.problem):  # libyaml looks ahead, and may meet its own limit first.
        return Problem(say("reading.too_deep", limit=MOST_DEPTH), Place(file, line + 1))
    opened = error.context_mark.line if error.context_mark else line
    key = "reading.yaml" if opened == line else "reading.yaml_since"
    return Problem(say(key, cause=_in_english(error.problem), line=opened + 1), Place(file, line + 1))


def _in_english(cause: str | None) -> Text:
    """A parser's own message, which exists only in English and is left out of the Spanish."""
    return Text("", f" ({cause})")


class _DocumentBuilder:
    """Builds from parser events, so that depth and alias expansion are bounded as they are read."""

    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self._events = events
        self._file = file
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = 0
        self._problems: list[Problem] = []

    def document(self) -> Entries:
        root = self._next_document()
        while (extra := self._next_document()) is not None:
            if extra != "":
                raise InputError.of(say("reading.several_documents"), self._file)
        if self._problems:
            raise InputError(*self._problems)
        if not isinstance(root, Entries):
            raise InputError.of(say("reading.not_a_mapping" if root else "reading.empty"), self._file)
        return root

    def _next_document(self) -> "Node | None":
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                return self._node(next(self._events), 0)
        return None

    def _node(self, event: yaml.Event, depth: int) -> Node:
        before = self._values
        self._values += 1
        node: Node
        if depth > MOST_DEPTH:
            raise self._error(say("reading.too_deep", limit=MOST_DEPTH), event)
        if isinstance(event, yaml.AliasEvent):
            node = self._alias(event)
        elif getattr(event, "tag", None) is not None:
            raise self._error(say("reading.tag"), event)
        elif isinstance(event, yaml.ScalarEvent):
            node = "" if not event.style and event.value in ("~", "null", "Null", "NULL") else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._items(event, depth)
        else:
            node = self._entries(event, depth)
        if self._values > MOST_VALUES:
            raise self._error(say("reading.too_many_values", limit=MOST_VALUES), event)
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = (node, self._values - before)
        return node

    def _alias(self, event: yaml.AliasEvent) -> Node:
        if event.anchor not in self._anchors:
            raise self._error(say("reading.unknown_alias", name=excerpt(str(event.anchor))), event)
        node, size = self._anchors[event.anchor]
        self._values += size - 1
        return node

    def _items(self, start: yaml.Event, depth: int) -> Items:
        items = Items(self._place(start))
        last = start
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            item = self._node(event, depth + 1)
            items.put(AfterComma(item) if _split_at_comma(last, event) else item, self._place(event))
            last = event
            if len(items) > MOST_ITEMS:
                raise self._error(say("reading.too_many", limit=MOST_ITEMS), start)
        return items

    def _entries(self, start: yaml.Event, depth: int) -> Entries:
        entries, merged = Entries(self._place(start)), Entries(self._place(start))
        last_key, last_value = "", start
        while not isinstance(key_event := next(self._events), yaml.MappingEndEvent):
            key = self._node(key_event, depth + 1)
            value_event = next(self._events)
            value = self._node(value_event, depth + 1)
            if not isinstance(key, str):
                raise self._error(say("reading.key_not_text"), key_event)
            if value == "" and last_key in entries and _split_at_comma(last_value, key_event):
                entries[last_key] = f"{entries[last_key]},{key}"
                last_value = key_event
                continue
            if key == "<<" and isinstance(value, Entries) and not merged:
                merged.absorb(value)
            elif key in entries:
                self._repeated(key, entries.places[key], key_event)
            else:
                entries.put(key, value, self._place(key_event))
            last_key, last_value = key, value_event
            if len(entries) > MOST_ITEMS:
                raise self._error(say("reading.too_many", limit=MOST_ITEMS), start)
        if not merged:
            return entries
        merged.absorb(entries)
        return merged

    def _repeated(self, key: str, first: Place, event: yaml.Event) -> None:
        message = say("reading.repeated_key", line=first.line)
        self._problems.append(Problem(message, self._place(event), excerpt(key)))
        if len(self._problems) == MOST_PROBLEMS:
            raise InputError(*self._problems)

    def _place(self, event: yaml.Event) -> Place:
        return Place(self._file, event.start_mark.line + 1 if event.start_mark else None)

    def _error(self, message: Text, event: yaml.Event) -> InputError:
        return InputError(Problem(message, self._place(event)))


def _split_at_comma(value: yaml.Event, key: yaml.Event) -> bool:
    """In `{P: 1,5 t}` YAML sees the value `1` and a key `5 t`."""
    return (
        isinstance(value, yaml.ScalarEvent)
        and isinstance(key, yaml.ScalarEvent)
        and value.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and not (value.style or key.style)
        and value.end_mark is not None
        and key.start_mark is not None
        and key.start_mark.index == value.end_mark.index + 1
    )
