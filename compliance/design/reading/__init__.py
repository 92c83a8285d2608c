"""From files to a `Design`.

The document as typed is given English keys, its tables and reactions are read into it, and it is validated.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from pathlib import Path

from compliance.common.document import Entries, Items, locate
from compliance.common.errors import InputError, Problem, Refusal
from compliance.common.files import read_file
from compliance.common.model import MOST_PROBLEMS, Model, in_order, refusal_of, unknown, validated
from compliance.common.text import Text, say
from compliance.common.yaml_reader import read_yaml
from compliance.design.design import Design, DesignSource
from compliance.design.design_file import LeftOut
from compliance.design.reading.normaliser import Normaliser, add_load
from compliance.design.reading.reactions import add_reactions, loaded_elements, tidy
from compliance.design.reading.symbols import doubtful_symbols, name_the_firm_base
from compliance.design.reading.tables.folder import LARGEST_FILE, WORKBOOKS, Fetch, Folder, on_disk, suffix_of
from compliance.design.reading.tables.workbook import read_workbook, unread_sheets
from compliance.design.site import GRAVITY
from compliance.design.values import Reading

DESIGN_SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOKS)


def read_design(path: Path) -> Design:
    return _read(path.name, read_file(path, LARGEST_FILE), on_disk(path.parent))


def design_from(main: str, files: Mapping[str, bytes] | Fetch) -> Design:
    """The design in the file `main`, among files held in memory by their names from its folder."""
    fetch = files.get if isinstance(files, Mapping) else files
    if (content := fetch(main)) is None:
        raise InputError.of(say("files.unreadable", cause=say("files.not_found")), main)
    return _read(main, content, fetch)


def design_of(source: DesignSource) -> Design:
    design = validated(Design, source.document, Reading(gravity=_gravity(source.document)))
    design._source = source
    return design


def _read(main: str, content: bytes, fetch: Fetch) -> Design:
    if suffix_of(main) not in DESIGN_SUFFIXES:
        raise InputError.of(say("design.unknown_extension"), main)
    folder = Folder(main, content, fetch)
    in_workbook = suffix_of(main) in WORKBOOKS
    normaliser = Normaliser(folder)
    document = normaliser.document(read_workbook(folder) if in_workbook else read_yaml(content, main))
    problems = normaliser.problems(document)
    if normaliser.broken:
        raise in_order(problems)
    try:
        problems += islice(_give_loads_to_elements(document), MOST_PROBLEMS)
        add_reactions(document, folder)
        problems += unread_sheets(folder) if in_workbook else ()
        document.pop("ignore", None)
        name_the_firm_base(document)
        left_out = dict.fromkeys([*_take_left_out(document), *folder.left_out])
        design = design_of(DesignSource(main, folder.used, document, tuple(left_out)))
    except InputError as error:
        told = {(problem.place, problem.field) for problem in problems}
        raise in_order([*problems, *(p for p in error.problems if (p.place, p.field) not in told)]) from None
    if problems := [*problems, *refusal_of(document, doubtful_symbols(design, document)).problems]:
        raise in_order(problems)
    return design


def _give_loads_to_elements(document: Entries) -> Iterator[Problem]:
    """Move each row of the design's table of loads to its element."""
    place, field = locate(document, ("loads",), as_typed=True)
    if (rows := document.pop("loads", None)) is None:
        return
    if not isinstance(rows, Items) or not all(isinstance(row, Entries) for row in rows):
        raise InputError(Problem(say("design.loads_by_row"), place, field))
    elements = {name: element for name, (_, element) in loaded_elements(document).items()}
    for row in (row for row in rows if isinstance(row, Entries)):
        name, place = tidy(str(row.pop("element", ""))), row.places.get("element", row.place)
        if not name:
            yield Problem(say("design.row_needs", key="element"), place, field)
        elif name not in elements:
            yield Problem(unknown("design.unknown_element", name, islice(elements, 200)), place, field)
        elif problem := add_load(elements[name].group("loads", row.place), row):
            yield Problem(problem, row.places.get("case", row.place), field)


class _OnlyLeftOut(Model):
    left_out: LeftOut


def _take_left_out(document: Entries) -> list[Text]:
    """Remove and return the warnings that `write_design` carried over from the original files."""
    if "left_out" not in document:
        return []
    warnings = validated(_OnlyLeftOut, document.only("left_out"), Reading()).left_out
    del document["left_out"]
    return [Text.same(warning) for warning in warnings if warning]


def _gravity(document: Entries) -> float:
    """Gravity is read first, since densities depend on it. A bad value is reported later with the rest."""
    site = document.get("site")
    with suppress(Refusal):
        if isinstance(site, Entries):
            return GRAVITY.read(site.text("gravity"), Reading())
    return Reading().gravity
