"""Parameters, and the formulas that stand for numbers in a model. Nothing is ever handed to `eval`."""

import ast
import math
import operator
import warnings
from collections.abc import Callable, Mapping
from contextvars import ContextVar
from types import MappingProxyType

from .errors import suggestion

LONGEST_FORMULA = 300  # characters
PARAMETERS: ContextVar[Mapping[str, float]] = ContextVar("parameters", default=MappingProxyType({}))

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": math.floor,
    "ceil": math.ceil,
    "round": lambda value, digits=0: round(value, int(digits)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


def is_formula(value: object) -> bool:
    return isinstance(value, str) and value.lstrip().startswith("=")


class _Unfit(Exception):
    pass


def evaluate(formula: str) -> float:
    text = formula.strip()[1:].strip()
    if len(text) > LONGEST_FORMULA:
        raise ValueError(f"a formula may be {LONGEST_FORMULA} characters long at most")
    try:
        if any(char in text for char in "'\"\\#"):
            raise SyntaxError
        with warnings.catch_warnings(action="error"):
            tree = ast.parse(text.replace("^", "**").replace("−", "-"), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError, Warning):
        raise ValueError(f"'= {text}' is not a formula") from None
    try:
        # To 15 digits, so that 0.1 + 0.2 is the 0.3 that was meant.
        return float(f"{_value(tree.body):.15g}")
    except _Unfit as error:
        raise ValueError(f"in '= {text}', {error}") from None
    except ZeroDivisionError:
        raise ValueError(f"'= {text}' divides by zero") from None
    except (ArithmeticError, ValueError, TypeError, RecursionError):
        raise ValueError(f"'= {text}' has no value") from None


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return float(number)
        case ast.Name(id=name):
            known = {"pi": math.pi, **PARAMETERS.get()}
            if name not in known:
                raise _Unfit(f"'{name}' is no parameter; " + suggestion(name, known))
            return known[name]
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left), _value(right))
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(operand))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            if name not in FUNCTIONS:
                raise _Unfit(f"'{name}' is no function; " + suggestion(name, FUNCTIONS))
            return float(FUNCTIONS[name](*map(_value, arguments)))
    raise _Unfit("only numbers, parameters, + - * / ^ and functions may stand")
