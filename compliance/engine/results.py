"""What the rules found: each check, and the verdict."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from compliance.common.measure import Measure
from compliance.common.text import Text
from compliance.engine.column import Assumed, Convention, Missing
from compliance.engine.pack import Difference, Pack, Provision
from compliance.engine.schema import Basis
from compliance.engine.working import Step

Status = Literal["pass", "fail", "not_applicable", "undetermined", "declared"]
Verdict = Literal["pass", "fail", "incomplete"]

# From the most to the least pressing.
STATUSES: tuple[Status, ...] = ("fail", "undetermined", "pass", "declared", "not_applicable")


class Outcome(NamedTuple):
    """One case of a check, such as one load combination."""

    case: Text | None
    status: Status
    demand: Measure | None
    capacity: Measure | None


@dataclass(frozen=True)
class Working:
    """The governing case in full, and the outcome of every case that the rule applies to."""

    steps: Sequence[Step] = ()
    applicability: Step | None = None
    guards: tuple[Step, ...] = ()
    requirement: Step | None = None
    reported: tuple[Step, ...] = ()
    outcomes: tuple[Outcome, ...] = ()

    def step(self, name: str) -> Step | None:
        """The last step of that name: that of the innermost frame."""
        return next((s for s in reversed(self.steps) if s.name == name and not s.only_in_a_table), None)


class Remarks(NamedTuple):
    missing: tuple[Missing, ...] = ()
    assumptions: tuple[Assumed, ...] = ()
    conventions: tuple[Convention, ...] = ()
    unconfirmed: tuple[Provision, ...] = ()


@dataclass(frozen=True)
class Check:
    """One rule on one element, in its governing case. `demand` is the side that must be the smaller.

    `reason` says why the rule does not apply, or why it fails or is undetermined before any comparison.
    Of a doubt, it says what is in doubt, and `evidence` is the engineer's answer.
    """

    provision: Provision
    element: str
    status: Status
    demand: Measure | None = None
    capacity: Measure | None = None
    case: Text | None = None
    reason: Text | None = None
    evidence: str | None = None
    notes: tuple[Text, ...] = ()
    remarks: Remarks = field(default_factory=Remarks)
    shown_in: str = ""
    is_doubt: bool = False
    # Every value is already computed; this only lays out the ones that a reader asks for.
    lay_out: Callable[[], Working] = field(default=Working, repr=False, compare=False)

    @property
    def rule(self) -> str:
        return self.provision.id

    @property
    def basis(self) -> Basis:
        return self.provision.basis

    @property
    def combination(self) -> str | None:
        return self.case.en if self.case else None

    @property
    def utilisation(self) -> float | None:
        """For display only: the status comes from the comparison."""
        if self.demand is None or self.capacity is None or self.capacity.value <= 0:
            return None
        ratio = self.demand.value / self.capacity.value
        return ratio if abs(ratio) < float("inf") else None

    @cached_property
    def working(self) -> Working:
        return self.lay_out()


def urgency(check: Check) -> tuple[int, float]:
    """A sort key: failures first, and within each status the highest utilisation."""
    unmeasured = float("inf") if check.status == "fail" else float("-inf")
    return STATUSES.index(check.status), -(unmeasured if check.utilisation is None else check.utilisation)


class RuleMessage(NamedTuple):
    """A warning, a condition of the verdict, or something that is not checked. It changes no verdict."""

    rule: str
    element: str
    message: Text


@dataclass(frozen=True)
class RunResult:
    """`reports` are values that the norm asks to be stated and sets no limit on.

    `differences` are those of a user's pack from the shipped edition. The verdict holds only under its
    `conditions`, and if it is `partial`, only for the elements that the design lists.
    """

    pack: Pack = field(repr=False, compare=False)
    checks: tuple[Check, ...]
    reports: tuple[Check, ...] = ()
    warnings: tuple[RuleMessage, ...] = ()
    differences: tuple[Difference, ...] = ()
    strict: bool = False
    conditions: tuple[RuleMessage, ...] = ()
    not_checked: tuple[RuleMessage, ...] = ()
    partial: bool = False

    @property
    def edition(self) -> str:
        return self.pack.edition

    @cached_property
    def unconfirmed(self) -> tuple[Provision, ...]:
        used = {provision.id for check in self.checks for provision in check.remarks.unconfirmed}
        return tuple(provision for name, provision in self.pack.provisions.items() if name in used)

    @property
    def provisional(self) -> bool:
        return bool(self.unconfirmed)

    @cached_property
    def verdict(self) -> Verdict:
        statuses = {check.status for check in self.checks}
        if "fail" in statuses:
            return "fail"
        qualified = self.strict and (self.provisional or self.partial)
        return "incomplete" if "undetermined" in statuses or "pass" not in statuses or qualified else "pass"

    @property
    def doubts(self) -> list[Check]:
        """Those that arose, whether or not they were answered."""
        return [check for check in self.checks if check.is_doubt]

    def by_urgency(self) -> list[Check]:
        return sorted(self.checks, key=urgency)
