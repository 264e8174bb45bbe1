"""The sketch of each calculator that has one."""

from collections.abc import Callable

from markupsafe import Markup

from handbook.engine.answer import Answer
from handbook.web.pictures import screws
from handbook.web.pictures.sheet import Sketch

SKETCHES: dict[str, Callable[[Sketch], None]] = {
    "power-screw": screws.power_screw,
}


def sketch(answer: Answer) -> Markup:
    """The calculator's sketch, drawn to this answer; empty where it has none."""
    sheet = Sketch(answer)
    draw = SKETCHES.get(sheet.calculator.name)
    if draw is None:
        return Markup()
    draw(sheet)
    return sheet.render()
