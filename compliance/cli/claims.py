"""A design's claims in the terminal, in the order in which it lists them."""

from collections.abc import Sequence

from compliance.assessment.comparison import ClaimComparison
from compliance.assessment.comparison_text import difference, explanation, tally
from compliance.cli.terminal import Terminal
from compliance.design.design import WHOLE_BUILDING


def show_claims(terminal: Terminal, observations: Sequence[ClaimComparison]) -> None:
    if not observations:
        return
    terminal.heading("claims.heading")
    for comparison in observations:
        _show_claim(terminal, comparison)
    terminal.line(f"  {terminal.read(tally(observations))}")


def _show_claim(terminal: Terminal, comparison: ClaimComparison) -> None:
    check = comparison.check
    claimed, computed = terminal.formatter.sides(comparison.claimed, comparison.computed, check.shown_in)
    line = terminal.words(
        "claims.line",
        check=check.rule if check.element == WHOLE_BUILDING else f"{check.rule}, {check.element}",
        side=terminal.words(f"terminal.{comparison.side}").lower(),
        claimed=claimed,
        computed=computed,
    )
    if comparison.difference is not None:
        line += f" ({difference(comparison)})"
    if comparison.agrees:
        terminal.line(f"  ✓ {line}", "green")
        return
    terminal.line(f"  {'✗' if comparison.computed else '?'} {line}", "red" if comparison.unsafe else "yellow")
    terminal.line(f"      {terminal.read(explanation(comparison, terminal.formatter))}")
