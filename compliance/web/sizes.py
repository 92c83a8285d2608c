"""Sizing, offered as changes to a draft like those that the user types."""

from collections.abc import Iterator

from compliance.common.document import KeyPath
from compliance.design.design import Design
from compliance.engine.readable import Formatter
from compliance.web.draft import Draft, Typed
from compliance.web.fields import Fields


def changes_to(sized: Design, original: Design, draft: Draft, formatter: Formatter) -> dict[KeyPath, Typed]:
    """The changes that turn the `original` into the `sized` design, including the draft's own."""
    elements = {path for path, _ in original.elements()}
    changes = {path: typed for path, typed in draft.changes if path[:2] not in elements}
    before, after = dict(_given(original, formatter)), dict(_given(sized, formatter))
    changes |= {path: Typed("", typed.unit) for path, typed in before.items() if path not in after}
    return changes | {path: typed for path, typed in after.items() if typed != before.get(path)}


def _given(design: Design, formatter: Formatter) -> Iterator[tuple[KeyPath, Typed]]:
    fields = Fields(design.source.document, {}, formatter)
    for path, element in design.elements():
        inputs = fields.group(type(element), path, element.id).all_inputs()
        yield from ((each.path, each.original) for each in inputs if each.original.text)
