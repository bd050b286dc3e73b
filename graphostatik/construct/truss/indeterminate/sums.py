"""The tables of an indeterminate truss: each bar's share in the gaps, and the equations that close them."""

from graphostatik.board import Label, Role
from graphostatik.board.claims import Taken
from graphostatik.board.elements import indexed
from graphostatik.construct.methods.elimination import Rows
from graphostatik.construct.methods.equations import MOST_IN_FULL, Cell, Equation, add_equations, value_cell, word_cell
from graphostatik.construct.methods.tables import add_table
from graphostatik.model.names.net import BarForce, Gap, Redundant
from graphostatik.model.names.truss import Give, Released
from graphostatik.model.truss import Truss

from .redundancy import Redundancy

MOST_COLUMNS = 6  # of unit forces


def symbol_of(redundancy: Redundancy, number: int) -> str:
    return indexed("X", number + 1, len(redundancy.cut))


def name_of(redundancy: Redundancy, tie: int) -> str:
    net = redundancy.net
    if tie < len(net.bars):
        return net.bars[tie].caption
    node, (x, y) = redundancy.plans.holds[tie - len(net.bars)]
    return f"R{'' if x and y else 'x' if x else 'y'}({net.names[node]})"


class SumTables:
    def __init__(self, model: Truss, redundancy: Redundancy, released: Rows, free: Rows) -> None:
        """`released` has the forces under the loads, and `free` the stretches without force."""
        self.model, self.redundancy, self.cut, self.released = model, redundancy, redundancy.cut, released
        self.gaps = redundancy.gaps(released, free)
        self.gaps[abs(self.gaps) < 1e-12 * (abs(redundancy.units) @ abs(released * redundancy.gives + free))] = 0.0
        self.per_force, self.gap = ("compliance", "deflection") if model.stretches else ("length", "work")
        self.bars = [bar for bar in range(len(model.net.bars)) if redundancy.units[:, bar].any()]
        self.columns = self._columns()

    def _columns(self) -> list[list[int]]:
        """Of many redundants, those that strain no bar in common share one."""
        units = self.redundancy.units[:, : len(self.model.net.bars)] != 0
        if len(units) <= MOST_IN_FULL:
            return [[number] for number in range(len(units))]
        found: list[list[int]] = []
        for number, own in enumerate(units):
            free = next((column for column in found if not (units[column] & own).any()), None)
            if free is None:
                found.append(free := [])
            free.append(number)
        return found

    def set(self, forces: Rows) -> None:
        board, count, is_full = self.redundancy.board, len(self.cut), len(self.cut) <= MOST_IN_FULL
        stiffness = "" if self.model.stretches else "-alike"
        board.step("gaps" + stiffness)
        if self.model.is_strained or any(hold.spring for hold in self.model.net.holds):
            board.step("strained-gaps")
        board.remark("sums-units" + stiffness)
        if self.bars and len(self.columns) <= MOST_COLUMNS:
            heads = [Label(phrase="bar"), Label("s/EA" if self.model.stretches else "s"), Label("N_{0}")]
            heads += [Label(indexed("n", k + 1, count) if is_full else "n") for k in range(len(self.columns))]
            widths = [15.0, 15.0, 14.0, *[13.0 if is_full else 21.0] * len(self.columns)]
            add_table(board, "bar-sums", heads, widths, len(self.bars), self._bar_row)
        board.step("close-gaps" if count > 1 else "close-gap")
        add_equations(board, "equations", ("δ", "X"), count, lambda number: self._equation(number, forces))

    def _bar_row(self, row: int) -> list[Cell]:
        redundancy, bar = self.redundancy, self.bars[row]
        force = None if bar in self.cut else BarForce(redundancy.kept.index(bar))
        cells = [
            word_cell(name_of(redundancy, bar)),
            value_cell(Give(bar, self.per_force), redundancy.gives[bar], form="bare"),
        ]
        cells.append(
            value_cell(Released(force, self.cut), self.released[bar]) if force else (Label("[0]"), Role.READING, 0)
        )
        for column in self.columns:
            number = next((number for number in column if redundancy.units[number, bar]), None)
            if number is None:
                cells.append(word_cell(""))
                continue
            symbol = "" if len(self.cut) <= MOST_IN_FULL else f"n_{{{number + 1}}}"
            if force:
                label, *_ = value_cell(
                    Released(force, self.cut, self.cut[number]), redundancy.units[number, bar], symbol
                )
                cells.append((label._replace(quantity="ratio"), Role.READING, 0))
            else:
                cells.append((Label(symbol, 1.0, form="signed", claim=Taken.FROM_MODEL), Role.READING, 0))
        return cells

    def _equation(self, number: int, forces: Rows) -> Equation:
        cut, tie, unit_gaps = self.cut, self.cut[number], self.redundancy.unit_gaps[number]
        felt = unit_gaps * (abs(unit_gaps) > 1e-12 * unit_gaps[number])
        return Equation(
            name_of(self.redundancy, tie),
            (Gap(cut, tie, None, self.gap), self.gaps[number]),
            lambda other: (Gap(cut, tie, cut[other], self.per_force), felt[other]),
            (Redundant(tie), forces[tie]),
        )
