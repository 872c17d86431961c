"""Which anchors pull together, so that close anchors are not all checked under the largest tension."""

from functools import lru_cache
from itertools import pairwise

from sismocalc.anchorage.sweep import Item
from sismocalc.codes.aci318.layout import EDGES
from sismocalc.codes.aci318.tensioned import Tensions
from sismocalc.core import Sheet

SECTOR = 10
# The sets of anchors to be tried grow with the square of their count.
MOST_ANCHORS = 9
_EDGE_INPUTS = (*EDGES, "outline")


class Sectors(Tensions):
    """The earthquake's directions in sectors, each anchor taking the larger of its tensions at a sector's ends."""

    def __init__(self, *items: Item, near_edges: bool = True) -> None:
        self.items, self.near_edges = items, near_edges

    def states(self) -> list[tuple[float, ...]]:
        turn = 90 if self.items[0].is_symmetric and not self.near_edges else 360
        ends = [[item.tensions(degree).forces for degree in range(0, turn + 1, SECTOR)] for item in self.items]
        found = [[max(0.0, *both) for both in zip(*sector, strict=True)] for each in ends for sector in pairwise(each)]
        largest, anchors = max(map(max, found)), self.items[0].group.anchors
        order = sorted(range(len(anchors)), key=lambda index: [round(each, 9) for each in anchors[index]])
        return (
            list(dict.fromkeys(tuple(round(state[i] / largest, 9) for i in order) for state in found))
            if largest
            else []
        )


_sectors = lru_cache(32)(Sectors)


def tensions(sheet: Sheet) -> Sectors | None:
    """Under a unit force, so that rows that differ in weight alone share them."""
    known, item = sheet.result.quantities, sheet.result.offered(Item)
    if item is None or not 1 < known["n"] <= MOST_ANCHORS or not (Fh := known["Fh"]):
        return None
    weights = dict.fromkeys((round(known["P_min"] / Fh, 9), round(known["P_max"] / Fh, 9)))
    items = [Item(item.group, item.centre, 1.0, P, item.method, item.mount) for P in weights]
    return _sectors(*items, near_edges=not sheet.result.inputs.keys().isdisjoint(_EDGE_INPUTS))
