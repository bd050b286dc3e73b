"""Where the project's own models are."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
ATLAS = sorted(path for path in (ROOT / "plates").glob("*/*.toml") if path.parent.name != "worksheets")
SCRIPTS = sorted((ROOT / "plates" / "board").glob("*.py"))


def atlas_path(name):
    return next(path for path in ATLAS if path.stem == name)
