"""How pydantic's complaints become refusals."""

import pkgutil
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from importlib import import_module
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

import graphostatik.model

from .errors import Fault, ModelError, suggestion

SURE = 0.8  # how like a known key a misspelt one must be, to be read as that
STAND_ALONE = ("title", "plate", "expect", "worksheet", "influence")  # nothing else depends on them


def complaints(error: ValidationError) -> list[Any]:
    """A list counts as too short when its entries were bad; the entries' own faults say more."""
    found = error.errors()
    spoilt = {each["loc"][:depth] for each in found for depth in range(len(each["loc"]))}
    return [each for each in found if not (each["type"] == "too_short" and each["loc"] in spoilt)]


def _tables_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for inner in get_args(annotation):
        yield from _tables_in(inner)


def _keys_at(table: type[BaseModel], path: tuple[int | str, ...]) -> list[str]:
    for key in path:
        if key in table.model_fields:
            table = next(_tables_in(table.model_fields[str(key)].annotation), table)
    return [field.alias or name for name, field in table.model_fields.items()]


_CAUSES = {
    "missing": "is missing",
    "greater_than": "must be greater than {gt:g}, not {input}",
    "greater_than_equal": "must be at least {ge:g}, not {input}",
    "less_than": "must be less than {lt:g}, not {input}",
    "less_than_equal": "must be at most {le:g}, not {input}",
    "too_short": "needs at least {min_length} of them",
    "too_long": "may hold {max_length} at most",
    "string_too_long": "may be {max_length} characters long at most",
    "literal_error": "must be {expected}, not '{input}'",
    "tuple_type": "must be a list in [ ], not {input}",
    "model_type": "must be a table in {{ }}, not {input}",
    "dict_type": "must be a table in {{ }}, not {input}",
    "int_type": "must be a whole number, not {input}",
    "string_type": "must be text in quotes, not {input}",
    "value_error": "{error}",
}


def _as_written(path: tuple[int | str, ...], data: Any) -> tuple[int | str, ...]:
    """One value given in place of a list has no index."""
    for depth, step in enumerate(path):
        if isinstance(step, int) and not isinstance(data, list | tuple):
            return path[:depth] + path[depth + 1 :]
        data = (
            data.get(step)
            if isinstance(data, Mapping)
            else data[step]
            if isinstance(step, int) and step < len(data)
            else None
        )
    return path


def _takers(path: tuple[int | str, ...]) -> list[str]:
    """The kinds of model that have a key there."""
    found = []
    for module in pkgutil.iter_modules(graphostatik.model.__path__):
        if not module.ispkg and module.name != "own":
            kind = getattr(import_module(f"graphostatik.model.{module.name}"), module.name.title().replace("_", ""))
            if (len(path) == 1 or path[0] in kind.model_fields) and path[-1] in _keys_at(kind, path[:-1]):
                found.append(module.name.replace("_", "-"))
    return found


def _what_else(kind: type[BaseModel], path: tuple[int | str, ...]) -> str:
    known = _keys_at(kind, path[:-1])
    if takers := _takers(path):
        kinds = " or ".join(f'"{name}"' for name in takers)
        return f"it belongs to kind = {kinds}; here, use one of " + ", ".join(known)
    return suggestion(str(path[-1]), known)


def fault(kind: type[BaseModel], complaint: Any, data: Any) -> Fault:
    path = _as_written(complaint["loc"], data)
    key = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path if step != "among").lstrip(
        "."
    )
    if complaint["type"] == "extra_forbidden":
        if len(path) > 1 and path[0] in ("plate", "expect", "worksheet") and path[-1] in kind.model_fields:
            return Fault(key, f"belongs to the model itself; move it above the line [{path[0]}]")
        return Fault(key, "unknown key; " + _what_else(kind, path))
    if complaint["type"] not in _CAUSES:
        return Fault(key, complaint["msg"].removeprefix("Input "))
    given = "" if complaint["type"] in ("missing", "value_error") else str(complaint["input"])[:40]
    return Fault(key, _CAUSES[complaint["type"]].format(input=given, **complaint.get("ctx", {})))


def further_faults(kind: type[BaseModel], data: Mapping[str, Any], found: list[Any]) -> list[Fault]:
    """What else is wrong between the keys, where the faulty parts can be set aside without raising false alarms."""
    rest, dropped, guessed = dict(data), set[int](), set[str]()
    for complaint in found:
        key, *below = complaint["loc"] or ("",)
        if complaint["type"] == "extra_forbidden" and not below:
            value, meant = rest.pop(key, None), get_close_matches(str(key), _keys_at(kind, ()), 1, SURE)
            if meant and meant[0] not in rest and not _takers((key,)):
                rest[meant[0]] = value
                guessed.add(meant[0])
        elif key == "loads" and below and isinstance(below[0], int):
            dropped.add(below[0])
        elif key in STAND_ALONE:
            rest.pop(key, None)
        elif not (complaint["type"] == "missing" and not below):
            return []
    kept = [k for k in range(len(data["loads"])) if k not in dropped] if dropped else []
    rest |= {"loads": [data["loads"][k] for k in kept]} if dropped else {}
    if rest.keys() == data.keys() and not dropped:
        return []
    try:
        kind(**rest)
    except ModelError as error:
        told = {fault(kind, each, data).key for each in found} | ({"loads", "cut"} if dropped else set())
        numbers = {f"loads[{new + 1}": f"loads[{old + 1}" for new, old in enumerate(kept)}
        return [
            Fault(numbers.get(head, head) + bracket + tail, cause)
            for key, cause in error.faults
            for head, bracket, tail in [key.partition("]")]
            if (key not in told or head in numbers) and key not in guessed
        ]
    return []
