"""The group's loads and its most loaded anchor's, with the overstrength of ACI 318-19."""

import math
from itertools import product
from typing import NamedTuple

from sismocalc.codes._plane import ROUND_OFF, Point
from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.layout import Layout
from sismocalc.codes.aci318.tensioned import Tensions
from sismocalc.core import FORCE, InputError, Quantity, Sheet, Text, at_most

# A share typed with three figures is still an even share.
ROUNDING = 0.005
_WORST = {
    "N": Text("Tracción del anclaje más cargado", "Tension on the most loaded anchor"),
    "V": Text("Cortante del anclaje más cargado", "Shear on the most loaded anchor"),
}


class Spread(NamedTuple):
    """How an eccentric load grows along x and y, as a fraction of an even share for each metre."""

    gx: float
    gy: float

    def at(self, offset: Point) -> float:
        return self.gx * offset[0] + self.gy * offset[1]


class Load(NamedTuple):
    """`uneven`: eccentricity factors do not describe the load, so any anchor may be the most loaded one.

    `twist` is the most that torsion puts on one anchor, in any direction. `bearers` lists the sets of anchors that
    take everything, if the eccentricity leaves the others idle. `tensions` tells which anchors pull together.
    """

    group: float
    worst: float
    uneven: bool = False
    ex: float = 0.0
    ey: float = 0.0
    twist: float = 0.0
    bearers: tuple[Layout, ...] = ()
    tensions: Tensions | None = None

    @property
    def is_even(self) -> bool:
        """There is a load, and every anchor takes the same."""
        return self.worst > 0 and not (self.uneven or self.ex or self.ey or self.twist)


def spreads(layout: Layout, ex: float, ey: float, *, balanced: bool = False) -> list[Spread]:
    """An eccentricity has no sign, so it is taken to every side. `balanced` drops what anchors in line cannot resist."""
    xx, yy, xy = layout.inertia
    n, determinant, found = layout.anchors, xx * yy - xy * xy, []
    for mx, my in dict.fromkeys(product((ex, -ex), (ey, -ey))):
        if determinant > ROUND_OFF * (xx + yy) ** 2:
            found.append(Spread(n * (mx * yy - my * xy) / determinant, n * (my * xx - mx * xy) / determinant))
        elif polar := xx + yy:
            kept = (xx * mx + xy * my) / polar, (xy * mx + yy * my) / polar
            if not balanced or math.dist(kept, (mx, my)) <= ROUNDING * math.hypot(mx, my):
                found.append(Spread(n * kept[0] / polar, n * kept[1] / polar))
    return found


def share(sheet: Sheet, name: str, anchors: int, surcharge: float = 0.0) -> Load:
    """`surcharge` is what eccentricity adds to an even share, as a fraction of it."""
    group, stated = sheet.number(name), sheet.optional(f"{name}_max") or 0.0
    even = group / anchors
    if sheet.has(f"{name}_max") and stated < even * (1 - ROUNDING):
        es = "No puede ser menor que la carga del grupo repartida por igual: {even}."
        en = "Cannot be less than the group's load shared equally: {even}."
        raise InputError(f"{name}_max", Text(es, en, even=Quantity(even, FORCE)))
    if sheet.shows_work and group and anchors > 1 and not sheet.has(f"{name}_max"):
        es = "Los anclajes son igual de rígidos y la placa reparte la carga elásticamente entre todos."
        sheet.assume(
            Text(es, "The anchors are equally stiff and the plate shares the load elastically among them all.")
        )
    elastic = even * (1 + surcharge)
    # From twice an even share on, some anchor is idle or reversed, and no longer counts (D.5.2.4, D.6.2.5).
    return Load(group, max(elastic, stated), stated > elastic * (1 + ROUNDING) or surcharge > 1 - ROUNDING)


def record(sheet: Sheet, name: str, load: Load) -> Load:
    sheet.value(f"{name}_anchor", load.worst, _WORST[name], kind=FORCE, symbol=f"{name}_{{ua,i}}")
    return load


def _surcharge(layout: Layout, ex: float, ey: float) -> float:
    ways = spreads(layout, ex, ey, balanced=True)
    return max((spread.at(offset) for spread in ways for offset in layout.offsets), default=math.inf)


def _bearers(layout: Layout, ex: float, ey: float) -> tuple[Layout, ...]:
    found = []
    for spread in spreads(layout, ex, ey, balanced=True):
        loaded = {i: part for i, offset in enumerate(layout.offsets) if (part := 1 + spread.at(offset)) > ROUNDING}
        if len(loaded) == layout.anchors or max(loaded.values()) - min(loaded.values()) > ROUNDING:
            return ()
        found.append(layout.part(tuple(loaded)))
    return tuple(found)


def tension(sheet: Sheet, layout: Layout) -> Load:
    ex, ey = sheet.optional("eNx") or 0.0, sheet.optional("eNy") or 0.0
    surcharge = _surcharge(layout, ex, ey) if ex or ey else 0.0
    if not at_most(surcharge, 1 + 1e-7):
        es = "Con esta excentricidad no todos los anclajes quedan en tracción. Describa solo los traccionados, o dé la tracción del más cargado."
        en = "With this eccentricity not every anchor is in tension. Describe only those that are, or give the tension on the most loaded one."
        raise InputError("eNx" if ex and (not ey or _surcharge(layout, ex, 0.0) > 1) else "eNy", Text(es, en))
    load = share(sheet, "N", layout.anchors, surcharge)
    if surcharge:
        load = load._replace(ex=ex, ey=ey, bearers=_bearers(layout, ex, ey))
    if sheet.has("Omega0") and sheet.choice("seismic") == "non-ductile":
        load = _amplified_tension(sheet, load, layout.anchors)
    return record(sheet, "N", load._replace(tensions=sheet.result.offered(Tensions)))


def _amplified_tension(sheet: Sheet, load: Load, anchors: int) -> Load:
    # Asked for even at no tension: weight that holds an item down may not once the earthquake is amplified.
    Omega0, Ng = sheet.number("Omega0"), sheet.number("Ng")
    if not at_most(Ng, load.group):
        raise InputError(
            "Ng", Text("No puede superar la tracción del grupo.", "Cannot exceed the tension on the group.")
        )
    label = Text("Tracción con sobrerresistencia", "Tension with overstrength")
    group = sheet.step("Nua", eq.overstrength_tension, label, "17.10")
    # How gravity spreads over the anchors is unknown: take the worse of evenly and like the total.
    evenly = eq.overstrength_tension(Omega0, load.worst, Ng / anchors)
    alike = load.worst * group / load.group if load.group else 0.0
    if at_most(evenly, alike):
        return load._replace(group=group, worst=alike)
    # The moment is then all seismic: it grows more than the tension does, and the eccentricity with it.
    growth = Omega0 * load.group / group if group else 1.0
    uneven = load.uneven or evenly * anchors > group * (2 - ROUNDING)
    return Load(group, evenly, uneven, load.ex * growth, load.ey * growth)


def heading(sheet: Sheet) -> Point | None:
    """The unit vector of the shear. None if it may take any direction, as an earthquake's does unless one is given."""
    direction = sheet.choice("direction")
    if direction == "angle":
        return round(math.cos(sheet.number("theta")), 12), round(math.sin(sheet.number("theta")), 12)
    return (1.0, 0.0) if direction == "x" else None


def shear(sheet: Sheet, layout: Layout, heading: Point | None) -> Load:
    offset, surcharge = sheet.optional("eV") or 0.0, 0.0
    if offset:
        if layout.anchors == 1:
            raise InputError("eV", Text("Un solo anclaje no resiste torsión.", "A single anchor resists no torsion."))
        gyration = sum(layout.inertia[:2]) / layout.anchors
        surcharge = offset * max(math.hypot(*each) for each in layout.offsets) / gyration
    load = share(sheet, "V", layout.anchors, surcharge)
    even = load.group / layout.anchors
    twist = even * surcharge
    if load.worst > (even + twist) * (1 + ROUNDING):
        # Some anchor feels the torsion square to the shear, or worse.
        twist = math.sqrt(load.worst**2 - even**2)
    load = Load(load.group, load.worst, load.uneven, 0.0 if heading == (1, 0) else offset, offset, twist)
    if Omega0 := sheet.optional("Omega0"):
        label = Text("Cortante con sobrerresistencia", "Shear with overstrength")
        group = sheet.step("Vua", eq.overstrength_shear, label, "17.10")
        load = load._replace(group=group, worst=Omega0 * load.worst, twist=Omega0 * twist)
    return record(sheet, "V", load)
