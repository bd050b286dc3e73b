"""The steps of a construction, as the notes tell them."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import groupby

from graphostatik.board import Label, Step

from .phrases import phrases


def in_short(steps: Sequence[Step], sheets: Collection[str]) -> list[tuple[str, str, Mapping[str, Label]]]:
    """A sheet's steps: numbers, phrase and facts. A run of like steps, or a repeated one, is told once."""
    found: list[tuple[str, str, Mapping[str, Label]]] = []
    first_told: dict[str, int] = {}
    own = [(number, step) for number, step in enumerate(steps, 1) if step.sheet in sheets]
    for family, group in groupby(own, lambda pair: pair[1].key.partition("-")[0]):
        run = list(group)
        if len(run) > 2 and f"steps.{family}" in phrases():
            names = [_with_its_result(step, family) for _, step in run]
            listed = ", ".join(names if len(names) < 25 else [*names[:20], "…", names[-1]])
            found.append((f"{run[0][0]}–{run[-1][0]}", f"steps.{family}", {family: Label(name=listed)}))
        else:
            for number, step in run:
                first = first_told.setdefault(step.key, number)
                if first < number and "<" not in phrases()[f"step.{step.key}"]:
                    found.append((str(number), "steps.again", {"first": Label(name=str(first))}))
                else:
                    found.append((str(number), f"step.{step.key}", step.facts))
    return found


def _with_its_result(step: Step, family: str) -> str:
    parts = step.facts.get(family), step.facts.get("found") or step.facts.get("space")
    return "→".join(part.name for part in parts if part)


def why(step: Step) -> str:
    """The key of the reason behind a step."""
    return next(key for end in range(len(step.key), 0, -1) if (key := f"why.{step.key[:end]}") in phrases())


def rough_text(key: str, facts: Mapping[str, Label], language: str) -> str:
    """About as long as it will be printed, for judging the room it needs."""
    text = phrases(language)[key]
    for slot, fact in facts.items():
        if fact.phrase:
            text = text.replace(f"<{slot}>", phrases(language)[fact.phrase])
    plain = re.sub(r"[$_{}\[\]]", "", text)
    return re.sub(r"<([\w:-]+)>", lambda slot: facts.get(slot[1], Label()).name or "Fig. 10", plain)
