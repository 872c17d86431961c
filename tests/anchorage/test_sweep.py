import math
import random

import numpy as np
import pytest
from ezanchor.equipment import Equipment
from scipy.optimize import nnls

from sismocalc.anchorage.group import Footprint, Group, Load, Overturns, Spins, grid
from sismocalc.anchorage.sweep import Item, largest_shear, largest_tension, peak_compression, peak_shear, peak_tension

LAYOUTS = {
    "box": (grid(2, 2, 1.0, 2.0), Footprint(-0.5, -1.0, 0.5, 1.0), (0.0, 0.0, 1.1)),
    "skid": (grid(3, 6, 0.7, 0.6, perimeter=True), Footprint(-0.8, -1.6, 0.8, 1.6), (0.2, -0.4, 1.4)),
    "ell": (((0, 0), (2, 0), (2, 0.6), (0.7, 0.6), (0.7, 1.5), (0, 1.5)), Footprint(-0.1, -0.1, 2.1, 1.6), (0.6, 0.7, 1.3)),
    "tripod": (((0, 0), (1.2, 0.1), (0.4, 0.9)), Footprint(0, 0, 1.2, 0.9), (0.7, 0.3, 0.8)),
}  # fmt: skip


@pytest.mark.parametrize("method", ["elastic", "rigid-base"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_agrees_with_ezanchor(layout, method):
    anchors, base, (x, y, z) = LAYOUTS[layout]
    theirs = Equipment(layout, Sds=1.2, Ip=1.5, h=10, z=10, ap=1, Rp=2.5, omega=2, weight=8000, CGz=z, CGx=x, CGy=y)
    theirs.add_footprint(base.left, base.bottom, base.right - base.left, base.top - base.bottom)
    for anchor in anchors:
        theirs.add_anchor(*anchor)
    theirs.solve(on_stilt=method == "elastic")
    ours = Item(Group(anchors, base), (x, y, z), theirs.Emh * 8000, theirs.weight_factor * 8000, method)
    # It looks at whole degrees only, so it may fall a little short of the peak.
    for peak, values in ((peak_tension(ours), theirs.T_max), (peak_shear(ours), theirs.V_max)):
        assert max(values.values()) * (1 - 1e-9) <= peak.force <= max(values.values()) * 1.0005
    if method == "elastic":
        assert peak_compression(ours).force == pytest.approx(-min(theirs.T_min.values()), rel=5e-4)


def seeded(seed):
    draw = random.Random(seed).uniform
    anchors = tuple((draw(-1, 1), draw(-2, 2)) for _ in range(3 + seed % 9))
    group = Group(anchors, Footprint(-draw(1, 1.3), -draw(2, 2.3), draw(1, 1.3), draw(2, 2.3)))
    force = (draw(-9e3, 9e3), draw(-9e3, 9e3), draw(-6e3, 9e3))
    return group, Load(force, (draw(-0.8, 0.8), draw(-1.5, 1.5), draw(0, 2)))


def unbalanced(load, points, forces):
    """Force and moment of the load, less those of the forces that it hands to the points."""
    moment = np.cross(load.at, load.force) - np.cross([(*point, 0) for point in points], forces).sum(axis=0)
    return np.concatenate([np.array(load.force) - np.sum(forces, axis=0), moment])


@pytest.mark.parametrize("seed", range(40))
def test_elastic_forces_balance_the_load(seed):
    group, load = seeded(seed)
    forces = [(*shear, tension) for shear, tension in zip(group.shears(load), group.elastic(load).forces, strict=True)]
    assert unbalanced(load, group.anchors, forces) == pytest.approx(np.zeros(6), abs=1e-5)


@pytest.mark.parametrize("seed", range(60))
def test_a_rigid_base_balances_with_compression_only_where_it_touches(seed):
    group, load = seeded(seed)
    state = group.bearing(load)
    forces = [(*shear, tension) for shear, tension in zip(group.shears(load), state.forces, strict=True)]
    rest = unbalanced(load, group.anchors, forces)
    touching = [
        corner
        for corner in group.footprint.corners
        if state.pivot and (not any(state.forces) or abs(state.pivot.arm(corner)) < 1e-9)
    ]
    pushes = np.array([(0, 0, -1, -y, x, 0) for x, y in touching] or [(0,) * 6], dtype=float)
    assert min(state.forces) >= 0
    assert nnls(pushes.T, rest)[1] < 1e-5


@pytest.mark.parametrize("method", ["elastic", "rigid-base"])
@pytest.mark.parametrize("mount", ["floor", "wall", "ceiling"])
@pytest.mark.parametrize("seed", range(6))
def test_no_direction_exceeds_the_largest_forces_and_one_comes_near(seed, mount, method):
    """Every other group is symmetric, and is then searched over a quarter turn."""
    (group, load), draw = seeded(seed), random.Random(seed).uniform
    centre = load.at
    if seed % 2:
        group, centre = Group(grid(2, 3, draw(0.2, 2), draw(0.2, 2)), Footprint(-1.2, -2.1, 1.2, 2.1)), (0, 0, 1.5)
    items = [Item(group, centre, 8e3, P, method, mount) for P in (draw(-4e3, 2e3), 5e3)]
    directions = [(item, half / 2) for item in items for half in range(720)]
    tension = max(max(item.tensions(direction).forces) for item, direction in directions)
    shear = max(max(item.shears(direction)) for item, direction in directions)
    assert tension * (1 - 1e-9) <= largest_tension(items) <= tension * 1.005
    assert shear * (1 - 1e-9) <= largest_shear(items) <= shear * 1.0001


@pytest.mark.parametrize("seed", range(12))
def test_the_customary_pivot_balances_its_moment_and_bounds_the_exact_base(seed):
    group, load = seeded(seed)
    item = Item(group, load.at, 9e3, load.force[2] / 2 - 1e3, "rigid-base")
    peak = peak_tension(item)
    state, worst = item.tensions(peak.direction), item.load(peak.direction)
    if peak.force and state.pivot:
        rest = unbalanced(worst, group.anchors, [(0, 0, tension) for tension in state.forces])
        about_pivot = rest[3:] - np.cross((*state.pivot.point, 0), rest[:3])
        nx, ny = state.pivot.normal
        assert about_pivot @ (ny, -nx, 0) == pytest.approx(0, abs=1e-5)
    exact = max(max(group.bearing(item.load(degree)).forces) for degree in range(0, 360, 5))
    assert peak.force >= exact * (1 - 1e-6)


def test_the_worst_direction_of_a_box_is_skew():
    item = Item(Group(*LAYOUTS["box"][:2]), (0, 0, 1), 1000, 1000)
    peak = peak_tension(item)
    assert peak.force == pytest.approx(1000 * math.hypot(1 / 2, 1 / 4) - 250)
    assert peak.direction == pytest.approx(math.degrees(math.atan(1 / 2)), abs=0.01)
    assert peak.anchor == 0
    assert peak.envelope[0] == pytest.approx(250)


def test_a_wall_cabinet_matches_its_closed_form():
    anchors = grid(2, 2, 0.6, 0.8)
    item = Item(Group(anchors, Footprint.around(anchors)), (0, 0, 0.2), 900, 1200, mount="wall")
    assert peak_tension(item).force == pytest.approx(1200 * 0.2 / 1.6 + 900 * math.hypot(1 / 4, 0.2 / 1.2))
    assert anchors[peak_tension(item).anchor][1] > 0
    assert peak_shear(item).force == pytest.approx(math.hypot(900, 1200) / 4)


def test_an_item_under_a_slab_hangs_from_its_anchors():
    anchors = grid(2, 2, 1, 1)
    item = Item(Group(anchors, Footprint.around(anchors)), (0, 0, 0.3), 0, 1000, "rigid-base", "ceiling")
    assert peak_tension(item).force == pytest.approx(250)


@pytest.mark.parametrize("method", ["elastic", "rigid-base"])
def test_one_row_of_anchors_on_its_own_is_a_mechanism(method):
    anchors = grid(3, 1, 0.5, 0)
    with pytest.raises(Overturns):
        peak_tension(Item(Group(anchors, Footprint.around(anchors)), (0, 0, 1), 1000, 0, method))


def test_one_anchor_cannot_take_torsion():
    with pytest.raises(Spins):
        peak_shear(Item(Group(((0, 0),), Footprint(-1, -1, 1, 1)), (0.2, 0, 1), 1000, 0, "rigid-base"))


@pytest.mark.parametrize("mount", ["floor", "wall", "ceiling"])
@pytest.mark.parametrize("method", ["elastic", "rigid-base"])
@pytest.mark.parametrize("seed", range(6))
def test_no_direction_is_worse_than_the_peak(seed, method, mount):
    group, load = seeded(seed)
    item = Item(group, load.at, 9e3 / (1 + seed), load.force[2], method, mount)
    for peak in (peak_tension(item), peak_shear(item)):
        assert peak.force == pytest.approx(max(peak.envelope), rel=5e-3)
        assert peak.force >= max(peak.envelope) - 1e-4
