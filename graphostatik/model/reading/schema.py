"""The JSON Schema of model files, for editors."""

from collections.abc import Sequence
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from graphostatik.model.parts.base import Model, one_or_many

QUANTITY = {"type": ["number", "string"]}  # a string has a unit, or is a formula
SHORT_FORMS: dict[str, list[Any]] = {
    "Members": [QUANTITY],
    "Member": [{"type": "string"}],
    "NodeSupport": [{"enum": ["pin", "roller", "fixed"]}],
    "Parameter": [QUANTITY, {"type": "array", "items": QUANTITY}],
}


class _AsWritten(GenerateJsonSchema):
    def float_schema(self, schema: Any) -> dict[str, Any]:
        return super().float_schema(schema) | QUANTITY

    def int_schema(self, schema: Any) -> dict[str, Any]:
        return super().int_schema(schema) | {"type": ["integer", "string"]}

    def function_before_schema(self, schema: Any) -> dict[str, Any]:
        inner = super().function_before_schema(schema)
        return {"anyOf": [inner, inner["items"]]} if schema["function"]["function"] is one_or_many else inner

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_of(kinds: Sequence[type[Model]]) -> dict[str, Any]:
    definitions = models_json_schema([(kind, "validation") for kind in kinds], schema_generator=_AsWritten)[1]["$defs"]
    for name, definition in definitions.items():
        if forms := SHORT_FORMS.get(name.partition("_")[0]):
            definitions[name] = {"anyOf": [definition, *forms]}
    names = {kind.model_fields["kind"].default: kind.__name__ for kind in kinds}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Graphostatik model",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(names)}},
        "allOf": [
            {"if": {"properties": {"kind": {"const": word}}, "required": ["kind"]}, "then": {"$ref": f"#/$defs/{name}"}}
            for word, name in names.items()
        ],
        "$defs": definitions,
    }
