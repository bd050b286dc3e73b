"""A beam under moving loads: the values that only a beam's lines have."""

from graphostatik.board import Reading
from graphostatik.construct.jobs import Value
from graphostatik.construct.methods.moving_loads.line_answers import LineAnswers
from graphostatik.construct.methods.moving_loads.lines import extremes_of
from graphostatik.model.names.beam import FixedPointOf, MomentAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.lines import Extreme, Ordinate, ShearWith
from graphostatik.model.names.questions import Question

from .traffic import BeamTraffic


class BeamLineAnswers(LineAnswers):
    def __init__(self, traffic: BeamTraffic) -> None:
        super().__init__(traffic)
        self.traffic, self.beam_lines = traffic, traffic.beam_lines

    def measure(self, question: Question) -> Reading:
        match question:
            case FixedPointOf(span, from_left):
                return self.beam_lines.unloaded.fixed.distance(from_left, span)
            case ShearWith(Extreme(MomentAt(x)) as extreme, side):
                symbol = f"V_{{{'+' if side == RIGHT else '−'}}}({self.lines.extreme_symbol(extreme)})"
                return self.beside_its_line(question, self.beam_lines.shear_with(extreme, ShearAt(x, side)), symbol)
            case Ordinate() if self.traffic.family and question in self.traffic.family.readings:
                return self.traffic.family.readings[question]
        return super().measure(question)

    def going_with(self, extreme: Extreme, name: str) -> list[Value]:
        values, section, girder = super().going_with(extreme, name), extreme.of, self.traffic.girder
        if isinstance(section, MomentAt):
            position = self.lines.position(extreme)
            under = position and any(abs(axle.x - section.x) < 1e-9 * girder.length for axle in position.axles)
            if under or section.x in girder.shear_jumps:
                values.append((f"V-({name})", ShearWith(extreme, LEFT)))
            values.append((f"V+({name})", ShearWith(extreme, RIGHT)))
        return values

    def further(self) -> list[Value]:
        """Of the envelopes, the first eight values of each come before the rest."""
        traffic = self.traffic
        values: list[Value] = [(f"{point.word}({point.span + 1})", point) for point in traffic.fixed_points]
        values += traffic.family.values if traffic.family else []
        values += [value for name, effect, _ in traffic.reactions for value in extremes_of(name, effect)]
        envelopes = [envelope.values() for envelope in traffic.envelopes]
        return (
            values
            + [value for own in envelopes for value in own[:8]]
            + [value for own in envelopes for value in own[8:]]
        )
