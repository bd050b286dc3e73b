"""The values that can be asked of a beam."""

from graphostatik.model.parts.girder import Girder
from graphostatik.model.reading.errors import suggestion

from .asking import LINE_FORMS, Asker
from .grammar import LEFT, RIGHT, Question, Term, plain

EFFECTS = {"M": "moment", "V": "force", "R": "force", "w": "deflection", "phi": "rotation"}
FORMS = {
    **{effect: f"{effect}(x)" for effect in EFFECTS},
    **{point: f"{point}(span)" for point in "JKUW"},
    "max": "max(M), max(w), max(M, span) or max(M(x))",
    "min": "min(M), min(w), min(M, span) or min(M(x))",
    "at": "at(max(M))",
    **LINE_FORMS,
}
# The shear at a free end is taken this share of the beam inside it, so that an axle can stand beyond the section.
INSIDE_THE_TIP = 2e-11


class BeamAsker(Asker):
    def __init__(self, name: str, girder: Girder, has_traffic: bool, with_weights: bool) -> None:
        super().__init__(name, girder.landmarks, girder.letters, has_traffic)
        self.girder, self.with_weights = girder, with_weights

    def question(self, term: Term) -> Question:
        word, arguments = term
        if found := self.of_a_line(term):
            return found
        if word not in FORMS:
            raise self.refusal(f"a beam has no value '{word}'; " + suggestion(word, FORMS))
        first = arguments[0] if arguments else Term("")
        if word in EFFECTS and len(arguments) == 1:
            section = self._section(word, first, self.girder.jumps.get(word, set()))
            return section._replace(side=section.side or (LEFT if section.x == self.girder.length else RIGHT))
        if word in ("J", "K") and len(arguments) == 1:
            return Question(word, "length", number=self._span(first))
        if word in ("U", "W") and len(arguments) == 1:
            if not self.with_weights:
                raise self.refusal('is read off the view that [plate] views = ["weights"] adds; a deflection is w(x)')
            return Question(word, "area", number=self._span(first))
        if word in ("max", "min") and first in (Term("M"), Term("w")) and len(arguments) <= 2:
            along = Question(first.word, self._quantity(first.word))
            return Question(word, along.quantity, number=self._span(arguments[1]) if arguments[1:] else 0, of=along)
        if word == "at" and len(arguments) == 1 and first.word in ("max", "min"):
            return Question(word, "length", of=self.question(first))
        raise self.refusal(
            f"is written {FORMS[word]}" + ", with a decimal point" * (word in EFFECTS and len(arguments) == 2)
        )

    def effect(self, term: Term) -> Question:
        word, arguments = term
        if word not in ("M", "V", "R", "w") or len(arguments) != 1:
            raise self.refusal(f"'{word}' is no effect with an influence line; use M(x), V(x), R(x) or w(x)")
        girder = self.girder
        # Only a support makes two lines of one section; a permanent load there leaves the side open.
        supports = {b.x for b in girder.bearings if word == "V" or (word == "M" and b.restrains)}
        section = self._section(word, arguments[0], supports)
        if section.x in (0, girder.length):
            inward = LEFT if section.x else RIGHT
            if word == "V" and section.x not in supports:
                return Question(word, "force", section.x + inward * INSIDE_THE_TIP * girder.length, inward)
            return section._replace(side=inward)
        return section

    def load_place(self, effect: Question, term: Term) -> tuple[float, int]:
        x, side = self.place(term)
        if effect.what != "V" or abs(x - effect.x) > 2 * INSIDE_THE_TIP * self.girder.length:
            return super().load_place(effect, term)
        if not (side or effect.side):
            raise self.refusal(f"the line jumps at {plain(x)}; put the load at {plain(x)}- or {plain(x)}+")
        return effect.x, side or -effect.side

    def _quantity(self, effect: str) -> str:
        if effect in ("w", "phi") and not self.girder.has_stiffness:
            raise self.refusal("needs the beam's stiffness: give EI, or E with I")
        return EFFECTS[effect]

    def _section(self, what: str, where: Term, two_valued: set[float]) -> Question:
        girder, quantity = self.girder, self._quantity(what)
        x, side = self.place(where)
        if what == "R" and x not in girder.bearing_at:
            near = min(girder.bearing_at, key=lambda support: abs(support - x))
            raise self.refusal(f"no support stands at {plain(x)}; the nearest is at {plain(near)}")
        if x in two_valued and not side and 0 < x < girder.length:
            raise self.refusal(f"{what} jumps at {plain(x)}; ask for {what}({plain(x)}-) or {what}({plain(x)}+)")
        return Question(what, quantity, x, side if what == "V" or x in girder.jumps.get(what, ()) else 0)

    def _span(self, term: Term) -> int:
        return self.count(term, "span", len(self.girder.bearings) - 1)
