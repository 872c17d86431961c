"""The layout that a form's inputs describe, or the field that makes it impossible."""

import math

from sismocalc.codes import _plane as plane
from sismocalc.codes._plane import ROUND_OFF, Point
from sismocalc.codes.aci318.layout import EDGES, Layout, grid_layout, layout_of
from sismocalc.core import InputError, Sheet, Text


def _points(sheet: Sheet, name: str) -> tuple[Point, ...]:
    return tuple((float(row["x"]), float(row["y"])) for row in sheet.rows(name))


def read_outline(sheet: Sheet, name: str) -> tuple[Point, ...]:
    outline = plane.convex(_points(sheet, name))
    if outline is None:
        es = "Las esquinas deben formar un polígono convexo, sin entrantes."
        raise InputError(name, Text(es, "The corners must make a convex polygon, with no dent."))
    return outline


def _read_grid(sheet: Sheet) -> tuple[int, int, float, float, bool]:
    nx, ny = int(sheet.number("nx")), int(sheet.number("ny"))
    sx, sy = sheet.number("sx") if nx > 1 else 0.0, sheet.number("sy") if ny > 1 else 0.0
    return nx, ny, sx, sy, sheet.choice("layout") == "perimeter"


def read(sheet: Sheet) -> Layout:
    margins, free = tuple([sheet.optional(name) or math.inf for name in EDGES]), sheet.has("points")
    if not sheet.has("outline"):
        layout = layout_of(_points(sheet, "points"), margins) if free else grid_layout(*_read_grid(sheet), margins)
    elif min(margins) < math.inf:
        es, en = (
            "Dé el contorno o las distancias a los bordes, no ambos.",
            "Give the outline or the edge distances, not both.",
        )
        raise InputError("outline", Text(es, en))
    else:
        points = _points(sheet, "points") if free else plane.grid(*_read_grid(sheet))
        layout = layout_of(points, (), read_outline(sheet, "outline"))
        if layout.nearest < sheet.number("da") / 2:
            raise InputError("outline", Text("Debe contener todos los anclajes.", "It must hold every anchor."))
    if layout.spacing <= sheet.number("da"):
        if free:
            es, en = "Hay dos anclajes a menos de un diámetro.", "Two anchors are less than a diameter apart."
            raise InputError("points", Text(es, en))
        name = "sx" if sheet.number("nx") > 1 and sheet.number("sx") <= layout.spacing + ROUND_OFF else "sy"
        raise InputError(name, Text("Debe ser mayor que el diámetro.", "Must be more than the diameter."))
    return layout
