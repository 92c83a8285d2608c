"""The answers that `verify` gives, each apart from the others."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Literal, NamedTuple

from compliance.assessment.naming import verdict_text
from compliance.audit.extraction import extract
from compliance.audit.signatures import describe_signature, describe_timestamp, signature_json, timestamp_json
from compliance.audit.today import Today
from compliance.common.document import excerpt
from compliance.common.errors import InputError
from compliance.common.text import Text, joined, say
from compliance.common.version import __version__
from compliance.engine.pack import Difference
from compliance.engine.results import Verdict
from compliance.engine.working import word
from compliance.signing import Signature, Timestamp

# shipped: today's. released: those of an earlier release. own: a user's pack, which says that it is.
# altered: they claim to be the program's, and are not.
RulesStanding = Literal["shipped", "released", "own", "altered", "unknown"]
PagesStanding = Literal["match", "differ", "unknown"]
# cannot_verify: nothing was found false, but something could not be checked on this machine.
VerifyOutcome = Literal["verified", "not_verified", "cannot_verify"]
# attention: it does not fail the verification, but must not be overlooked.
Mark = Literal["good", "attention", "bad"]

_MOST_DETAILS = 20
_BEST_FIRST = ("pass", "incomplete", "fail")


class NotFitToSign(InputError):
    """The memorandum could be read, and does not verify."""


class Answer(NamedTuple):
    question: Text
    mark: Mark
    answer: Text
    details: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Verification:
    """`verdict` is recomputed: `by_its_own_code` from the attached rules, or else by today's code and rules.

    `code` is the digest of the development code that it names. `needs` is what this machine lacks to finish.
    `today` is None when today's code and rules are the very ones that made it. `borderline` names the checks
    to which a new search, within its accuracy, gives another status.
    """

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
    attachments: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    code: str | None = None
    by_its_own_code: bool = False
    needs: tuple[Text, ...] = ()
    today: Today | None = None
    borderline: tuple[Text, ...] = ()
    document_timestamps: tuple[Timestamp, ...] = ()
    partial: bool | None = None
    doubts: tuple[Text, ...] = ()
    conditions: tuple[Text, ...] = ()

    @property
    def verdict_today(self) -> Verdict | None:
        """Under today's code and the program's own rules."""
        return self.today.verdict if self.today else self.verdict

    @property
    def intact(self) -> bool:
        return bool(self.signatures) and not self.alterations

    @property
    def reproduced(self) -> bool:
        return self.by_its_own_code and not self.disagreements

    @property
    def honest(self) -> bool:
        """Its content is what its inputs give, whether or not anyone has signed it."""
        rules_known = self.rules in ("shipped", "released", "own")
        return self.reproduced and rules_known and self.pages == "match"

    @property
    def ok(self) -> bool:
        """Whether it is intact and reproduces, whatever its verdict was and whoever signed."""
        return self.intact and self.honest

    @property
    def outcome(self) -> VerifyOutcome:
        if self.ok:
            return "verified"
        shown_false = not self.intact or self.disagreements or self.page_faults or self.rules == "altered"
        return "cannot_verify" if self.needs and not shown_false else "not_verified"

    @property
    def mark(self) -> Mark:
        """That of the conclusion."""
        if self.outcome == "not_verified":
            return "bad"
        return "good" if self.ok and all(note.mark == "good" for note in self.notes()) else "attention"

    def extract(self, folder: str | PathLike[str]) -> list[Path]:
        """Write the inputs, the rules and the trail as they were first signed."""
        return extract(self.attachments, Path(folder))

    @property
    def conclusion(self) -> Text:
        if self.outcome == "not_verified":
            return say("verify.not_verified")
        if self.verdict is None:
            return say("verify.cannot_verify")
        verdict = verdict_text(self.verdict, self.provisional, self.partial)
        if self.ok:
            key = "verify.verified_own_rules" if self.rules == "own" else "verify.verified"
            return say(key, verdict=verdict)
        key = "verify.recomputed_by_its_own" if self.by_its_own_code else "verify.recomputed_by_todays"
        return joined(
            [say("verify.cannot_verify"), say(key, verdict=verdict, version=self._computed_by)], " "
        )

    @property
    def _computed_by(self) -> str | None:
        return self.program if self.by_its_own_code else __version__ if self.verdict else None

    def notes(self) -> list[Answer]:
        """Beside the conclusion: needs, doubts, conditions, checks at their limit and today's verdict."""
        if self.outcome == "not_verified":
            return []
        notes = []
        if self.outcome == "cannot_verify":
            notes.append(Answer(say("verify.ask_needs"), "attention", joined(self.needs, " ")))
        if self.doubts:
            notes.append(_answer("doubts", "attention", "doubts", self.doubts))
        if self.conditions:
            notes.append(_answer("conditions", "good", "conditions", self.conditions))
        if self.borderline:
            notes.append(_answer("borderline", "attention", "borderline", self.borderline))
        if self.today:
            notes.append(self._today(self.today))
        return notes

    def _today(self, today: Today) -> Answer:
        question = say("verify.ask_today_own" if self.rules == "own" else "verify.ask_today")
        if today.verdict is None:
            return Answer(question, "attention", say("verify.today_refused"), _capped(today.reasons))
        now = word(today.verdict)
        if not self.by_its_own_code or self.verdict is None:
            return Answer(question, "attention", say("verify.today_alone", now=now), _capped(today.reasons))
        if today.verdict == self.verdict:
            return Answer(question, "good", say("verify.today_same", now=now), _capped(today.reasons))
        key = "verify.today_differs_own" if self.rules == "own" else "verify.today_differs"
        change = say(key, program=self.program, then=word(self.verdict), now=now)
        worse = _BEST_FIRST.index(today.verdict) > _BEST_FIRST.index(self.verdict)
        return Answer(question, "bad" if worse else "attention", change, _capped(today.reasons))

    def answers(self) -> list[Answer]:
        return [self._unaltered(), self._signers(), self._rules(), self._trail(), self._pages()]

    def _unaltered(self) -> Answer:
        key = "intact" if self.intact else "altered" if self.signatures else "unsigned"
        return _answer("intact", "good" if self.intact else "bad", key, self.alterations)

    def _signers(self) -> Answer:
        timestamps = tuple(map(describe_timestamp, self.document_timestamps))
        if not self.signatures:
            return _answer("signers", "bad", "nobody", timestamps)
        vouched = all(signature.trust == "trusted" for signature in self.signatures)
        personal = not any(signature.company_in_personal_role for signature in self.signatures)
        mark: Mark = "good" if vouched and personal else "attention"
        details = (*map(describe_signature, self.signatures), *timestamps)
        return _answer("signers", mark, "vouched" if vouched else "unvouched", details)

    def _rules(self) -> Answer:
        marks: dict[str, Mark] = {"shipped": "good", "released": "good", "own": "attention", "altered": "bad"}
        answer = say(f"verify.rules_{self.rules}", name=self.rules_name, edition=self.edition)
        details = tuple(map(_changed, self.differences))
        return Answer(say("verify.ask_rules"), marks.get(self.rules, self._unchecked), answer, details)

    def _trail(self) -> Answer:
        if not self.by_its_own_code:
            key = "not_reproduced" if self.disagreements else "trail_unknown"
            return _answer("trail", self._unchecked, key, self.disagreements)
        key = "verify.made_by_development" if self.code else "verify.made_by_release"
        made_by = say(key, program=excerpt(self.program or ""), code=(self.code or "")[:12])
        key = "reproduced" if self.reproduced else "not_reproduced"
        return _answer("trail", "good" if self.reproduced else "bad", key, (made_by, *self.disagreements))

    def _pages(self) -> Answer:
        marks: dict[str, Mark] = {"match": "good", "differ": "bad"}
        mark = marks.get(self.pages, self._unchecked)
        return _answer("pages", mark, f"pages_{self.pages}", self.page_faults)

    @property
    def _unchecked(self) -> Mark:
        """A question left open counts against the memorandum, unless this machine is the cause."""
        return "attention" if self.needs else "bad"

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": 1,
            "ok": self.ok,
            "outcome": self.outcome,
            "needs": _texts(self.needs),
            "project": self.project,
            "edition": self.edition,
            "verdict": self.verdict,
            "provisional": self.provisional,
            "partial": self.partial,
            "doubts": _texts(self.doubts),
            "conditions": _texts(self.conditions),
            "intact": self.intact,
            "alterations": _texts(self.alterations),
            "signatures": [signature_json(signature) for signature in self.signatures],
            "document_timestamps": [timestamp_json(timestamp) for timestamp in self.document_timestamps],
            "rules": {
                "standing": self.rules,
                "name": self.rules_name,
                "differences": [difference._asdict() for difference in self.differences],
                "verdict_today": self.verdict_today,
            },
            "reproduced": self.reproduced,
            "program": self.program,
            "code": self.code,
            "computed_by": self._computed_by,
            "today": {
                "program": __version__,
                "verdict": self.verdict_today,
                "reasons": _texts(self.today.reasons if self.today else ()),
            },
            "disagreements": _texts(self.disagreements),
            "borderline": _texts(self.borderline),
            "pages": {"standing": self.pages, "faults": _texts(self.page_faults)},
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), ensure_ascii=False, indent=1) + "\n"


def _answer(question: str, mark: Mark, key: str, details: tuple[Text, ...] = ()) -> Answer:
    return Answer(say(f"verify.ask_{question}"), mark, say(f"verify.{key}"), _capped(details))


def _capped(details: tuple[Text, ...]) -> tuple[Text, ...]:
    left = len(details) - _MOST_DETAILS
    return (*details[:_MOST_DETAILS], say("verify.more", count=left)) if left > 0 else details


def _changed(difference: Difference) -> Text:
    name, key, before, after = difference
    return say("verify.difference", name=name, key=key, before=before or "—", after=after or "—")


def _texts(texts: tuple[Text, ...]) -> list[dict[str, str]]:
    return [text._asdict() for text in texts]
