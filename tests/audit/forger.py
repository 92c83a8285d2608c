"""Two forged memoranda, each with honest attachments: `python forger.py FOLDER`.

It runs on 0.1.0's code as well as on today's, so that each forgery is the best that its release can make.
"""

import json
import sys
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import compliance
from compliance.audit import issuing
from compliance.memorandum import pdf

PRINTED = {
    "narrower": {"1.8\N{NO-BREAK SPACE}m": "1.2\N{NO-BREAK SPACE}m", ">1.8": ">1.2"},
    "passing": {"NO CUMPLE": "CUMPLE", "verdict fail-verdict": "verdict pass-verdict"},
}


def forge(folder, name, program=None):
    """`folder` has the design as `NAME.json`. The memorandum says that another typesetter made it."""
    html_of, dossier_of = pdf.html_of, issuing.dossier_of

    def other_pages(*arguments):
        html = html_of(*arguments)
        for honest, forged in PRINTED[name].items():
            assert honest in html
            html = html.replace(honest, forged)
        return html

    def other_names(*arguments):
        dossier = dossier_of(*arguments)
        names = {"typesetter": "WeasyPrint 70.0, Pango 15600, win32"} | ({"code": None} if program else {})
        trail = json.loads(dossier.trail) | ({"program": program} if program else {})
        return replace(
            dossier, manifest=dossier.manifest.model_copy(update=names), trail=json.dumps(trail).encode()
        )

    with patch.object(pdf, "html_of", other_pages), patch.object(issuing, "dossier_of", other_names):
        compliance.memo(compliance.load(folder / f"{name}.json"), folder / f"{name}.pdf")
    return (folder / f"{name}.pdf").read_bytes()


if __name__ == "__main__":
    for each in PRINTED:
        forge(Path(sys.argv[1]), each)
