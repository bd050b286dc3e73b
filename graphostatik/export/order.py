"""The order in which a page's marks are painted."""

from graphostatik.plate.ink.marks import Mark, Page, Tag


def by_group(page: Page) -> dict[str, list[tuple[Tag, Mark]]]:
    """Figure by figure, and in each layer by layer."""
    groups: dict[str, list[tuple[Tag, Mark]]] = {}
    for tag, mark in page.marks:
        groups.setdefault(tag.group, []).append((tag, mark))
    return {name: sorted(marks, key=lambda pair: (pair[1].layer, pair[0].role)) for name, marks in groups.items()}
