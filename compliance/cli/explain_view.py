"""An explanation in the terminal: the inputs, the working, the result, and what would flip it."""

from collections.abc import Sequence

from rich.padding import Padding
from rich.text import Text as Styled

from compliance.cli.terminal import Terminal, plain_table
from compliance.cli.verdict import STYLES, element_name, show_by_element
from compliance.common.document import printable
from compliance.common.measure import Measure, percent
from compliance.common.text import Text, first_names, say
from compliance.design.design import WHOLE_BUILDING
from compliance.engine.pack import Provision
from compliance.engine.results import Check
from compliance.engine.working import word
from compliance.review.explain import Explanation
from compliance.review.explain.inputs import CitedInput
from compliance.review.explain.words import ExplainedStep, conclusion, findings, lines_of

_MOST_NAMES = 8


def show_explanation(terminal: Terminal, explanation: Explanation) -> None:
    check = explanation.check
    _show_title(terminal, explanation)
    _show_inputs(terminal, explanation.inputs)
    if lines := lines_of(check, terminal.formatter):
        terminal.heading("explain.working")
    for line in lines:
        _show_line(terminal, line)
    for heading, tags in (
        ("terminal.missing", check.remarks.missing),
        ("terminal.assumed", check.remarks.assumptions),
        ("explain.conventions", check.remarks.conventions),
    ):
        show_by_element(terminal, heading, ((tag.message, WHOLE_BUILDING) for tag in tags))
    if not explanation.is_report:
        _show_cases(terminal, check)
    _show_result(terminal, explanation)
    _show_sweeps(terminal, explanation)


def _show_title(terminal: Terminal, explanation: Explanation) -> None:
    check, contents = explanation.check, explanation.trail.pack.contents
    terminal.line(f"{terminal.read(check.provision.title)} · {element_name(terminal, check.element)}", "bold")
    terminal.line(f"{check.rule} · {_citation(terminal, check.provision)}")
    terminal.line(terminal.words("explain.source", source=check.provision.source))
    if contents.name:
        terminal.line(
            terminal.words("terminal.pack", name=contents.name, count=len(explanation.trail.differences))
        )
    if check.case:
        terminal.line(f"{terminal.words('terminal.case')}: {terminal.read(check.case)}")
    if explanation.others:
        names = [Text.same(_in_brief(terminal, other, explanation.is_report)) for other in explanation.others]
        terminal.line(terminal.words("explain.others", names=first_names(names, _MOST_NAMES)), "dim")


def _in_brief(terminal: Terminal, check: Check, is_report: bool) -> str:
    name = element_name(terminal, check.element)
    use = "" if check.utilisation is None else f", {percent(check.utilisation)}"
    return name if is_report else f"{name} ({terminal.read(word(check.status)).lower()}{use})"


def _show_inputs(terminal: Terminal, inputs: Sequence[CitedInput]) -> None:
    if inputs:
        terminal.heading("explain.inputs")
    for step, field, place, typed in inputs:
        meaning = terminal.read(step.meaning) if step.meaning else step.name
        value = terminal.formatter.value(step.value, step.shown_in)
        stated = f"{meaning}, {step.symbol} = {value}" if step.symbol else f"{meaning}: {value}"
        written = f"{field}: {typed}" if typed and isinstance(step.value, Measure) else field
        _with_aside(terminal, f"  {stated}", f"← {place.to(terminal.formatter.language)}, {written}")


def _show_line(terminal: Terminal, line: ExplainedStep) -> None:
    *worked, result = line.forms
    source = _citation(terminal, line.provision) if line.provision else ""
    if not worked:
        stated = f"{line.meaning}, {line.symbol} = {result}" if line.symbol else f"{line.meaning}: {result}"
        _with_aside(terminal, f"  {stated}", source and f"[{source}]")
    else:
        _with_aside(terminal, f"  {line.meaning}", source and f"[{source}]")
        for index, form in enumerate(line.forms):
            lead = " " * len(line.symbol) if index else line.symbol
            terminal.line(
                f"      {lead} = {form}" if line.symbol else f"      {'→' if index else ' '} {form}"
            )
    if line.why:
        terminal.line(f"      ({line.why})", "dim")
    if line.table:
        _show_table(terminal, line.table.headings, line.table.rows, indent=6)
        terminal.line(f"      {line.table.legend}", "dim")


def _show_cases(terminal: Terminal, check: Check) -> None:
    if len(outcomes := check.working.outcomes) < 2:
        return
    terminal.heading("explain.cases")
    formatter = terminal.formatter
    rows = [
        [
            formatter.value(case),
            *formatter.sides(demand, capacity, check.shown_in),
            terminal.read(word(status)),
            terminal.words("explain.governs") if (case, demand) == (check.case, check.demand) else "",
        ]
        for case, status, demand, capacity in outcomes
    ]
    keys = ("explain.case", "terminal.demand", "terminal.capacity", "terminal.status")
    _show_table(terminal, [*map(terminal.words, keys), ""], rows, indent=2)


def _show_result(terminal: Terminal, explanation: Explanation) -> None:
    check, formatter = explanation.check, terminal.formatter
    terminal.heading("terminal.status")
    if explanation.is_report:
        terminal.line(f"  {terminal.words('explain.is_a_report')}")
        for step in check.working.reported:
            name = ", ".join(filter(None, [step.meaning and terminal.read(step.meaning), step.symbol]))
            terminal.line(f"  {name or step.name} = {formatter.value(step.value, step.shown_in)}")
    else:
        terminal.line(f"  {terminal.read(conclusion(check, formatter))}", STYLES.get(check.status, ""))
    said = [*filter(None, [check.reason]), *check.notes]
    if explanation.statement and check.status != "declared":
        said.append(say("explain.statement", statement=explanation.statement))
    if check.evidence:
        said.append(say("explain.evidence", evidence=check.evidence))
    if check.remarks.unconfirmed:
        said.append(say("explain.provisional", count=len(check.remarks.unconfirmed)))
    for sentence in said:
        terminal.line(f"  {terminal.read(sentence)}")


def _show_sweeps(terminal: Terminal, explanation: Explanation) -> None:
    language = terminal.formatter.language
    if explanation.sweeps:
        terminal.heading("explain.flips")
        terminal.line(f"  {terminal.words('explain.flips_note')}", "dim")
    for sweep in explanation.sweeps:
        variable = sweep.variable
        stated = f"  {variable.as_typed} = {variable.value.to(language)}"
        _with_aside(terminal, stated, f"← {variable.place.to(language)}")
        for finding in findings(sweep):
            terminal.line(f"      {terminal.read(finding)}")
    if unswept := explanation.unswept:
        names = first_names([Text.same(variable.as_typed) for variable in unswept], _MOST_NAMES)
        terminal.line(f"  {terminal.words('explain.not_varied', names=names)}", "dim")


def _show_table(terminal: Terminal, headings: list[str], rows: list[list[str]], indent: int) -> None:
    table = plain_table(show_edge=False)
    for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
        is_text = any(cell[:1].isalpha() or " " in cell for cell in cells)
        table.add_column(heading, justify="left" if is_text else "right", overflow="fold")
    for row in rows:
        table.add_row(*map(printable, row))
    terminal.show(Padding(table, (0, 0, 0, indent), expand=False))


def _with_aside(terminal: Terminal, text: str, aside: str) -> None:
    line = Styled.assemble(printable(text), (printable(f"  {aside}".rstrip()), "dim"))
    terminal.console.print(line, soft_wrap=True)


def _citation(terminal: Terminal, provision: Provision) -> str:
    return f"{terminal.read(provision.clause)} · {terminal.read(word(provision.basis))}"
