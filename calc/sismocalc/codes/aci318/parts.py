"""What the cone and the bond area share: their area, and the search for the part of a layout that fares worst."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318 import tensioned
from sismocalc.codes.aci318.fastening import TRIAL, Fastening, Work, force, length
from sismocalc.codes.aci318.layout import Layout, clusters, cover, crowds, outer_parts
from sismocalc.codes.aci318.loads import Load, spreads
from sismocalc.core import SMALL_AREA, Text, at_most

Strength = Callable[[Work, Fastening, Layout, float, float], float]


class Part(NamedTuple):
    """Anchors that can fail by themselves, and the load on them."""

    layout: Layout
    load: float
    ex: float = 0.0
    ey: float = 0.0


def area(work: Work, layout: Layout, reach: float, name: str, label: Text, clause: str) -> float:
    """A grid's area is written out as a product; any other is the union of the anchors' squares."""
    if work.fastening is None:
        return cover(layout, reach).area
    if layout.is_grid:
        sizes = dict(zip(eq.cone_area.parameters, map(length, layout.covered(reach)), strict=True))
        return work.step(name, eq.cone_area if name == "ANc" else eq.bond_area, label, clause, **sizes)
    sheet, cited = work.fastening.sheet, work.fastening.clause(clause)
    return sheet.value(
        name + work.suffix, cover(layout, reach).area, label, cited, kind=SMALL_AREA, symbol=f"A_{{{name[1:]}}}"
    )


def felt(layout: Layout, reach: float, ex: float, ey: float) -> Iterator[tuple[str, float]]:
    """The eccentricities that take a factor. Anchors that stand apart feel theirs only through their own loads."""
    if ex and (len(layout.xs) == 1 or any(len(group.xs) > 1 for group in clusters(layout, reach))):
        yield "x", length(ex)
    if ey and (len(layout.ys) == 1 or any(len(group.ys) > 1 for group in clusters(layout, reach))):
        yield "y", length(ey)


@lru_cache(1024)
def _pieces(layout: Layout, reach: float, uneven: bool) -> list[Layout]:
    """Each group and its crowded bunches; under uneven loads, its outer rows and lone anchors too."""
    groups = clusters(layout, reach)
    outer = (part for group in groups for part in outer_parts(group)) if uneven else ()
    return list(dict.fromkeys((*groups, *crowds(layout, reach), *outer)))


@lru_cache(1024)
def _unlike_pieces(layout: Layout, reach: float, uneven: bool) -> list[Layout]:
    """Grids of one shape, as far from the edges, are as strong."""

    def shape(piece: Layout) -> object:
        if not piece.is_grid:
            return piece
        c1, c2, c3, c4 = cover(piece, reach).margins
        sizes = (
            *sorted((c1, c3)),
            *sorted((c2, c4)),
            *(x - piece.xs[0] for x in piece.xs),
            *(y - piece.ys[0] for y in piece.ys),
        )
        return len(piece.xs), *(round(size, 9) for size in sizes)

    return list({shape(piece): piece for piece in _pieces(layout, reach, uneven)}.values())


def _eccentric_pieces(layout: Layout, reach: float, uneven: bool) -> Iterator[tuple[Layout, Layout]]:
    """Each piece, after the anchors whose mean load it takes. An outer row takes its group's: it also gets the worst."""
    for group in clusters(layout, reach):
        for piece in (group, *outer_parts(group)) if uneven else (group,):
            yield group, piece
    for crowd in crowds(layout, reach):
        yield crowd, crowd


def _parts(layout: Layout, reach: float, load: Load) -> Iterator[Part]:
    for loaded in load.bearers or (layout,):
        for piece in _unlike_pieces(loaded, reach, load.uneven):
            if load.uneven or piece is not layout:
                yield Part(piece, piece.anchors * load.worst)
    if load.bearers or not (load.ex or load.ey):
        return
    # Each piece also under its own share of the eccentric load, and the eccentricity that this has within it.
    (x0, y0), ways = layout.centroid, spreads(layout, load.ex, load.ey)
    for group, piece in _eccentric_pieces(layout, reach, load.uneven):
        (x, y), (xx, yy, xy), n = group.centroid, piece.inertia, piece.anchors
        for gx, gy in ways if piece is not layout and n > 1 else ():
            each = min(load.worst, load.group / layout.anchors * (1 + gx * (x - x0) + gy * (y - y0)))
            yield Part(piece, n * each, round(abs(xx * gx + xy * gy) / n, 12), round(abs(xy * gx + yy * gy) / n, 12))


def _tried(fastening: Fastening, strength: Strength, part: Part) -> float:
    key, known = (strength, part.layout, part.ex, part.ey), fastening.memory
    if key not in known:
        known[key] = strength(TRIAL, fastening, part.layout, part.ex, part.ey)
    return float(known[key])


def whole(fastening: Fastening, strength: Strength, name: str, load: Load, reach: float = math.inf) -> float:
    """The strength of the whole layout, left on the sheet as `name`."""
    if fastening.sheet.shows_work:
        return strength(Work(fastening), fastening, fastening.layout, load.ex, load.ey)
    known = force(_tried(fastening, strength, Part(_tried_as(fastening, reach, load), load.group, load.ex, load.ey)))
    fastening.sheet.result.quantities[name] = known
    return known


def _tried_as(fastening: Fastening, reach: float, load: Load) -> Layout:
    """An eccentric load is shared by the true distances, and steps are written with them."""
    is_exact = fastening.sheet.shows_work or load.ex or load.ey
    return fastening.layout if is_exact else fastening.layout.tightened(reach)


def _pulled_together(fastening: Fastening, strength: Strength, layout: Layout, reach: float, load: Load) -> Part | None:
    """The worst set of anchors under their own tensions, where these are known and failure areas overlap."""
    key = (strength, layout, load.tensions)
    if not (load.tensions and load.worst) or len(clusters(layout, reach)) == layout.anchors:
        return None
    if key not in fastening.memory:
        found = [Part(*each) for each in tensioned.pieces(load.tensions, layout, reach)]
        fastening.memory[key] = max(found, key=lambda p: p.load / _tried(fastening, strength, p), default=None)
    unit: Part | None = fastening.memory[key]
    return unit and unit._replace(load=unit.load * load.worst)


def worst(
    fastening: Fastening, strength: Strength, reach: float, load: Load, whole: float, suffix: str
) -> tuple[float, float]:
    """The load and strength of the whole layout or, written out, of a part of it that fares worse."""
    layout = _tried_as(fastening, reach, load)
    found = _parts(layout, reach, load) if load.worst else ()
    ratios = {part: part.load / _tried(fastening, strength, part) for part in found}
    highest, of_whole = max(ratios.values(), default=0.0), load.group / whole * (1 + 1e-7)
    part = _pulled_together(fastening, strength, layout, reach, load)
    if part and part.load / _tried(fastening, strength, part) < max(highest, of_whole) * (1 - 1e-6):
        es = "Las áreas se traslapan: rigen los anclajes que tiran a la vez, con {load} entre todos; anclajes: {n}."
        en = "The areas overlap: the anchors that pull together govern, under {load} in all; anchors: {n}."
    elif at_most(highest, of_whole):
        return load.group, whole
    elif (part := max(ratios, key=ratios.__getitem__)).ex or part.ey:
        es = "Rige la parte en peor posición, con {load} y su excentricidad; anclajes: {n}."
        en = "The worst placed part governs, under {load} and its eccentricity; anchors: {n}."
    else:
        es = "Rige la parte en peor posición, con la carga del anclaje más cargado en cada uno: {load}; anclajes: {n}."
        en = "The worst placed part governs, with the most loaded anchor's load on each: {load}; anchors: {n}."
    layout, carried, ex, ey = part
    if not fastening.sheet.shows_work:
        return force(carried), force(_tried(fastening, strength, part))
    fastening.sheet.say(Text(es, en, n=layout.anchors, load=force(carried)))
    return force(carried), strength(Work(fastening, suffix), fastening, layout, ex, ey)
