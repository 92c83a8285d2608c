"""Numbers as engineers type them. Where the spelling could mean two values, it is refused."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

from compliance.common.document import excerpt
from compliance.common.errors import Refusal
from compliance.common.text import say
from compliance.common.units import is_unit, plain

_LONGEST = 80
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2009\u202f\t\r\n", " ") | dict.fromkeys("−–", "-"))
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(r"([+-]?) ?((?:\d|[.,]\d| \d{3}(?!\d))+\.?)([eE][+-]?\d{1,3})? *(.*)", re.ASCII)
# With no ^ or superscript, only a negative power is read: 2x103 may or may not mean 2x10³.
_TIMES_TEN = re.compile(r" *[x×*] *10(?:\^([+-]?[0-9]{1,2})|(-[0-9]{1,2})|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))(?![0-9])")
_RANGE = re.compile(r"[+-]?[\d.,]+ *[a-z°%/²³]*\d? *(?: al? | to |-|~|\.\.) *[\d.,]+", re.IGNORECASE)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SPELLINGS = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d{0,2}( \d{3})+)(\.\d*)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}(\.\d{3})+|[1-9]\d{0,2}( \d{3})+)(,\d+)?"),
}
_UNKNOWN = {"s/d", "s.d.", "n/d", "n.d.", "sin dato"}
_NOT_GIVEN = {"", "-", "--", "---", "—", "n/a", "n.a.", "no aplica", *_UNKNOWN}

POINT, EITHER_MARK = frozenset("."), frozenset(".,")


class Spelled(str):
    """A number, with the decimal marks that its file uses. Only one such as `1,100` needs them."""

    marks: frozenset[str]

    def __new__(cls, typed: str, marks: frozenset[str] = POINT) -> "Spelled":
        spelled = super().__new__(cls, typed)
        spelled.marks = marks
        return spelled


def not_given(typed: object) -> bool:
    return isinstance(typed, str) and len(typed) < _LONGEST and plain(typed) in _NOT_GIVEN


def not_known(typed: str) -> bool:
    """Whether a blank such as `s/d` means that the value is unknown, rather than that there is none."""
    return plain(typed) in _UNKNOWN


def number_and_unit(typed: str) -> tuple[float, str]:
    """Split `1,5 t/m2` into 1.5 and `t/m2`."""
    match = _match(typed)
    if match is None:
        raise Refusal(say("values.not_a_number", typed=excerpt(typed)))
    sign, digits, exponent, spelled_unit = match.groups(default="")
    if not exponent and not is_unit(spelled_unit) and _RANGE.match(match.string):
        raise Refusal(say("values.range", typed=excerpt(typed)))
    if not digits.replace(".", "", 1).isdigit() or _EITHER.fullmatch(digits):
        mark = _decimal_mark(digits, typed, scientific=bool(exponent))
        digits = digits.replace(" ", "").replace("," if mark == "." else ".", "").replace(",", ".")
    value = float(sign + digits + exponent)
    if not math.isfinite(value):
        raise Refusal(say("values.not_a_number", typed=excerpt(typed)))
    return value, spelled_unit


def is_bare(typed: str) -> bool:
    """Whether this is a number and nothing more."""
    return (match := _match(typed)) is not None and not match[4]


def with_unit(typed: str, unit: str) -> str:
    """Add a heading's unit to a cell, unless the cell has a unit of its own."""
    if not unit or not is_bare(typed):
        return typed
    return Spelled(f"{typed} {unit}", typed.marks) if isinstance(typed, Spelled) else f"{typed} {unit}"


def is_doubtful(typed: str) -> bool:
    """Whether its value depends on its file's decimal mark, as that of `1,100` does."""
    return not isinstance(typed, Spelled) and _shows(typed) == EITHER_MARK


def marks_shown(numbers: Iterable[str]) -> frozenset[str]:
    """The decimal marks that some numbers use beyond doubt."""
    shown = {_shows(typed) for typed in numbers if not isinstance(typed, Spelled)}
    return frozenset().union(*(shown - {EITHER_MARK}))


@lru_cache(maxsize=4096)
def _shows(typed: str) -> frozenset[str]:
    match = _match(typed) if "." in typed or "," in typed else None
    if match is None or not is_unit(match[4]):
        return frozenset()
    if _EITHER.fullmatch(match[2]):
        return frozenset(match[2][-4]) if match[3] else EITHER_MARK
    return frozenset(possible) if len(possible := _possible_marks(match[2])) == 1 else frozenset()


@lru_cache(maxsize=4096)
def _match(typed: str) -> re.Match[str] | None:
    if len(typed) > _LONGEST:
        return None
    flat = typed.translate(_SPACES).strip()
    if "10" in flat:
        flat = _TIMES_TEN.sub(lambda power: "e" + "".join(power.groups("")).translate(_RAISED), flat, count=1)
    return _NUMBER.fullmatch(flat)


def _possible_marks(digits: str) -> list[str]:
    return [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(digits)]


def _decimal_mark(digits: str, typed: str, scientific: bool) -> str:
    if not _EITHER.fullmatch(digits):
        if possible := _possible_marks(digits):
            return possible[0]
        raise Refusal(say("values.not_a_number", typed=excerpt(typed)))
    if scientific:
        return digits[-4]
    marks = typed.marks if isinstance(typed, Spelled) else frozenset()
    if "." in digits and "," not in marks:
        return "."
    if "," in digits and len(marks) == 1:
        return next(iter(marks))
    # Suggest spellings that cannot be misread: 1100, or 1.1 (1.1250 for 1.125).
    small = f"{digits}0" if digits[-1] != "0" else digits.rstrip("0").rstrip(".,")
    raise Refusal(
        say("values.ambiguous", typed=excerpt(typed), large=re.sub("[.,]", "", digits), small=small)
    )
