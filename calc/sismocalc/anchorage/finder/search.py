"""The lightest anchors that pass, by their count, diameter and embedment."""

import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from sismocalc import registry
from sismocalc.anchorage.finder import space
from sismocalc.anchorage.finder.space import Inputs, Layout
from sismocalc.anchorage.finder.trials import Changes, Trial, Trials
from sismocalc.codes.aci318 import sizing
from sismocalc.codes.aci318.catalogue import BOLTS
from sismocalc.core import Result
from sismocalc.core.links import input_text

OFFERED = 3
# Splitting and the narrow-member rule can make a deeper anchor a weaker one, though not by more than this.
_NEAR_MISS = 1.3
_SURFACES = {"breakout", "pryout", "bond", "interaction"}
_WORSE_WHEN_DEEP = {"blowout", "spacing"}
# If the thickest anchor at its deepest is far from meeting one of these, so is every other.
_NO_THINNER_HELPS = {"steel_tension", "steel_shear", "steel_bending", "breakout", "pryout", "bond", "edge_breakout"}


class Design(NamedTuple):
    """`changes` are as typed."""

    mass: float
    anchors: int
    changes: Mapping[str, str]


def reread(typed: Inputs, changes: Inputs) -> Result | None:
    """None if anything is then missing or refused."""
    read, errors = registry.calculator("anchors.design").read({**typed, **changes})
    return None if errors else read


def _as_typed(changes: Changes) -> dict[str, str]:
    return {name: input_text(value) for name, value in changes.items()}


class Search:
    """Over the table's bolts, for a case that may or may not have an anchor of its own."""

    def __init__(self, case: Result) -> None:
        self.sizes, self.common = space.sizes(case.inputs), space.any_size(case)
        # Any size will do to be read: each trial brings its own.
        read = reread(case.typed, {**self.common, "size": "M12", "hef": "50 mm"})
        # Under a deck nothing but a product's tests is checked.
        self.trials = Trials(read) if read and read.inputs.get("slab") != "deck-soffit" else None
        self.inputs = read.inputs if read else {}
        self.layouts = space.layouts(self.inputs) if self.trials else []
        self._tried: dict[tuple[int, str, float], Trial] = {}

    def _trial(self, layout: Layout, size: str, hef: float) -> Trial:
        key = (layout.anchors, size, hef)
        if key not in self._tried and self.trials:
            self._tried[key] = self.trials.run(layout.changes, sizing.dimensions(size, hef))
        return self._tried[key]

    def shallowest(self, layout: Layout, size: str, depths: Sequence[float]) -> float | None:
        def passes(hef: float) -> bool:
            return not self._trial(layout, size, hef).failures

        if not depths:
            return None
        if failures := self._trial(layout, size, depths[-1]).failures:
            if not self._shallower_may_pass(failures):
                return None
            # Every fourth, from the deepest, until one passes: the shallowest is then found below it.
            top = next((index for index in range(len(depths) - 2, -1, -4) if passes(depths[index])), None)
            if top is None:
                return None
            depths = depths[: top + 1]
        return depths[bisect_left(depths, True, hi=len(depths) - 1, key=passes)]

    def _shallower_may_pass(self, failures: Mapping[str, float]) -> bool:
        rest = {name: ratio for name, ratio in failures.items() if name not in _WORSE_WHEN_DEEP}
        if len(rest) < len(failures):
            rest.pop("interaction", None)
        near = rest.keys() <= _SURFACES and max(rest.values(), default=0) < _NEAR_MISS
        return not rest or (near and not sizing.deeper_is_stronger(self.inputs))

    def _is_hopeless(self, layout: Layout) -> bool:
        fitting = [(size, depths[-1]) for size in self.sizes if (depths := space.depths(self.inputs, size))]
        if not fitting or not self.trials:
            return True
        trial = self._trial(layout, *fitting[-1])
        # A thinner anchor may count as a deep one, and take less force.
        least = min(self.trials.force(sizing.dimensions(*each)) or math.inf for each in fitting)
        worst = max((ratio for name, ratio in trial.failures.items() if name in _NO_THINNER_HELPS), default=0)
        return worst * least > _NEAR_MISS * trial.force > 0

    def _design(self, layout: Layout, size: str, hef: float) -> Design:
        dimensions = sizing.dimensions(size, hef)
        own = {"size": size, "hef": dimensions["hef"]}
        if self.inputs.get("head") == "hooked":
            own["eh"] = dimensions["eh"]
        mass = space.mass(layout.anchors, dimensions["da"], hef)
        return Design(mass, layout.anchors, {**self.common, **_as_typed({**layout.changes, **own})})

    def lightest(self, layouts: Sequence[Layout], most: int = OFFERED) -> list[Design]:
        """Each count and diameter at its least embedment. Nothing heavier than those already in hand is tried."""
        found: list[Design] = []
        for layout in layouts:
            if not found and self._is_hopeless(layout):
                continue
            for size in self.sizes:
                da, limit = BOLTS.number(size, "da") / 1e3, found[-1].mass if len(found) == most else math.inf
                light = [hef for hef in space.depths(self.inputs, size) if space.mass(layout.anchors, da, hef) < limit]
                if hef := self.shallowest(layout, size, light):
                    found = sorted([*found, self._design(layout, size, hef)], key=lambda each: each.mass)[:most]
        return found

    def thinnest(self, sizes: Sequence[str]) -> tuple[str, float] | None:
        """In the layout given."""
        found = ((size, self.shallowest(self.layouts[0], size, sizing.depths(self.inputs, size))) for size in sizes)
        return next(((size, hef) for size, hef in found if hef), None) if self.layouts else None


def _more_of_the_same(case: Result) -> list[Design]:
    """The fewest anchors of the product in hand that pass."""
    read = reread(case.typed, {}) if case.inputs.get("basis") == "report" else None
    if read is None:
        return []
    trials, inputs = Trials(read), read.inputs
    for anchors, changes in space.layouts(inputs)[1:]:
        if not trials.run(changes, {}).failures:
            return [Design(space.mass(anchors, inputs["da"], inputs["hef"]), anchors, _as_typed(changes))]
    return []


def designs(case: Result) -> list[Design]:
    """The lightest and, where they are not among them, the lightest with the product in hand and in the layout given."""
    search = Search(case)
    kept = [*_more_of_the_same(case), *search.lightest(search.layouts[:1], 1)]
    others = [design for design in search.lightest(search.layouts) if design not in kept]
    return sorted([*kept, *others], key=lambda design: design.mass)
