"""The rows of anchors that face an edge, and whose shear each may have to carry. Geometry alone."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from sismocalc.codes._plane import ROUND_OFF, Point, Side
from sismocalc.codes.aci318.layout import Layout
from sismocalc.core import at_most


class Column(NamedTuple):
    """A place along the edge, how many anchors' shear meets there, and the concrete to either side of it."""

    at: float
    shares: float
    before: float
    after: float


class Row(NamedTuple):
    """Columns that break out together, `distance` from the edge."""

    distance: float
    columns: tuple[Column, ...]

    @property
    def shares(self) -> float:
        return sum([column.shares for column in self.columns])

    @property
    def sides(self) -> tuple[float, float]:
        return self.columns[0].before, self.columns[-1].after

    @property
    def gaps(self) -> list[float]:
        return [high.at - low.at for low, high in pairwise(self.columns)]

    @property
    def span(self) -> float:
        return self.columns[-1].at - self.columns[0].at

    def covered(self, reach: float) -> tuple[float, float, float]:
        """What the failure surface covers before, between and after the columns."""
        before, after = self.sides
        return min(before, reach), sum([min(gap, 2 * reach) for gap in self.gaps]), min(after, reach)

    def run(self, start: int, stop: int) -> Row:
        return Row(self.distance, self.columns[start:stop])

    def alone(self) -> list[Row]:
        return [self.run(index, index + 1) for index in range(len(self.columns))]


def _flanks(layout: Layout, edge: Side, sign: int) -> list[tuple[Side, float]]:
    """The edges that end a crack to one side, each with how fast the crack nears it as it runs along `edge`."""
    found = []
    for side in layout.edges.values():
        across = sign * (side.ny * edge.nx - side.nx * edge.ny)
        if across > ROUND_OFF:
            # Past a blunt corner the crack, which advances 1 for each 1.5 sideways, comes out on the next face.
            found.append((side, across + max(side.nx * edge.nx + side.ny * edge.ny, 0) / 1.5))
    return found


def _along(edge: Side, point: Point) -> float:
    return round(point[1] * edge.nx - point[0] * edge.ny, 8)


def _row(layout: Layout, edge: Side, own: Sequence[Point], ahead: Sequence[Point] = ()) -> Row:
    """`own` are set level with the foremost of them. Those `ahead` hand their shear to the nearest column in reach."""
    distance = min(map(edge.distance, own))
    places: dict[float, list[Point]] = {}
    for point in own:
        places.setdefault(_along(edge, point), []).append(point)
    shares = {at: float(len(points)) for at, points in places.items()}
    for at in (_along(edge, point) for point in ahead):
        gap = 0.0 if at in shares else min(abs(at - other) for other in shares)
        takers = [other for other in shares if abs(at - other) < gap + 1e-7] if gap else [at]
        for taker in takers if gap < 3 * distance else ():
            shares[taker] += 1 / len(takers)
    columns, behind, onward = [], _flanks(layout, edge, -1), _flanks(layout, edge, 1)
    for at, points in sorted(places.items()):
        before = min([math.inf] + [side.distance(point) / rate for side, rate in behind for point in points])
        after = min([math.inf] + [side.distance(point) / rate for side, rate in onward for point in points])
        columns.append(Column(at, shares[at], before, after))
    return Row(distance, tuple(columns))


@lru_cache(1024)
def rows(layout: Layout, number: int) -> list[Row]:
    """From the edge inward. A crack from a row this close behind another would run into that one's: they count as one."""
    edge, first = layout.edges[number], layout.distances[number]
    inward = sorted(layout.points, key=edge.distance)
    gaps = (edge.distance(back) - edge.distance(front) for front, back in pairwise(inward))
    starts = [0, *(index for index, gap in enumerate(gaps, 1) if at_most(first, gap + ROUND_OFF)), len(inward)]
    return [_row(layout, edge, inward[start:stop], inward[:start]) for start, stop in pairwise(starts)]


@lru_cache(256)
def close_row(layout: Layout, number: int, within: float, da: float) -> Row:
    """The anchors nearer the edge than `within`, less those straight behind another."""
    edge = layout.edges[number]
    front: list[Point] = []
    for point in sorted(layout.points, key=edge.distance):
        if not at_most(within, edge.distance(point)) and all(
            abs(_along(edge, point) - _along(edge, other)) > da for other in front
        ):
            front.append(point)
    return _row(layout, edge, front)


def groups(row: Row, reach: float) -> list[Row]:
    """The stretches of a row whose failure surfaces overlap."""
    starts = [0, *(index for index, gap in enumerate(row.gaps, 1) if at_most(2 * reach, gap)), len(row.columns)]
    return [row.run(start, stop) for start, stop in pairwise(starts)]


def _crowded(group: Row, reach: float) -> Iterator[Row]:
    """From each column, either way, the stretch with most shear for its width, if that is more than the group's."""

    def density(run: Row) -> float:
        return run.shares / (run.span + 2 * reach)

    gaps = group.gaps
    # A group that is evenly spaced and loaded has none.
    if not gaps or (max(gaps) - min(gaps) < ROUND_OFF and len({column.shares for column in group.columns}) == 1):
        return
    count, average = len(group.columns), density(group) * (1 + 1e-7)
    for index in range(count):
        onward = (group.run(index, stop) for stop in range(index + 1, count + 1))
        backward = (group.run(start, index + 1) for start in range(index, -1, -1))
        for runs in (onward, backward):
            if density(densest := max(runs, key=density)) > average:
                yield densest


@lru_cache(2048)
def stretches(row: Row, reach: float) -> list[Row]:
    """What can fail by itself under even loads: each group, and any stretch of it that is more crowded."""
    return list(dict.fromkeys(run for group in groups(row, reach) for run in (group, *_crowded(group, reach))))
