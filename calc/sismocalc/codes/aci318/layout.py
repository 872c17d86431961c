"""Anchors as points, and the edges of the concrete around them.

Nothing here depends on a load or a material, so layouts are shared between runs and remember what they work out.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from sismocalc import moved
from sismocalc.codes import _plane as plane
from sismocalc.codes._plane import ROUND_OFF, Point, Side

EDGES = ("ca1", "ca2", "ca3", "ca4")
# The outward normals of edges 1 to 4.
AXES = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))
Indices = tuple[int, ...]


class Cover(NamedTuple):
    """The concrete that the squares round some anchors engage, and the distances to it along their four sides."""

    area: float
    margins: tuple[float, ...]
    turn: float = 0.0


def _gap(one: Point, other: Point) -> float:
    """Failure areas are squares in plan: they overlap only if the anchors are close along both axes."""
    return max(abs(one[0] - other[0]), abs(one[1] - other[1]))


def turned(point: Sequence[float], angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def _span(coordinates: Sequence[float], reach: float) -> float:
    return sum(min(high - low, 2 * reach) for low, high in pairwise(coordinates))


class Layout:
    """`edges` holds only those that there are, by their numbers."""

    def __init__(self, points: tuple[Point, ...], edges: Mapping[int, Side]) -> None:
        self.points, self.edges, self.anchors = points, edges, len(points)
        self.xs, self.ys = (sorted(set(axis)) for axis in zip(*points, strict=True))
        self.is_square = all(not side.nx * side.ny for side in edges.values())
        # Every column has an anchor in every row, and the edges run along them.
        self.is_grid = self.is_square and len(self.xs) * len(self.ys) == self.anchors
        self.distances = {number: min(map(side.distance, points)) for number, side in edges.items()}
        self.nearest = min(self.distances.values(), default=math.inf)
        self._parts: dict[Indices, Layout] = {}

    def part(self, indices: Indices) -> Layout:
        if len(indices) == self.anchors:
            return self
        if indices not in self._parts:
            self._parts[indices] = Layout(tuple(self.points[index] for index in indices), self.edges)
        return self._parts[indices]

    def tightened(self, reach: float) -> Layout:
        """A layout whose failure areas of this reach are the same, and which more runs share."""
        return self

    def outlook(self, edge: int) -> object:
        """The same for two edges that the anchors face alike."""
        return edge

    @cached_property
    def centroid(self) -> Point:
        xs, ys = zip(*self.points, strict=True)
        return math.fsum(xs) / self.anchors, math.fsum(ys) / self.anchors

    @cached_property
    def offsets(self) -> list[Point]:
        x0, y0 = self.centroid
        return [(round(x - x0, 12), round(y - y0, 12)) for x, y in self.points]

    @cached_property
    def inertia(self) -> tuple[float, float, float]:
        """The sums of x², y² and xy about the centroid."""
        xx, yy, xy = (math.fsum(o[i] * o[j] for o in self.offsets) for i, j in ((0, 0), (1, 1), (0, 1)))
        return xx, yy, xy

    @cached_property
    def _neighbours(self) -> list[tuple[int, int]]:
        """The pairs among which every anchor's nearest is found."""
        if not self.is_grid:
            return list(combinations(range(self.anchors), 2))
        rows = len(self.ys)
        return [(i, i + 1) for i in range(self.anchors) if (i + 1) % rows] + [
            (i, i + rows) for i in range(self.anchors - rows)
        ]

    @cached_property
    def closest_pair(self) -> tuple[Point, Point]:
        return min(((self.points[i], self.points[j]) for i, j in self._neighbours), key=lambda pair: math.dist(*pair))

    @cached_property
    def spacing(self) -> float:
        return math.dist(*self.closest_pair) if self.anchors > 1 else math.inf

    @cached_property
    def _turns(self) -> dict[int, float]:
        """The angle that sets each edge along an axis."""
        quarter = math.pi / 2
        return {n: round(-math.atan2(side.ny, side.nx) % quarter, 10) for n, side in self.edges.items()}

    @cached_property
    def bunches(self) -> list[tuple[float, float, Indices]]:
        """Each set of anchors linked by gaps up to the first figure, and parted from the rest by the second."""
        if self.is_square:
            frames = [self.points]
        else:
            frames = [tuple(turned(p, turn) for p in self.points) for turn in set(self._turns.values())]
        gaps = sorted((round(min(_gap(f[i], f[j]) for f in frames), 8), i, j) for i, j in self._neighbours)
        owner = list(range(self.anchors))
        members = {index: [index] for index in owner}
        since, found = dict.fromkeys(owner, 0.0), []
        for gap, i, j in gaps:
            if owner[i] == owner[j]:
                continue
            small, large = sorted((owner[i], owner[j]), key=lambda key: len(members[key]))
            found += [(since[key], gap, tuple(sorted(members[key]))) for key in (small, large) if since[key] < gap]
            for index in members[small]:
                owner[index] = large
            members[large] += members.pop(small)
            since[large] = gap
        return [*found, (since[owner[0]], math.inf, tuple(range(self.anchors)))]

    @cached_property
    def unbounded(self) -> Layout:
        """The same anchors with every edge far away, though still along its own direction."""
        return Layout(self.points, {n: side._replace(offset=side.offset + 1e3) for n, side in self.edges.items()})

    @property
    def widest_gap(self) -> float:
        """Between neighbours."""
        return self.bunches[-1][0]

    def covered(self, reach: float) -> tuple[float, ...]:
        """For a grid: what the squares cover ahead of, between and behind the anchors, along x and then along y."""
        c1, c2, c3, c4 = (min(margin, reach) for margin in self._margins)
        return c1, _span(self.xs, reach), c3, c2, _span(self.ys, reach), c4

    @cached_property
    def _margins(self) -> tuple[float, ...]:
        return _margins(self.points, list(self.edges.values()))

    def outlines(self, reach: float, turn: float = 0.0) -> list[list[Point]]:
        """Polygons that do not overlap, and together make the area of `cover`."""
        boxes = plane.union_of_squares([turned(point, turn) for point in self.points], reach)
        whole = ([turned(corner, -turn) for corner in plane.corners(box)] for box in boxes)
        return [list(plane.clip(polygon, self.edges.values())) for polygon in whole]

    def _cover(self, reach: float, turn: float) -> Cover:
        area = math.fsum(map(plane.area, self.outlines(reach, turn)))
        if not turn:
            return Cover(area, self._margins)
        bounds = [Side(*turned(side, turn), side.offset) for side in self.edges.values()]
        return Cover(area, _margins([turned(point, turn) for point in self.points], bounds), turn)


class GridLayout(Layout):
    """Evenly spaced, or the perimeter of such. Its points are listed only if they are needed."""

    is_square = True

    def __init__(self, nx: int, ny: int, sx: float, sy: float, perimeter: bool, margins: tuple[float, ...]) -> None:
        self._shape, self._to_edges, self._parts = (nx, ny, sx, sy, perimeter), margins, {}
        hollow = max(nx - 2, 0) * max(ny - 2, 0) if perimeter else 0
        self.anchors, self.is_grid = nx * ny - hollow, not hollow
        self.spacing = min(sx or math.inf, sy or math.inf)
        self.distances = {number: margin for number, margin in enumerate(margins, 1) if margin < math.inf}
        self.nearest = min(margins)
        self.edges = {
            number: Side(*AXES[number - 1], round(((nx - 1) * sx if number % 2 else (ny - 1) * sy) / 2, 9) + margin)
            for number, margin in self.distances.items()
        }

    @cached_property
    def points(self) -> tuple[Point, ...]:  # type: ignore[override]
        return _ordered(plane.grid(*self._shape))

    @cached_property
    def xs(self) -> list[float]:  # type: ignore[override]
        return sorted({x for x, _ in self.points})

    @cached_property
    def ys(self) -> list[float]:  # type: ignore[override]
        return sorted({y for _, y in self.points})

    def tightened(self, reach: float) -> Layout:
        """Once two areas are clear of each other, a wider gap changes nothing."""
        (nx, ny, sx, sy, perimeter), clear = self._shape, 2.01 * reach
        return grid_layout(nx, ny, min(sx, clear), min(sy, clear), perimeter, self._to_edges)

    def outlook(self, edge: int) -> object:
        return edge % 2, self._to_edges[edge - 1]


grid_layout = lru_cache(256)(GridLayout)


def _ordered(points: Iterable[Point]) -> tuple[Point, ...]:
    return tuple(sorted([(round(x, 9), round(y, 9)) for x, y in points]))


def _margins(points: Sequence[Point], bounds: Sequence[Side]) -> tuple[float, ...]:
    clear = [(side, min(map(side.distance, points))) for side in bounds]
    return tuple(
        min((gap / cos for side, gap in clear if (cos := side.nx * dx + side.ny * dy) > ROUND_OFF), default=math.inf)
        for dx, dy in AXES
    )


@lru_cache(4096)
def cover(layout: Layout, reach: float) -> Cover:
    """With slanted edges the squares are set along each nearby one in turn, and the least area is kept."""
    if layout.is_grid:
        c1, sx, c3, c2, sy, c4 = layout.covered(reach)
        return Cover((c1 + sx + c3) * (c2 + sy + c4), layout._margins)
    near = {turn for number, turn in layout._turns.items() if layout.distances[number] < math.sqrt(2) * reach}
    turns = {0.0} if layout.is_square else near or set(layout._turns.values())
    covers = (layout._cover(reach, turn) for turn in sorted(turns))
    return min(covers, key=lambda each: (round(each.area, 9), sorted(each.margins)))


@lru_cache(1024)
def clusters(layout: Layout, reach: float) -> list[Layout]:
    """The groups whose failure areas overlap."""
    limit = 2 * reach * (1 - 1e-7)
    return [layout.part(indices) for linked, parted, indices in layout.bunches if linked < limit <= parted]


@lru_cache(1024)
def crowds(layout: Layout, reach: float) -> list[Layout]:
    """The bunches within a group that have less area for each anchor than the group has, edges apart."""

    def room(part: Layout) -> float:
        return cover(part.unbounded, reach).area / part.anchors

    found = []
    for group in clusters(layout, reach):
        if inner := [group.part(indices) for _, _, indices in group.bunches[:-1] if len(indices) > 1]:
            average = room(group) * (1 - 1e-7)
            found += [part for part in inner if room(part) < average]
    return found


@lru_cache(1024)
def outer_parts(layout: Layout) -> list[Layout]:
    """The outermost row toward each side, and each anchor that may be the worst placed."""
    normals = AXES if layout.is_square else [(side.nx, side.ny) for side in layout.edges.values()]
    rows = []
    for nx, ny in normals:
        ahead = [nx * x + ny * y for x, y in layout.points]
        front = max(ahead) - 1e-6
        rows.append(tuple(index for index, each in enumerate(ahead) if each > front))
    alone: Iterable[int] = range(layout.anchors)
    if layout.is_grid:
        alone = {index for row in rows for index in (row[0], row[-1])}
    return [layout.part(indices) for indices in dict.fromkeys([*rows, *((index,) for index in alone)])]


@lru_cache(256)
def layout_of(points: tuple[Point, ...], margins: tuple[float, ...] = (), outline: tuple[Point, ...] = ()) -> Layout:
    """The concrete ends at `margins` from the outer anchors, toward edges 1 to 4, or else at a convex `outline`."""
    ordered = _ordered(points)
    if outline:
        bounds = sorted(plane.sides(outline), key=lambda side: round(math.atan2(side.ny, side.nx), 9) % math.tau)
        return Layout(ordered, dict(enumerate(bounds, 1)))
    edges = {
        number: Side(nx, ny, max(nx * x + ny * y for x, y in ordered) + margin)
        for number, ((nx, ny), margin) in enumerate(zip(AXES, margins, strict=False), 1)
        if margin < math.inf
    }
    return Layout(ordered, edges)


__getattr__ = moved.names_of(__name__)
