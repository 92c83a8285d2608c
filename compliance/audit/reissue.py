"""This code's own account of a memorandum: its trail computed again, and its pages set again.

Later releases call `reissue` in this release's archive. Its place, its name and the keys that it takes and
gives are therefore permanent, and `docs/releasing.md` lists them. It judges nothing.
"""

import json
from base64 import b64decode, b64encode
from typing import Any

from compliance.assessment import assess, shipped_law, stored_law
from compliance.assessment.trail import Trail
from compliance.audit.dossier import RULES
from compliance.common.errors import InputError
from compliance.design.design import Design
from compliance.design.reading import design_from
from compliance.engine.readable import Formatter
from compliance.memorandum.pdf import render
from compliance.quantities.searches import SearchLog

Json = dict[str, Any]


def reissue(request: Json) -> Json:
    inputs = {name: b64decode(content) for name, content in request["inputs"].items()}
    stored = json.loads(b64decode(request["trail"])).get("searches")
    searches = SearchLog(stored if isinstance(stored, list) else ())
    try:
        design = design_from(request["design"], inputs)
        law = stored_law(b64decode(request["rules"]), RULES)
        shipped = shipped_law(law.pack.edition).pack
        trail = assess(design, law, request["strict"], searches=searches)
        anew = assess(design, law, request["strict"]) if searches.moved else trail
        reply = {
            "project": design.project.name,
            "trail": trail.to_json(),
            "shipped_rules": law.pack.digest == shipped.digest,
            "differences": law.pack.differences_from(shipped),
            "rejected_searches": searches.rejected,
            "searched_anew": [(check.rule, check.element, check.status) for check in anew.checks],
        }
    except InputError as error:
        return {"refused": [problem.text for problem in error.problems]}
    return reply | (_pages(design, trail, request) if request["pages"] else {})


def _pages(design: Design, trail: Trail, request: Json) -> Json:
    formatter = Formatter(request["language"], request["units"])
    try:
        rendered = render(design, trail, formatter, request["full"], code=request["code"])
    except InputError as error:
        return {"needs": [problem.text for problem in error.problems]}
    return {"pdf": b64encode(rendered.pdf).decode(), "boxes": list(rendered.signature_boxes.values())}
