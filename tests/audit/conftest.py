import json

import pytest

from compliance.audit import reissue
from compliance.memorandum.pdf import render
from tests.designs import run

SET_AGAIN = {}


def set_once(design, trail, *options, code):
    """Most tests here forge one memorandum, which need not be typeset for each."""
    key = (design.source.digest, trail.pack.digest, str(trail.searches), code, *options)
    if key not in SET_AGAIN:
        SET_AGAIN[key] = render(design, trail, *options, code=code)
    return SET_AGAIN[key]


@pytest.fixture
def verify(capsys, tmp_path, monkeypatch):
    """Runs the command on `memo.pdf`, and gives its exit status, its JSON and what it printed."""
    monkeypatch.setattr(reissue, "render", set_once)

    def verified(pdf, *options):
        (tmp_path / "memo.pdf").write_bytes(pdf)
        answers = tmp_path / "answers.json"
        status, out, err = run(
            capsys, "verify", tmp_path / "memo.pdf", "--json", answers, "--lang", "en", *options
        )
        assert err == ""
        return status, json.loads(answers.read_text("utf-8")), out

    return verified
