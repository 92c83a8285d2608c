"""A design and the values changed in it. The browser keeps both, and sends them with every request."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import PurePosixPath
from typing import Annotated, NamedTuple

from fastapi import Depends, File, Form, UploadFile
from pydantic import TypeAdapter, ValidationError

import compliance
from compliance.assessment.trail import Trail
from compliance.common.document import Entries, KeyPath
from compliance.common.errors import InputError, Problem
from compliance.common.measure import unit_label
from compliance.common.text import Language, say
from compliance.design.design import Design
from compliance.design.editing import node_at, with_values
from compliance.design.numbers import with_unit
from compliance.design.reading import design_from
from compliance.design.writing import write_design
from compliance.web.samples import samples
from compliance.web.uploads import design_in, files_of, main_of

_MOST_CHANGES = 2000


class Typed(NamedTuple):
    """What is in a field, and the unit that the page showed beside it."""

    text: str
    unit: str

    @property
    def value(self) -> str:
        return with_unit(self.text.strip(), self.unit)

    @property
    def unit_label(self) -> str:
        # English leaves the words of a unit as they are.
        return unit_label(self.unit, "en")


_CHANGES = TypeAdapter(dict[str, Typed])


@dataclass(frozen=True)
class Draft:
    main: str
    files: tuple[tuple[str, bytes], ...]
    changes: tuple[tuple[KeyPath, Typed], ...] = ()

    @property
    def unchanged(self) -> "Draft":
        return replace(self, changes=())

    @property
    def stem(self) -> str:
        return PurePosixPath(self.main).stem

    def changed_name(self, suffix: str, language: Language) -> str:
        ending = say("page.changed_file").to(language)
        return self.stem.removesuffix(ending) + ending + suffix


def draft_of(
    files: Annotated[Sequence[UploadFile], File()] = (),
    main: Annotated[str, Form()] = "",
    sample: Annotated[str, Form()] = "",
    changes: Annotated[str, Form()] = "{}",
) -> Draft:
    if not sample:
        contents: Mapping[str, bytes] = files_of(files)
    elif sample in samples():
        main, contents = samples()[sample].source.main, samples()[sample].source.files
    else:
        raise InputError(Problem(say("page.bad_part"), field="sample"))
    return Draft(main_of(contents, main), tuple(contents.items()), tuple(changes_in(changes).items()))


SentDraft = Annotated[Draft, Depends(draft_of)]


def changes_in(sent: str) -> dict[KeyPath, Typed]:
    try:
        changes = _CHANGES.validate_json(sent)
    except ValidationError:
        raise InputError(Problem(say("page.bad_part"), field="changes")) from None
    if len(changes) > _MOST_CHANGES:
        raise InputError(Problem(say("reading.too_many", limit=_MOST_CHANGES), field="changes"))
    return {path_of(name): typed for name, typed in changes.items()}


def path_of(name: str) -> KeyPath:
    """The page names a field `footings/0/width`."""
    return tuple(int(step) if step.isdecimal() and len(step) < 9 else step for step in name.split("/"))


def name_at(path: KeyPath) -> str:
    return "/".join(map(str, path))


# These two caches are all that the server keeps, so that trying a change does not reread a workbook.
@lru_cache(maxsize=3)
def design_of(draft: Draft) -> Design:
    if not draft.changes:
        return design_in(draft.main, dict(draft.files))
    design = design_of(draft.unchanged)
    return with_values(design, _values(design.source.document, dict(draft.changes)))


@lru_cache(maxsize=3)
def trail_of(draft: Draft) -> Trail:
    return compliance.check(design_of(draft))


def saved(draft: Draft, language: Language) -> Design:
    """The design with its changes written to its own file, as a memorandum's attachments need."""
    if not draft.changes:
        return design_of(draft)
    name = draft.changed_name(".yaml", language)
    return design_from(name, {name: write_design(design_of(draft), ".yaml", language)})


def _values(document: Entries, changes: Mapping[KeyPath, Typed]) -> dict[KeyPath, str | None]:
    """The changes for `with_values`. A blank removes its field, and a group or row left empty goes too."""
    values: dict[KeyPath, str | None] = {
        # Taking out one of a list of values would move the others.
        path: changes[path].value or ("" if isinstance(path[-1], int) else None)
        for path in sorted(changes, key=lambda path: [step for step in path if isinstance(step, int)])
        if changes[path].value or node_at(document, path) is not None
    }
    groups = {path[:-1] for path, value in values.items() if value is None and len(path) > 2}
    emptied = [group for group in groups if _is_emptied(document, group, values)]
    emptied += [path for path, value in values.items() if value == "" and path[-2] == "outdated"]
    return values | dict.fromkeys(sorted(emptied, reverse=True))


def _is_emptied(document: Entries, group: KeyPath, values: Mapping[KeyPath, str | None]) -> bool:
    fields = node_at(document, group)
    assert isinstance(fields, Entries)
    within = {(*group, key) for key in fields} | {path for path in values if path[: len(group)] == group}
    return all(values.get(path, "") is None for path in within)
