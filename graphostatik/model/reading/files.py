"""Reading a model file into plain data."""

import io
import json
import re
import tomllib
from pathlib import Path
from typing import Any

from .encodings import decode, doubtful_word, likely_pages
from .errors import refusal

LARGEST_FILE, LARGEST_DRAWING = 4_000_000, 1_000_000_000  # bytes


def is_saved_drawing(path: Path) -> bool:
    """By its first key, which no model has; the rest may be cut short."""
    try:
        with path.open("rb") if path.is_file() else io.BytesIO() as file:
            head = file.read(400).replace(b"\0", b"")
    except OSError:
        return False
    return bool(re.match(rb'[\x80-\xff]*\s*\{\s*"(model|checks|figures|drawing_format|input|ok)"', head))


def is_script(path: Path) -> bool:
    return path.suffix.lower() == ".py"


def read_model_file(path: Path) -> bytes:
    if is_script(path):
        raise refusal("", "is a script, not a model; only the commands `draw` and `check` run one")
    if is_saved_drawing(path):
        raise refusal("", "is a saved drawing, not a model; only `graphostatik check` takes one")
    return read_bytes(path, LARGEST_FILE)


def read_table(path: Path) -> dict[str, Any]:
    return table_in(read_model_file(path), path)


def table_in(raw: bytes, path: Path) -> dict[str, Any]:
    return parse_table(decode(raw), path.suffix.lower() == ".json")


def encoding_doubts(raw: bytes) -> tuple[str, ...]:
    """A model's numbers are the same in every code page, so it is opened anyway."""
    if doubtful_word(raw) is None:
        return ()
    return (f"the file does not say its encoding, and was read as {likely_pages(raw)[0]}; save it as UTF-8",)


def parse_table(text: str, is_json: bool = False) -> dict[str, Any]:
    text = text.replace("\xa0", " ")  # as pasted from a web page
    language = "JSON" if is_json or text.lstrip().startswith("{") else "TOML"
    try:
        table = json.loads(text, object_pairs_hook=_no_doubles) if language == "JSON" else tomllib.loads(text)
    except ValueError as error:
        where = str(error).replace("at end of document", f"at the end, line {len(text.splitlines())}")
        raise refusal("", f"is not valid {language}: {where}") from None
    except RecursionError:
        raise refusal("", "has brackets nested too deeply") from None
    if not isinstance(table, dict):
        raise refusal("", "must hold one table of keys, such as kind and spans")
    return table


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(limit + 1)
    except OSError as error:
        raise refusal("", f"cannot be read: {error.strerror}") from None
    if len(raw) > limit:
        raise refusal("", f"is larger than {limit // 10**6} MB, which is the limit")
    return raw


def _no_doubles(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise ValueError(f"the key '{key}' stands twice in one table")
        table[key] = value
    return table
