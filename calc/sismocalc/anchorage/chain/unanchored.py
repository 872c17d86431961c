"""What the chain's item would do without its anchors."""

from sismocalc.anchorage import loose
from sismocalc.anchorage.geometry import SECTION, read_group
from sismocalc.core import LENGTH, Quantity, Sheet, Text
from sismocalc.model import Demand

STANDING = ("floor", "top")
FRICTION = loose.FRICTION.but(
    when={"mount": STANDING}, section=SECTION, help=Text("No alivia los anclajes.", "It does not relieve the anchors.")
)


def _nearest_edge(sheet: Sheet) -> Quantity:
    if sheet.choice("mount") == "top":
        return sheet.number("be")
    group, (x, y, _) = sheet.once(read_group)
    return Quantity(group.footprint.clearance((x, y)), LENGTH)


def work(sheet: Sheet, demand: Demand) -> None:
    if sheet.choice("mount") not in STANDING:
        sheet.say(
            Text(
                "No aplica: el elemento cuelga de sus anclajes.", "It does not apply: the item hangs from its anchors."
            )
        )
        return
    if demand.floor is None or demand.Fpv is None:
        sheet.say(
            Text("No se sabe: falta la aceleración del piso.", "Not known: the floor's acceleration is not given.")
        )
        return
    sheet.result.steps += demand.floor.work.steps
    sheet.result.quantities |= demand.floor.work.quantities
    Fi = loose.inertia(sheet, demand.floor.acceleration, demand.Wp)
    if not loose.work(sheet, Fi, demand.Wp, demand.Fpv, lambda: _nearest_edge(sheet)).moves:
        # Only a finding that it stays put could mislead.
        if sheet.has("mu"):
            loose.warn_of_friction(sheet, demand.friction)
        sheet.result.warnings += demand.floor.work.warnings
    sheet.result.assumptions += demand.floor.work.assumptions
