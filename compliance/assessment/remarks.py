"""What checks say in sentences, gathered for the terminal, the memorandum and the page alike."""

from collections.abc import Iterable, Iterator

from compliance.common.text import Text
from compliance.engine.results import Check


def missing_from(checks: Iterable[Check]) -> Iterator[tuple[Text, str]]:
    """What each check lacks, or why else it is undetermined, with its element."""
    for check in checks:
        yield from ((missing.message, check.element) for missing in check.remarks.missing)
        if check.status == "undetermined" and check.reason and not check.is_doubt:
            yield check.reason, check.element
