"""Statics of a rigid item on a group of equal anchors, under one load.

The anchors lie in the x-y plane and z points away from the concrete. Tension is positive.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from sismocalc.codes import _plane as plane
from sismocalc.codes._plane import Point as Point
from sismocalc.codes._plane import Side
from sismocalc.codes._plane import grid as grid

Vector = tuple[float, float, float]

ROUND_OFF = 1e-9


class Mechanism(ValueError):
    """The layout cannot balance the load: the item would turn freely."""


class Overturns(Mechanism):
    """No anchor has a lever arm against the overturning moment."""


class Spins(Mechanism):
    """A single anchor cannot resist torsion."""


class Load(NamedTuple):
    force: Vector
    at: Vector


class Footprint(NamedTuple):
    """What bears on the concrete: a rectangle, or the convex `outline` within it. It holds every anchor."""

    left: float
    bottom: float
    right: float
    top: float
    outline: tuple[Point, ...] = ()

    @classmethod
    def around(cls, points: Sequence[Point]) -> "Footprint":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> tuple[Point, ...]:
        """Anticlockwise."""
        return self.outline or plane.corners((self.left, self.bottom, self.right, self.top))

    @property
    def sides(self) -> list[Side]:
        """Each runs from the corner of the same index to the next."""
        if self.outline:
            return plane.sides(self.outline)
        return [Side(0, -1, -self.bottom), Side(1, 0, self.right), Side(0, 1, self.top), Side(-1, 0, -self.left)]

    def rays(self, corner: int) -> tuple[Point, Point]:
        """The unit directions of the two sides that leave a corner."""
        before, after = self.sides[corner - 1], self.sides[corner]
        return (before.ny, -before.nx), (-after.ny, after.nx)

    def clearance(self, point: Point) -> float:
        """To the nearest side; negative outside."""
        if self.outline:
            return clean(min(side.distance(point) for side in self.sides))
        x, y = point
        return clean(min(y - self.bottom, self.right - x, self.top - y, x - self.left))

    def holds(self, point: Point) -> bool:
        return self.clearance(point) >= 0


class Pivot(NamedTuple):
    """The line that the item tips about: a point on it, and the unit normal toward the side that lifts."""

    point: Point
    normal: Point

    def arm(self, point: Sequence[float]) -> float:
        return (point[0] - self.point[0]) * self.normal[0] + (point[1] - self.point[1]) * self.normal[1]

    def across(self, load: Load) -> float:
        """The part of the in-plane force that pushes toward the line."""
        return -load.force[0] * self.normal[0] - load.force[1] * self.normal[1]

    def moment(self, load: Load) -> float:
        """Positive when it lifts the item."""
        return self.across(load) * load.at[2] + load.force[2] * self.arm(load.at)


class Tensions(NamedTuple):
    """Each anchor's axial force. Without a pivot the group bent about its centroid."""

    forces: tuple[float, ...]
    pivot: Pivot | None = None


class Group:
    def __init__(self, anchors: tuple[Point, ...], footprint: Footprint) -> None:
        self.anchors, self.footprint = anchors, footprint

    @cached_property
    def centroid(self) -> Point:
        xs, ys = zip(*self.anchors, strict=True)
        return math.fsum(xs) / len(xs), math.fsum(ys) / len(ys)

    @cached_property
    def offsets(self) -> tuple[Point, ...]:
        x0, y0 = self.centroid
        return tuple([(clean(x - x0), clean(y - y0)) for x, y in self.anchors])

    @cached_property
    def inertia(self) -> Vector:
        """The sums of x², y² and xy about the centroid."""
        return _second_moments(self.offsets)

    @cached_property
    def in_line(self) -> bool:
        return _solve(self.inertia, 0, 0) is None

    @cached_property
    def is_symmetric(self) -> bool:
        """With its base, about both axes through the centroid."""
        x0, y0 = self.centroid
        for points in (self.offsets, [(x - x0, y - y0) for x, y in self.footprint.corners]):
            placed = {(round(x / ROUND_OFF), round(y / ROUND_OFF)) for x, y in points}
            if not all((-x, y) in placed and (x, -y) in placed for x, y in placed):
                return False
        return True

    def bending(self, load: Load) -> Point:
        """The moments about the centroid that lift the +x side and the +y side."""
        (fx, fy, fz), (x, y, z), (x0, y0) = load.force, load.at, self.centroid
        return fz * clean(x - x0) - fx * z, fz * clean(y - y0) - fy * z

    def torsion(self, load: Load) -> float:
        """Anticlockwise about the centroid."""
        (fx, fy, _), (x, y, _), (x0, y0) = load.force, load.at, self.centroid
        return fy * clean(x - x0) - fx * clean(y - y0)

    def shears(self, load: Load) -> tuple[Point, ...]:
        """The force on each anchor: an equal share, plus torsion in proportion to its distance from the centroid."""
        n, polar, torsion = len(self.anchors), self.inertia[0] + self.inertia[1], self.torsion(load)
        if not polar and abs(torsion) > _negligible(load):
            raise Spins
        twist = torsion / polar if polar else 0.0
        vx, vy = load.force[0] / n, load.force[1] / n
        return tuple([(vx - twist * y, vy + twist * x) for x, y in self.offsets])

    def gradient(self, load: Load) -> Point:
        """How fast the elastic anchor force grows along x and along y."""
        mx, my = self.bending(load)
        if solved := _solve(self.inertia, mx, my):
            return solved
        # Anchors in one line resist only the moment that acts along it.
        sxx, syy, sxy = self.inertia
        gx, gy = (mx / (sxx + syy), my / (sxx + syy)) if sxx + syy else (0.0, 0.0)
        if math.hypot(sxx * gx + sxy * gy - mx, sxy * gx + syy * gy - my) > _negligible(load):
            raise Overturns
        return gx, gy

    def elastic(self, load: Load) -> Tensions:
        """The group bends about its centroid, and each support takes tension or compression."""
        gx, gy = self.gradient(load)
        share = load.force[2] / len(self.anchors)
        return Tensions(tuple([share + gx * x + gy * y for x, y in self.offsets]))

    def arms(self, pivot: Pivot) -> list[float]:
        return [clean(pivot.arm(anchor)) for anchor in self.anchors]

    def tipped(self, load: Load, pivot: Pivot) -> Tensions:
        """Tension in proportion to the distance from the pivot."""
        arms, moment = self.arms(pivot), pivot.moment(load)
        if moment <= _negligible(load):
            return Tensions((0.0,) * len(arms), pivot)
        squares = sum(arm * arm for arm in arms)
        if not squares:
            raise Overturns
        return Tensions(tuple(moment * arm / squares for arm in arms), pivot)

    def pivot_ahead(self, direction: Point) -> Pivot:
        """The line square to a unit direction, through the footprint's leading corner."""
        dx, dy = direction
        corner = max(self.footprint.corners, key=lambda corner: corner[0] * dx + corner[1] * dy)
        return Pivot(corner, (-dx, -dy))

    @cached_property
    def edges(self) -> list[Pivot]:
        return [self.pivot_ahead((side.nx, side.ny)) for side in self.footprint.sides]

    @cached_property
    def corner_rays(self) -> list[tuple[Point, tuple[Point, Point]]]:
        return [(corner, self.footprint.rays(index)) for index, corner in enumerate(self.footprint.corners)]

    def bearing(self, load: Load) -> Tensions:
        """A rigid base that may bear on an edge, on a corner or nowhere, in full equilibrium.

        Of the ways to move without entering the concrete, the true one stores the most energy in the anchors.
        """
        edges = sorted(self.edges, key=lambda edge: -edge.moment(load))
        states = [self.tipped(load, pivot) for pivot in (*edges, *self._corner_pivots(load))]
        if self._lifts_off(load):
            states.append(self.elastic(load))
        return max(states, key=lambda state: sum(force * force for force in state.forces))

    def _corner_pivots(self, load: Load) -> Iterator[Pivot]:
        for corner, rays in self.corner_rays:
            moments = _second_moments([(x - corner[0], y - corner[1]) for x, y in self.anchors])
            slope = _solve(moments, Pivot(corner, (1, 0)).moment(load), Pivot(corner, (0, 1)).moment(load))
            if slope and all(slope[0] * ux + slope[1] * uy > 0 for ux, uy in rays):
                size = math.hypot(*slope)
                yield Pivot(corner, (slope[0] / size, slope[1] / size))

    def _lifts_off(self, load: Load) -> bool:
        slope = _solve(self.inertia, *self.bending(load))
        if slope is None:
            return False
        share, (x0, y0) = load.force[2] / len(self.anchors), self.centroid
        return all(share + slope[0] * (x - x0) + slope[1] * (y - y0) > 0 for x, y in self.footprint.corners)


def clean(length: float) -> float:
    return 0.0 if abs(length) < ROUND_OFF else length


def _negligible(load: Load) -> float:
    """A moment that only round-off could have made."""
    return ROUND_OFF * math.hypot(*load.force)


def _second_moments(points: Sequence[Point]) -> Vector:
    return (
        math.fsum([x * x for x, _ in points]),
        math.fsum([y * y for _, y in points]),
        math.fsum([x * y for x, y in points]),
    )


def _solve(moments: Vector, mx: float, my: float) -> Point | None:
    sxx, syy, sxy = moments
    determinant = sxx * syy - sxy * sxy
    if determinant <= ROUND_OFF * (sxx + syy) ** 2:
        return None
    return (mx * syy - my * sxy) / determinant, (my * sxx - mx * sxy) / determinant
