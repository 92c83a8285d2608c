"""Where the shipped data lives: inside the package once installed, beside it in a checkout."""

from pathlib import Path

import yaml

PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent

RELEASES = _ROOT / "releases"
RULES = _ROOT / "rules"
SAMPLES = _ROOT / "samples"
TEMPLATES = _ROOT / "templates"

# Reads every scalar as the string that was typed.
FAST_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
