"""Reading a language's phrases."""

import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

LANGUAGES = ("en", "de")


@cache
def phrases(language: str = LANGUAGES[0]) -> Mapping[str, str]:
    """By `table.key`; those of the table `words` by their key alone. Every language has the same keys."""
    tables = tomllib.loads(Path(__file__).with_name(f"{language}.toml").read_text(encoding="utf-8"))
    found: dict[str, str] = tables.pop("words")
    for name, table in tables.items():
        found |= {f"{name}.{key}": phrase for key, phrase in table.items()}
    return found
