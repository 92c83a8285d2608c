"""What the trail says in sentences: what is missing, assumed, declared, warned of, or does not apply."""

from compliance.assessment.naming import doubt_text
from compliance.assessment.remarks import missing_from
from compliance.assessment.trail import Trail
from compliance.common.text import say
from compliance.design.design import WHOLE_BUILDING
from compliance.engine.readable import Formatter
from compliance.memorandum.table import PrintedTable, Row
from compliance.memorandum.wording import UNCONFIRMED, Remark, capitalised, phrase, remarks, status_cell


class Findings:
    def __init__(self, trail: Trail, formatter: Formatter) -> None:
        self._trail, self._formatter = trail, formatter
        self._all = (*trail.checks, *trail.reports)

    def missing(self, most_names: int = 12) -> list[Remark]:
        return remarks(self._formatter, missing_from(self._trail.checks), most_names)

    def missing_for_reports(self) -> list[Remark]:
        said = {message for message, _ in missing_from(self._trail.checks)}
        lacks = missing_from(self._trail.reports)
        return remarks(self._formatter, (lack for lack in lacks if lack[0] not in said))

    def assumptions(self) -> list[Remark]:
        # A report may rest on its neighbours' data, so an assumption is credited to the checks first.
        checked = [(a.message, c.element) for c in self._trail.checks for a in c.remarks.assumptions]
        said = {message for message, _ in checked}
        reported = [(a.message, r.element) for r in self._trail.reports for a in r.remarks.assumptions]
        return remarks(self._formatter, [*checked, *(entry for entry in reported if entry[0] not in said)])

    def conventions(self) -> list[Remark]:
        used = (c for c in self._all if c.status != "not_applicable")
        messages = dict.fromkeys(tag.message for check in used for tag in check.remarks.conventions)
        return [Remark("", message.to(self._formatter.language)) for message in messages]

    def warnings(self) -> list[Remark]:
        warnings = self._trail.warnings
        return remarks(self._formatter, ((w.message, w.element) for w in warnings), most_names=len(warnings))

    def doubts(self) -> list[Remark]:
        return remarks(
            self._formatter, ((doubt_text(c.reason, c.evidence), c.element) for c in self._trail.doubts)
        )

    def conditions(self, most_names: int = 12) -> list[Remark]:
        return remarks(
            self._formatter, ((each.message, each.element) for each in self._trail.conditions), most_names
        )

    def not_checked(self) -> list[Remark]:
        return remarks(self._formatter, ((each.message, WHOLE_BUILDING) for each in self._trail.not_checked))

    def not_applicable(self) -> list[Remark]:
        entries = (
            (say("memorandum.titled", title=check.provision.title, text=check.reason), check.element)
            for check in self._trail.checks
            if check.status == "not_applicable" and check.reason
        )
        return remarks(self._formatter, entries, most_names=6)

    def declarations(self) -> PrintedTable | None:
        formatter, language = self._formatter, self._formatter.language
        rules = self._trail.pack.contents.rules
        asked = {rule.id for rule in rules if rule.declare}
        statements = {rule.id: rule.statement for rule in rules if rule.statement and not rule.doubt}
        rows: list[Row] = [
            [
                capitalised(statements[check.rule].to(language))
                + UNCONFIRMED * (check.basis == "unconfirmed"),
                check.provision.clause.to(language),
                check.evidence or phrase(formatter, "denied" if check.status == "fail" else "no_evidence"),
                status_cell(check, formatter),
            ]
            for check in self._trail.checks
            if check.rule in statements
            and (check.evidence or (check.rule in asked and check.status != "not_applicable"))
        ]
        headings = [phrase(formatter, key) for key in ("statement", "clause", "evidence", "result")]
        return PrintedTable(headings, rows) if rows else None

    def differences(self) -> PrintedTable | None:
        rows = [[d.id, d.field, d.before or "—", d.after or "—"] for d in self._trail.differences]
        headings = [phrase(self._formatter, key) for key in ("provision", "field", "shipped", "own")]
        return PrintedTable(headings, rows) if rows else None
