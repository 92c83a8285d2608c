"""A design as one self-contained file, in either language and in the units that its author used."""

from compliance.common.document import Entries, Items
from compliance.common.errors import InputError, Place
from compliance.common.text import Language, say
from compliance.design.design import Design, DesignSource
from compliance.design.reading import design_from
from compliance.design.writing.text import as_json, as_yaml

SUFFIXES = (".xlsx", ".yaml", ".yml", ".json")


def write_design(design: Design, suffix: str, language: Language, explained: bool = False) -> bytes:
    """The content of a file that reads as the same design, and warns of whatever its sources left unread.

    YAML that is `explained` has a note on every field, and those left out as comments. A workbook always has.
    """
    suffix = suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError.of(say("design.unknown_extension"))
    content = _content(_with_left_out(design.source, language), suffix, language, explained)
    # Read it back: a workbook cannot hold all that text can, such as an empty list.
    name = f"design{suffix}"
    try:
        again = design_from(name, {name: content})
    except InputError as error:
        raise InputError(
            *InputError.of(say("writing.not_the_same", suffix=suffix)).problems, *error.problems
        ) from None
    if again.model_dump() != design.model_dump() or len(again.source.left_out) < len(design.source.left_out):
        raise InputError.of(say("writing.not_the_same", suffix=suffix))
    return content


def _with_left_out(source: DesignSource, language: Language) -> Entries:
    """The new file has no tables or reactions to raise these warnings again, so it states them."""
    if not source.left_out:
        return source.document
    document, warnings = Entries(Place()), Items(Place())
    for warning in source.left_out:
        # In a workbook's cell, a semicolon would split one warning into two.
        warnings.put(warning.to(language).replace(";", ","), Place())
    document.absorb(source.document)
    document.put("left_out", warnings, Place())
    return document


def _content(document: Entries, suffix: str, language: Language, explained: bool) -> bytes:
    if suffix == ".xlsx":
        from compliance.design.writing.workbook import as_workbook

        return as_workbook(document, language)
    return (
        as_json(document, language) if suffix == ".json" else as_yaml(document, language, explained)
    ).encode()
