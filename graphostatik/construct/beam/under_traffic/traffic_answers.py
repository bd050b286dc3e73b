"""A beam under moving loads: the values that only a beam's lines have."""

from collections.abc import Iterator
from itertools import product

from graphostatik.board import Reading
from graphostatik.construct.jobs import SIGNS, Value, worked_out
from graphostatik.construct.methods.moving_loads.line_answers import LineAnswers
from graphostatik.construct.methods.moving_loads.lines import extremes_of
from graphostatik.model.names.beam import FixedPointOf, MomentAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.lines import (
    Anywhere,
    EnvelopePeak,
    EnvelopePeakPlace,
    Extreme,
    LoadPlace,
    Ordinate,
    ShearWith,
)
from graphostatik.model.names.questions import Question

from .sliding_span import PEAK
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
            case EnvelopePeak():
                return self._peak(question)
            case EnvelopePeakPlace():
                return self._peak_place(question)
        return super().measure(question)

    def _beside_its_envelope(self, peak: EnvelopePeak, value: float, quantity: str, symbol: str) -> Reading:
        envelopes = self.traffic.envelopes
        homes = (envelopes[0 if peak.of.is_moment else 1].fig.key,) if envelopes else ()
        index = "" if peak.span is None else f"_{{{peak.span + 1}}}"
        return worked_out(
            self.board, value, quantity, homes, symbol.format(f"[abs{SIGNS[peak.sign]} ]{peak.of.word}{index}")
        )

    def _peak(self, peak: EnvelopePeak) -> Reading:
        if (sliding := self.traffic.sliding) and sliding.is_alone and peak == PEAK:
            return sliding.greatest._replace(also_in=(self.traffic.of_moments.fig.key,))
        extreme = self.traffic.at_its_peak(peak)
        return self._beside_its_envelope(peak, self.lines.extreme(extreme.of, peak.sign), peak.quantity, "{}")

    def _peak_place(self, place: EnvelopePeakPlace) -> Reading:
        if (sliding := self.traffic.sliding) and sliding.is_alone and place == EnvelopePeakPlace(PEAK):
            return sliding.place._replace(also_in=(self.traffic.of_moments.fig.key,))
        extreme = self.traffic.at_its_peak(place.of)
        if place.axle is None:
            return self._beside_its_envelope(place.of, extreme.of.section or 0.0, "length", "x({})")
        x = super().measure(LoadPlace(extreme, bool(place.axle))).value
        return self._beside_its_envelope(place.of, x, "length", "x_{{n}}({})" if place.axle else "x_{{1}}({})")

    def _peaks(self) -> Iterator[Value]:
        for of, (sign, word) in product((Anywhere(is_moment=True), Anywhere(is_moment=False)), SIGNS.items()):
            name, peak = f"abs{word}({of.word})", EnvelopePeak(of, sign)
            extreme = self.traffic.at_its_peak(peak)
            yield name, peak
            if of.is_moment and self.lines.loading(extreme.of, sign).has_place:
                yield f"at({name})", EnvelopePeakPlace(peak)
        yield from ((f"absmax(M,{span + 1})", peak) for span, peak in self.traffic.span_peaks.items())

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
        values += self._peaks() if traffic.envelopes else ()
        values += [value for name, effect, _ in traffic.reactions for value in extremes_of(name, effect)]
        envelopes = [envelope.values() for envelope in traffic.envelopes]
        return (
            values
            + [value for own in envelopes for value in own[:8]]
            + [value for own in envelopes for value in own[8:]]
        )

    def tabled_values(self) -> list[str]:
        places = [name for name, _ in self._peaks() if name.startswith("at(")] if self.traffic.envelopes else []
        return super().tabled_values() + [word + name[2:] for name in places for word in ("first", "last")]
