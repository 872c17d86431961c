"""The worst anchor of a group over every horizontal direction of the earthquake."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from sismocalc.anchorage.group import ROUND_OFF, Footprint, Group, Load, Pivot, Point, Tensions, Vector, clean

DEGREES, _QUARTER = range(360), range(91)
# Nearest first, so that a flat envelope keeps its whole degree.
_NEARBY = sorted(range(-9, 10), key=abs)


class Item(NamedTuple):
    """A rigid item under a horizontal force Fh and a net downward force P, both at its centre of mass.

    On a floor or under a slab, x and y are horizontal. On a wall, x runs along it and y points up.
    Directions are degrees from x: toward y, or away from the wall.
    """

    group: Group
    centre: Vector
    Fh: float
    P: float
    method: str = "elastic"
    mount: str = "floor"

    @property
    def eccentricity(self) -> Point:
        """From the anchors' centroid to the centre of mass."""
        x0, y0 = self.group.centroid
        return clean(self.centre[0] - x0), clean(self.centre[1] - y0)

    @property
    def is_symmetric(self) -> bool:
        """Whether a quarter turn holds every direction that differs."""
        return self.mount != "wall" and self.eccentricity == (0, 0) and self.group.is_symmetric

    def load(self, direction: float) -> Load:
        cos, sin = _unit(direction)
        if self.mount == "wall":
            return Load((self.Fh * cos, -self.P, self.Fh * sin), self.centre)
        return Load((self.Fh * cos, self.Fh * sin, self.P if self.mount == "ceiling" else -self.P), self.centre)

    def tensions(self, direction: float) -> Tensions:
        load = self.load(direction)
        if self.method == "elastic":
            return self.group.elastic(load)
        if self.mount != "floor":
            return self.group.bearing(load)
        # The customary pivot, square to the force. Swept round, it bounds every state in which the base
        # still touches the floor; only a net uplift can take the base off it.
        square = self.group.tipped(load, self.group.pivot_ahead(_unit(direction)))
        if self.P >= 0:
            return square
        return max(square, self.group.bearing(load), key=lambda state: max(state.forces))

    def shears(self, direction: float) -> list[float]:
        return [math.hypot(*shear) for shear in self.group.shears(self.load(direction))]


Forces = Callable[[float], Sequence[float]]


class Envelope(Sequence[float]):
    """The largest force at each whole degree, found when it is asked for."""

    def __init__(self, forces: Forces) -> None:
        self.forces = forces

    def __len__(self) -> int:
        return len(DEGREES)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [max(self.forces(degree)) for degree in DEGREES[index]]
        return max(self.forces(DEGREES[index]))


class Peak(NamedTuple):
    """The largest force, the index of its anchor, and its direction."""

    force: float
    anchor: int
    direction: float
    envelope: Envelope


class _Wave(NamedTuple):
    """Whatever is linear in the load varies with its direction as mean + cos θ · along + sin θ · across."""

    mean: float
    along: float
    across: float

    @classmethod
    def through(cls, at_0: float, at_90: float, at_180: float) -> "_Wave":
        mean = (at_0 + at_180) / 2
        return cls(mean, at_0 - mean, at_90 - mean)

    @property
    def swing(self) -> float:
        return math.hypot(self.along, self.across)

    @property
    def crest(self) -> float:
        return math.degrees(math.atan2(self.across, self.along))

    @property
    def zeros(self) -> tuple[float, ...]:
        if self.swing <= abs(self.mean):
            return ()
        half = math.degrees(math.acos(-self.mean / self.swing))
        return self.crest - half, self.crest + half


def peak_tension(item: Item) -> Peak:
    """Negative when every support stays in compression."""

    def forces(direction: float) -> Sequence[float]:
        return item.tensions(direction).forces

    if item.method == "elastic":
        return _peak(forces, _highest_crests(_waves(forces)))
    degrees = _QUARTER if item.is_symmetric else DEGREES
    if item.group.in_line:
        # It may overturn, or jump from one pivot to another.
        return _peak(forces, [_searched(lambda directions: [max(forces(each)) for each in directions], degrees)])
    directions = [_searched(_customary_tensions(item), degrees)] if item.mount == "floor" else []
    if item.group.footprint.outline:
        # The envelope has a cusp square to each side, which a search by degrees would step over.
        directions += [math.degrees(math.atan2(side.ny, side.nx)) for side in item.group.footprint.sides]
    if item.mount != "floor" or item.P < 0:
        directions += _bearing_directions(item)
    return _peak(forces, directions)


def largest_tension(items: Sequence[Item]) -> float:
    """The highest peak of items that differ in P alone, without its anchor and direction."""
    group, centre, Fh, _, method, mount = items[0]
    if method != "elastic":
        return max(peak_tension(item).force for item in items)
    # The forces of a group that bends add up: those of the weight, and of Fh along x and square to it.
    shaken, weighed = Item(group, centre, Fh, 0.0, method, mount), Item(group, centre, 0.0, 1.0, method, mount)
    swings = list(map(math.hypot, group.elastic(shaken.load(0)).forces, group.elastic(shaken.load(90)).forces))
    units = group.elastic(weighed.load(0)).forces
    return max([item.P * unit + swing for item in items for unit, swing in zip(units, swings, strict=True)])


def peak_compression(item: Item) -> Peak:
    """On a support of a group that bends: a rigid base bears on the concrete instead."""

    def forces(direction: float) -> Sequence[float]:
        return [-force for force in item.group.elastic(item.load(direction)).forces]

    return _peak(forces, _highest_crests(_waves(forces)))


def peak_shear(item: Item) -> Peak:
    if item.mount == "wall":
        # Each shear is the weight's plus a multiple of cos θ, so it is largest at either end.
        return _peak(item.shears, [180])
    return _peak(item.shears, [_within_a_turn(crest) / 2 for crest in _highest_crests(_squared_shears(item))])


def largest_shear(items: Sequence[Item]) -> float:
    """The same for the shear."""
    item = items[0]
    if item.mount == "wall":
        return max(peak_shear(each).force for each in items)
    if item.eccentricity == (0, 0):
        return item.Fh / len(item.group.anchors)
    return math.sqrt(max(wave.mean + wave.swing for wave in _squared_shears(item)))


def _squared_shears(item: Item) -> list[_Wave]:
    """Where the weight shears no anchor, the square of each one's shear is a wave in twice the direction."""
    waves = []
    for (ax, ay), (bx, by) in zip(item.group.shears(item.load(0)), item.group.shears(item.load(90)), strict=True):
        at_0, at_90 = ax * ax + ay * ay, bx * bx + by * by
        waves.append(_Wave((at_0 + at_90) / 2, (at_0 - at_90) / 2, ax * bx + ay * by))
    return waves


def _peak(forces: Forces, directions: Iterable[float]) -> Peak:
    """The worst of these directions. A tie goes to the first from x, and a flat envelope to x itself."""
    ordered = sorted({0.0, *map(_within_a_turn, directions)})
    found = [forces(direction) for direction in ordered]
    worst = _first_largest([max(each) for each in found])
    anchor = _first_largest(found[worst])
    return Peak(found[worst][anchor], anchor, ordered[worst], Envelope(forces))


def _within_a_turn(direction: float) -> float:
    return round(direction % 360.0, 6) % 360


def _waves(linear: Forces) -> list[_Wave]:
    return [_Wave.through(*values) for values in zip(linear(0), linear(90), linear(180), strict=True)]


def _highest_crests(waves: Sequence[_Wave]) -> list[float]:
    top = max(wave.mean + wave.swing for wave in waves)
    return [wave.crest for wave in waves if wave.mean + wave.swing >= top - ROUND_OFF * abs(top)]


def _bearing_directions(item: Item) -> list[float]:
    """While a base bears in one way, each tension is a wave: the worst is at a crest, or where the way changes."""
    group = item.group
    directions = [wave.crest for wave in _waves(lambda at: [edge.moment(item.load(at)) for edge in group.edges])]
    for corner, rays in group.corner_rays:
        directions += _corner_directions(item, corner, rays)
    directions += [wave.crest for wave in _waves(lambda at: group.elastic(item.load(at)).forces)]
    return [90 - abs(90 - direction % 180) for direction in directions] if item.is_symmetric else directions


def _corner_directions(item: Item, corner: Point, rays: Sequence[Point]) -> list[float]:
    """For a base on one corner: each anchor's crest, and where it comes down on an edge or lifts off."""
    arms = [(x - corner[0], y - corner[1]) for x, y in item.group.anchors]
    sxx, syy, sxy = (sum(arm[i] * arm[j] for arm in arms) for i, j in ((0, 0), (1, 1), (0, 1)))
    determinant = sxx * syy - sxy * sxy

    def linear(direction: float) -> list[float]:
        load = item.load(direction)
        mx, my = Pivot(corner, (1, 0)).moment(load), Pivot(corner, (0, 1)).moment(load)
        gx, gy = (mx * syy - my * sxy) / determinant, (my * sxx - mx * sxy) / determinant
        tensions = [gx * x + gy * y for x, y in arms]
        return [*(gx * ux + gy * uy for ux, uy in rays), sum(tensions) - load.force[2], *tensions]

    one_side, other_side, reaction, *tensions = _waves(linear)
    return [*one_side.zeros, *other_side.zeros, *reaction.zeros, *(wave.crest for wave in tensions)]


def _customary_tensions(item: Item) -> Callable[[Sequence[float]], list[float]]:
    """The largest tension about the pivot square to each direction, as `Group.tipped` gives it, with no state built."""
    group, overturning, P = item.group, item.Fh * item.centre[2], item.P
    (x0, y0), (sxx, syy, sxy), (ex, ey), n = group.centroid, group.inertia, item.eccentricity, len(group.anchors)
    corners = [(x - x0, y - y0) for x, y in group.footprint.corners]
    box = Footprint.around(group.offsets).corners
    outer = box if set(box) <= set(group.offsets) else group.offsets

    def tensions(directions: Sequence[float]) -> list[float]:
        units = [(math.cos(angle), math.sin(angle)) for angle in map(math.radians, directions)]
        # From the centroid, how far ahead the pivot is, and the anchor farthest from it.
        pivots = map(max, *[[x * cos + y * sin for cos, sin in units] for x, y in corners])
        anchors = map(min, *[[x * cos + y * sin for cos, sin in units] for x, y in outer])
        return [
            moment * (ahead - last) / (n * ahead * ahead + (sxx * cos + 2 * sxy * sin) * cos + syy * sin * sin)
            if (moment := overturning - P * (ahead - ex * cos - ey * sin)) > 0
            else 0.0
            for (cos, sin), ahead, last in zip(units, pivots, anchors, strict=True)
        ]

    return tensions


def _searched(forces: Callable[[Sequence[float]], list[float]], degrees: range) -> float:
    """The worst whole degree, refined to a thousandth, where no closed form gives it."""
    direction = float(_first_largest(forces(degrees)))
    for step in (0.1, 0.01, 0.001):
        nearby = [direction + k * step for k in _NEARBY]
        direction = nearby[_first_largest(forces(nearby))]
    return direction


def _first_largest(values: Sequence[float]) -> int:
    """Symmetry makes ties; round-off must not break them differently on each machine."""
    largest = max(values)
    tied = largest - ROUND_OFF * abs(largest)
    return next(i for i, value in enumerate(values) if value >= tied)


@lru_cache(512)
def _unit(direction: float) -> tuple[float, float]:
    angle = math.radians(direction)
    return round(math.cos(angle), 15), round(math.sin(angle), 15)
