"""What a memorandum carries as attachments, format 1, as `docs/verify.md` describes it."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, FiniteFloat, ValidationError

from compliance.common.errors import Refusal
from compliance.common.measure import UnitSystem
from compliance.common.text import Language, Text, say
from compliance.engine.results import Status, Verdict

TRAIL, RULES, MANIFEST = "trail.json", "rules.json", "manifest.json"


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, defer_build=True)


class Manifest(_Stored):
    """`inputs` maps each input file's name to that of its attachment.

    `code` is the digest of development code, and None for a release. `typesetter` only informs.
    """

    format: Literal[1]
    design: str
    inputs: dict[str, str]
    language: Language
    units: UnitSystem
    full: bool
    typesetter: str
    code: str | None = None


class StoredMeasure(_Stored):
    value: FiniteFloat
    unit: str


class StoredText(_Stored):
    es: str
    en: str

    @property
    def text(self) -> Text:
        return Text(self.es, self.en)


class StoredCondition(_Stored):
    element: str
    message: StoredText


class StoredCheck(_Stored):
    rule: str
    element: str
    status: Status
    demand: StoredMeasure | None
    capacity: StoredMeasure | None
    utilisation: FiniteFloat | None
    doubt: bool = False
    reason: StoredText | None = None
    evidence: str | None = None


class StoredRules(_Stored):
    name: str | None
    digest: str


class StoredTrail(_Stored):
    """The part of a trail that every release reads the same way."""

    format: Literal[1]
    program: str
    edition: str
    verdict: Verdict
    provisional: bool
    strict: bool
    rules: StoredRules
    checks: tuple[StoredCheck, ...]
    partial: bool = False
    conditions: tuple[StoredCondition, ...] = ()


class _Heading(_Stored):
    format: int
    program: str


S = TypeVar("S", bound=_Stored)


@dataclass(frozen=True)
class Dossier:
    manifest: Manifest
    inputs: Mapping[str, bytes]
    rules: bytes
    trail: bytes

    @classmethod
    def of(cls, attachments: Mapping[str, bytes]) -> "Dossier":
        manifest = _parsed(Manifest, _attached(attachments, MANIFEST), MANIFEST)
        inputs = {name: _attached(attachments, attached) for name, attached in manifest.inputs.items()}
        _attached(inputs, manifest.design)
        if strays := set(attachments) - {TRAIL, RULES, MANIFEST, *manifest.inputs.values()}:
            raise Refusal(say("verify.stray_attachment", name=min(strays)))
        return cls(manifest, inputs, _attached(attachments, RULES), _attached(attachments, TRAIL))

    def attachments(self) -> dict[str, bytes]:
        inputs = {attached: self.inputs[name] for name, attached in self.manifest.inputs.items()}
        manifest = self.manifest.model_dump_json(indent=1).encode()
        return inputs | {RULES: self.rules, TRAIL: self.trail, MANIFEST: manifest}

    def stored_trail(self) -> StoredTrail:
        return read_trail(self.trail)

    def whole_trail(self) -> Any:
        try:
            return json.loads(self.trail, object_pairs_hook=_without_repeats)
        except (ValueError, RecursionError) as error:
            raise Refusal(say("verify.unreadable_attachment", name=TRAIL)) from error


def read_trail(content: bytes) -> StoredTrail:
    return _parsed(StoredTrail, content, TRAIL)


def maker_of_newer_format(attachments: Mapping[str, bytes]) -> str | None:
    """The release that a trail names, if its format is later than any that can be read here."""
    heading = _parsed(_Heading, _attached(attachments, TRAIL), TRAIL)
    return heading.program if heading.format > 1 else None


def attachment_names(files: Mapping[str, bytes]) -> dict[str, str]:
    """Each input's name as an attachment: without folders, and unlike that of any other attachment."""
    names: dict[str, str] = {}
    for name in files:
        attached = name.replace("/", "_")
        while attached.lower() in {TRAIL, RULES, MANIFEST, *map(str.lower, names.values())}:
            attached = f"input-{attached}"
        names[name] = attached
    return names


def _attached(attachments: Mapping[str, bytes], name: str) -> bytes:
    if name not in attachments:
        raise Refusal(say("verify.no_attachment", name=name))
    return attachments[name]


def _parsed(model: type[S], content: bytes, name: str) -> S:
    try:
        return model.model_validate_json(content)
    except ValidationError as error:
        raise Refusal(say("verify.unreadable_attachment", name=name)) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    # With a key twice, two programs could read two verdicts from one trail.
    entries = dict(pairs)
    if len(entries) != len(pairs):
        raise ValueError("a key is repeated")
    return entries
