"""What the page's script is sent to show: pieces of HTML by the id of the region that each fills."""

from collections.abc import Collection, Sequence

from compliance.common.document import Entries, KeyPath
from compliance.common.errors import InputError, Problem
from compliance.common.text import say
from compliance.design.design import Design
from compliance.design.writing import write_design
from compliance.engine.readable import Formatter
from compliance.memorandum.wording import remarks
from compliance.review.sizing import Sizing
from compliance.web.draft import Draft, design_of, name_at, path_of, trail_of
from compliance.web.fields import Fields, blamed
from compliance.web.footing import MOST_ROWS, FootingForm
from compliance.web.parts import EditableParts
from compliance.web.rendering import rendered
from compliance.web.results import PageResults, opened
from compliance.web.sizes import changes_to

View = dict[str, object]


def design_view(draft: Draft, formatter: Formatter, part_name: str, open_checks: Collection[str]) -> View:
    """The draft, checked. An unreadable file raises; an unusable change is shown instead of results."""
    original, first_trail = design_of(draft.unchanged), trail_of(draft.unchanged)
    try:
        design, trail, problems = design_of(draft), trail_of(draft), list[Problem]()
    except InputError as error:
        design, trail, problems = original, first_trail, list(error.problems)
    document, changes = original.source.document, dict(draft.changes)
    parts = EditableParts(original, trail, Fields(document, changes, formatter))
    part = parts.named(part_name)
    paths = [*reversed(changes), *(each.path for each in parts.group(part).all_inputs())]
    faults = _faults(problems, document, paths, formatter)
    shared = {"draft": draft, "design": design, "parts": parts, "part": part, "faults": faults}
    results = None if problems else PageResults(design, trail, formatter, part.element)
    shared |= {"results": results, "before": first_trail.verdict, "path_of": path_of}
    regions = {
        name: rendered(f"{name}.html", formatter, **shared) for name in ("title", "verdict", "changes")
    }
    if results:
        regions["result"] = rendered(
            "result.html", formatter, **shared, opened=opened(trail, formatter, open_checks)
        )
    fields = rendered("fields.html", formatter, **shared)
    return {"regions": regions, "fields": fields, "part": part.name, "faults": faults}


def working_view(draft: Draft, formatter: Formatter, key: str) -> View:
    found = opened(trail_of(draft), formatter, [key])
    if key not in found:
        raise InputError(Problem(say("page.bad_part"), field="check"))
    return {"html": rendered("working.html", formatter, shown=found[key])}


def sizing_view(sizing: Sizing, original: Design, draft: Draft, formatter: Formatter) -> View:
    said = {heading: remarks(formatter, found) for heading, found in sizing.remarks.items()}
    html = rendered("sized.html", formatter, sizing=sizing, said=said)
    named = {
        name_at(at): typed for at, typed in changes_to(sizing.design, original, draft, formatter).items()
    }
    return {"html": html, "changes": named if sizing.changed else None}


def footing_view(form: FootingForm, formatter: Formatter, submitted: bool) -> View:
    """Once it is submitted with no fault, the form has a `file`, which the page opens like any other."""
    view: View = {"fields": rendered("footing.html", formatter, form=form, most_rows=MOST_ROWS), "faults": []}
    if submitted:
        try:
            content = write_design(form.design(), ".yaml", formatter.language)
            view["file"] = {"name": say("page.footing_file").to(formatter.language), "text": content.decode()}
        except InputError as error:
            view["faults"] = _faults(
                error.problems, form.document(), [e.path for e in form.inputs], formatter
            )
    return view


def _faults(
    problems: Sequence[Problem], document: Entries, paths: Sequence[KeyPath], formatter: Formatter
) -> list[dict[str, str]]:
    """Each problem, with the name of the input to show it beside, if there is one."""
    return [
        {
            "input": name_at(blamed(document, problem, paths) or ()),
            "field": problem.field,
            "message": problem.message.to(formatter.language),
        }
        for problem in problems
    ]
