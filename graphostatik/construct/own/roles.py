"""The roles that a user can give, and those that are taken where none is given."""

from graphostatik.board import Role

from .recipe import Move

ROLES = {
    **{
        role.value: role
        for role in (
            Role.CONSTRUCTION, Role.HELPER, Role.GUIDE, Role.AXIS, Role.ACTION, Role.MEMBER, Role.LOAD, Role.REACTION,
            Role.RESULTANT, Role.RAY, Role.SIDE, Role.CLOSING, Role.CLOSING_RAY, Role.RESULT, Role.TENSION,
            Role.COMPRESSION,
        )
    },
    "hidden": Role.AUXILIARY,
}  # fmt: skip
FORCES = (Role.LOAD, Role.REACTION, Role.RESULTANT)
HEAVY = (*FORCES, Role.MEMBER, Role.RESULT, Role.CLOSING, Role.TENSION, Role.COMPRESSION)


def role_of_length(move: Move, quantity: str) -> Role:
    """Of one that is laid off or carried over."""
    return move.role or (Role.LOAD if quantity == "force" else Role.CONSTRUCTION)
