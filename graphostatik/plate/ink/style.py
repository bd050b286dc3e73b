"""Which pen draws which role, in colour and in black alone."""

from graphostatik.board import Role

from .marks import Pen

INK, GREY, FAINT, WHITE = "#161616", "#5f5f5f", "#a3a3a3", "#ffffff"
GREEN, RED, BLUE = "#26772c", "#b3261c", "#1b4a9e"
HELPER, CONSTRUCTION, RESULT, STRUCTURE = 0.13, 0.25, 0.5, 0.9
DASHED, DOTTED, CHAIN = (2.0, 1.0), (0.35, 0.8), (4.0, 0.9, 0.4, 0.9)

_COLOUR = {
    Role.MEMBER: Pen(INK, STRUCTURE),
    Role.MEMBER_AXIS: Pen(INK, RESULT),
    Role.SUPPORT: Pen(INK, 0.35),
    Role.DIMENSION: Pen(INK, 0.18),
    Role.LOAD: Pen(GREEN, RESULT),
    Role.REACTION: Pen(INK, 0.4),
    Role.RESULTANT: Pen(RED, 0.7),
    Role.ACTION: Pen(GREY, 0.22, CHAIN),
    Role.AXIS: Pen(INK, CONSTRUCTION),
    Role.GUIDE: Pen(GREY, HELPER, (1.0, 0.7)),
    Role.HELPER: Pen(GREY, 0.18),
    Role.CONSTRUCTION: Pen(INK, CONSTRUCTION),
    Role.RAY: Pen(INK, CONSTRUCTION),
    Role.SIDE: Pen(INK, 0.2),
    Role.RULE: Pen(GREY, HELPER),
    Role.WEB: Pen(INK, 0.2),
    Role.PRESSURE: Pen(RED, 0.55),
    Role.TANGENT: Pen(RED, 0.2),
    Role.CLOSING: Pen(GREEN, RESULT),
    Role.CLOSING_RAY: Pen(GREEN, 0.35, DASHED),
    Role.FROM_LEFT: Pen(RED, CONSTRUCTION),
    Role.FROM_RIGHT: Pen(BLUE, CONSTRUCTION),
    Role.RESULT: Pen(INK, RESULT),
    Role.READING: Pen(INK, 0.4),
    Role.ORDINATE: Pen(GREY, 0.2),
    Role.TENSION: Pen(RED, 0.4),
    Role.COMPRESSION: Pen(BLUE, 0.4),
    Role.BARE_MEMBER: Pen(INK, 0.3),
    Role.JOINT: Pen(GREY, CONSTRUCTION),
    Role.SPACE: Pen(INK, CONSTRUCTION),
    Role.TURNED: Pen(GREEN, CONSTRUCTION),
    Role.TRAFFIC: Pen(GREEN, 0.35),
}
_MONO_DASHES = {Role.TENSION: (1.8, 1.0), Role.TURNED: DOTTED, Role.FROM_RIGHT: (1.4, 0.7), Role.CLOSING: (3.2, 0.9)}
_MONO_DASHES[Role.PRESSURE] = (2.4, 0.8)


class Style:
    def __init__(self, mono: bool, is_hatched: bool = True) -> None:
        self.mono, self.is_hatched = mono, is_hatched

    def colour(self, colour: str) -> str:
        return INK if self.mono and colour in (GREEN, RED, BLUE) else colour

    def pen(self, role: Role, sign: int = 0) -> Pen:
        pen = _COLOUR[role]
        if self.mono:
            return Pen(self.colour(pen.colour), pen.width, _MONO_DASHES.get(role, pen.dashes))
        return pen._replace(colour=RED if sign > 0 else BLUE) if sign and role in (Role.READING, Role.ORDINATE) else pen

    def tie(self, role: Role) -> Pen:
        if role is Role.GUIDE:
            return Pen(FAINT, HELPER, (2.4, 1.1))
        return Pen(GREY if self.mono else _COLOUR[role].colour, HELPER, DOTTED)

    def area(self, sign: int) -> tuple[str, Pen]:
        """Its tint and its hatching."""
        if self.mono:
            return ("", Pen(GREY, HELPER)) if sign > 0 else ("#e6e6e6", Pen(GREY, HELPER, (0.7, 0.7)))
        return ("#fae9e7", Pen("#d98f88", HELPER)) if sign > 0 else ("#e6ecf7", Pen("#8aa4d2", HELPER))
