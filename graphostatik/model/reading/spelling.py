"""Keys and words in another letter case, put right wherever only one reading is possible."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel


def respelt(word: Any, known: Iterable[str]) -> Any:
    fitting = [each for each in known if each.casefold() == word.strip().casefold()] if isinstance(word, str) else []
    return fitting[0] if len(fitting) == 1 else word


def with_keys(given: Mapping[Any, Any], known: Iterable[str]) -> dict[Any, Any]:
    """A key that stands twice keeps its odd spelling, and so is refused as unknown."""
    found: dict[Any, Any] = {}
    for key, value in given.items():
        right = respelt(key, known)
        found[key if right in given or right in found else right] = value
    return found


def _words(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [word for inner in get_args(annotation) for word in _words(inner)]


@cache
def _vocabulary(table: type[BaseModel]) -> tuple[set[str], dict[str, list[str]]]:
    keys = {field.alias or name: _words(field.annotation) for name, field in table.model_fields.items()}
    return set(keys), {key: words for key, words in keys.items() if words}


def in_right_case(table: type[BaseModel], given: Any) -> Any:
    if not isinstance(given, Mapping):
        return given
    keys, words = _vocabulary(table)
    found = dict(given) if keys.issuperset(given) else with_keys(given, keys)
    for key in words.keys() & found.keys():
        value = found[key]
        found[key] = (
            [respelt(each, words[key]) for each in value] if isinstance(value, list) else respelt(value, words[key])
        )
    return found
