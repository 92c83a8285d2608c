"""The answers that `verify` gives, each apart from the others."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple

from compliance.audit.extraction import extract
from compliance.audit.signatures import describe_signature, signature_json
from compliance.common.errors import InputError
from compliance.common.text import Text, joined, say
from compliance.common.version import __version__
from compliance.engine.pack import Difference
from compliance.engine.trail import Verdict
from compliance.engine.working import word
from compliance.signing import Signature

# shipped: today's. released: those of an earlier release. own: a user's pack, which says that it is.
# altered: they claim to be the program's, and are not.
RulesStanding = Literal["shipped", "released", "own", "altered", "unknown"]
# partly: laid out by another release or typesetter, so that only the headline results could be compared.
PagesStanding = Literal["match", "partly", "differ", "unknown"]

_MOST_DETAILS = 20


class NotFitToSign(InputError):
    """The memorandum could be read, and does not verify."""


class Answer(NamedTuple):
    """`mark` is `attention` for what does not fail the verification but must not be overlooked."""

    question: Text
    mark: Literal["good", "attention", "bad"]
    answer: Text
    details: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Verification:
    """`verdict` is the one that the attached inputs and rules give; `verdict_today`, today's rules."""

    signatures: tuple[Signature, ...] = ()
    alterations: tuple[Text, ...] = ()
    rules: RulesStanding = "unknown"
    rules_name: str | None = None
    differences: tuple[Difference, ...] = ()
    disagreements: tuple[Text, ...] = ()
    pages: PagesStanding = "unknown"
    page_faults: tuple[Text, ...] = ()
    project: str | None = None
    edition: str | None = None
    program: str | None = None
    verdict: Verdict | None = None
    provisional: bool | None = None
    verdict_today: Verdict | None = None
    attachments: Mapping[str, bytes] = field(default_factory=dict, repr=False)

    @property
    def intact(self) -> bool:
        return bool(self.signatures) and not self.alterations

    @property
    def reproduced(self) -> bool:
        return self.verdict is not None and not self.disagreements

    @property
    def honest(self) -> bool:
        """Its content is what its inputs give, whether or not anyone has signed it."""
        rules_known = self.rules in ("shipped", "released", "own")
        return self.reproduced and rules_known and self.pages in ("match", "partly")

    @property
    def ok(self) -> bool:
        """Whether it is intact and reproduces, whatever its verdict was and whoever signed."""
        return self.intact and self.honest

    def extract(self, folder: str | PathLike[str]) -> list[Path]:
        """Write the inputs, the rules and the trail as they were first signed."""
        return extract(self.attachments, Path(folder))

    @property
    def conclusion(self) -> Text:
        if not self.ok or self.verdict is None:
            return say("verify.not_verified")
        verdict = Text(*(words.upper() for words in word(self.verdict)))
        verdict = say("terminal.provisional_verdict", verdict=verdict) if self.provisional else verdict
        sentences = [
            say("verify.verified_own_rules" if self.rules == "own" else "verify.verified", verdict=verdict)
        ]
        return joined(sentences + ([say("verify.verified_partly")] if self.pages == "partly" else []), " ")

    def answers(self) -> list[Answer]:
        return [self._unaltered(), self._signers(), self._rules(), self._trail(), self._pages()]

    def _unaltered(self) -> Answer:
        key = "intact" if self.intact else "altered" if self.signatures else "unsigned"
        return _answer("intact", "good" if self.intact else "bad", key, self.alterations)

    def _signers(self) -> Answer:
        if not self.signatures:
            return _answer("signers", "bad", "nobody")
        vouched = all(signature.trust == "trusted" for signature in self.signatures)
        details = tuple(map(describe_signature, self.signatures))
        return _answer(
            "signers", "good" if vouched else "attention", "vouched" if vouched else "unvouched", details
        )

    def _rules(self) -> Answer:
        details = [*self._today(), *map(_changed, self.differences)]
        mark: Any = {"shipped": "good", "released": "attention", "own": "attention"}.get(self.rules, "bad")
        values = {"name": self.rules_name, "edition": self.edition}
        return Answer(
            say("verify.ask_rules"), mark, say(f"verify.rules_{self.rules}", **values), tuple(details)
        )

    def _today(self) -> Iterator[Text]:
        if self.verdict_today and self.rules != "shipped":
            key = "verify.today_same" if self.verdict_today == self.verdict else "verify.today_differs"
            yield say(key, verdict=word(self.verdict_today))

    def _trail(self) -> Answer:
        key = "verify.made_by_this" if self.program == __version__ else "verify.made_by_other"
        made_by = (say(key, program=self.program, version=__version__),) if self.program else ()
        key = "reproduced" if self.reproduced else "not_reproduced"
        return _answer("trail", "good" if self.reproduced else "bad", key, made_by + self.disagreements)

    def _pages(self) -> Answer:
        mark: Any = {"match": "good", "partly": "attention"}.get(self.pages, "bad")
        return _answer("pages", mark, f"pages_{self.pages}", self.page_faults)

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "ok": self.ok,
            "project": self.project,
            "edition": self.edition,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "intact": self.intact,
            "alterations": _texts(self.alterations),
            "signatures": [signature_json(signature) for signature in self.signatures],
            "rules": {
                "standing": self.rules,
                "name": self.rules_name,
                "differences": [difference._asdict() for difference in self.differences],
                "verdict_today": self.verdict_today,
            },
            "reproduced": self.reproduced,
            "program": self.program,
            "disagreements": _texts(self.disagreements),
            "pages": {"standing": self.pages, "faults": _texts(self.page_faults)},
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=1) + "\n"


def _answer(question: str, mark: Any, key: str, details: tuple[Text, ...] = ()) -> Answer:
    if len(details) > _MOST_DETAILS:
        details = (*details[:_MOST_DETAILS], say("verify.more", count=len(details) - _MOST_DETAILS))
    return Answer(say(f"verify.ask_{question}"), mark, say(f"verify.{key}"), details)


def _changed(difference: Difference) -> Text:
    name, key, before, after = difference
    return say("verify.difference", name=name, key=key, before=before or "—", after=after or "—")


def _texts(texts: tuple[Text, ...]) -> list[dict[str, str]]:
    return [text._asdict() for text in texts]
