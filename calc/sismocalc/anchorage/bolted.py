"""The steps for an item bolted to a floor, a wall or the underside of a slab."""

from collections.abc import Callable, Sequence
from math import radians

from sismocalc.anchorage import group_equations as eq
from sismocalc.anchorage import group_views as views
from sismocalc.anchorage.geometry import read_group
from sismocalc.anchorage.group import Group, Overturns, Pivot, Spins, clean
from sismocalc.anchorage.loads import Loads
from sismocalc.anchorage.sweep import (
    Item,
    Peak,
    largest_shear,
    largest_tension,
    peak_compression,
    peak_shear,
    peak_tension,
)
from sismocalc.core import ANGLE, AREA, FORCE, LENGTH, InputError, Quantity, Sheet, Text

_OVERTURNS = Text(
    "Estos anclajes no resisten el vuelco en todas las direcciones. Agregue otra fila, o use el método de base rígida y dé el tamaño de la base.",
    "These anchors cannot resist overturning in every direction. Add another row, or use the rigid-base method and give the size of the base.",
)
_SPINS = Text("Un solo anclaje no resiste la torsión: agregue otro.", "One anchor cannot resist torsion: add another.")
_METHODS = {
    "elastic": Text(
        "El elemento es rígido, los anclajes son iguales y cada apoyo toma tracción o compresión. No se cuenta la fricción.",
        "The item is rigid, the anchors are equal, and each support takes tension or compression. Friction is not counted.",
    ),
    "rigid-base": Text(
        "La base es rígida y apoya en su borde; una base flexible o sobre patas da más tracción. Los anclajes son iguales y no se cuenta la fricción.",
        "The base is rigid and bears on its edge; a flexible base, or one on legs, gives more tension. The anchors are equal and friction is not counted.",
    ),
}
_COUNT = Text("Número de anclajes", "Number of anchors")
_TENSION = Text("Tracción máxima en un anclaje", "Largest tension on one anchor")
_SHEAR = Text("Cortante máximo en un anclaje", "Largest shear on one anchor")
_ANCHOR_FORCE = Text("Fuerza axial en ese anclaje", "Axial force on that anchor")


def work(sheet: Sheet, loads: Loads) -> None:
    """Offers the `Item` with no load: a table's rows of other weights share it."""
    group, centre = sheet.once(read_group)
    method, mount = sheet.choice("method"), sheet.choice("mount")
    items = [Item(group, centre, loads.Fh, P, method, mount) for P in dict.fromkeys((loads.P_min, loads.P_max))]
    sheet.offer(Item(group, centre, 0.0, 0.0, method, mount))
    sheet.value("n", len(group.anchors), _COUNT)
    # More weight only steadies a base that bears on the floor with its centre of mass inside it.
    steadied = (method, mount) == ("rigid-base", "floor") and loads.P_min >= 0 and group.footprint.holds(centre[:2])
    # Only on a wall does the weight shear the anchors.
    pulling, pushing = items[:1] if steadied else items, items if mount == "wall" else items[:1]
    try:
        if sheet.shows_work:
            _write_out(sheet, pulling, pushing)
        else:
            sheet.value("T_max", max(largest_tension(pulling), 0), _TENSION, kind=FORCE)
            sheet.value("V_max", largest_shear(pushing), _SHEAR, kind=FORCE)
    except (Overturns, Spins) as error:
        field = "points" if sheet.has("points") else "nx" if sheet.number("nx") < 2 else "ny"
        raise InputError(field, _SPINS if isinstance(error, Spins) else _OVERTURNS) from None


def _write_out(sheet: Sheet, pulling: Sequence[Item], pushing: Sequence[Item]) -> None:
    (pulled, tension), (pushed, shear) = _worst(pulling, peak_tension), _worst(pushing, peak_shear)
    _describe_group(sheet, pulled)
    _tension(sheet, pulled, tension)
    if pulled.method == "elastic":
        compression = Quantity(max(_worst(pulling, peak_compression)[1].force, 0), FORCE)
        sheet.value("C_max", compression, Text("Mayor compresión en un apoyo", "Largest compression on a support"))
    _shear(sheet, pushed, shear)
    sheet.assume(_METHODS[pulled.method])
    sheet.omit(Text("El efecto de palanca en escuadras y placas.", "Prying in brackets and plates."))
    if not sheet.optional("standoff"):
        es, en = "La flexión del perno por holguras o mortero de nivelación.", "Bending of the bolt over gaps or grout."
        sheet.omit(Text(es, en))
    sheet.figure(lambda: views.plan(pulled, tension))
    sheet.figure(lambda: views.elevation(pulled, tension))
    sheet.figure(lambda: views.envelope(tension, shear))
    sheet.figure(lambda: views.anchor_table(pulled, tension, pushed, shear))


def _worst(items: Sequence[Item], peak: Callable[[Item], Peak]) -> tuple[Item, Peak]:
    return max(((item, peak(item)) for item in items), key=lambda pair: pair[1].force)


def _eccentricity(item: Item) -> tuple[Quantity, Quantity]:
    ex, ey = item.eccentricity
    return Quantity(ex, LENGTH), Quantity(ey, LENGTH)


def _describe_group(sheet: Sheet, item: Item) -> None:
    for axis, offset in zip("xy", _eccentricity(item), strict=True):
        if offset:
            label = Text(
                "Del centroide de los anclajes al centro de masa, en {axis}",
                "From the anchors' centroid to the centre of mass, along {axis}",
                axis=axis,
            )
            sheet.value(f"e{axis}_group", offset, label, symbol=f"e_{axis}")


def _direction(sheet: Sheet, peak: Peak, name: str, label: Text) -> Quantity:
    label = label.with_values(number=peak.anchor + 1)
    return sheet.value(name, radians(peak.direction), label, kind=ANGLE, symbol=r"\theta")


def _in_plane(sheet: Sheet, item: Item, theta: Quantity, suffix: str) -> dict[str, Quantity]:
    along = Text("Fuerza en {axis}", "Force along {axis}")
    Fx = sheet.step(f"Fx_{suffix}", eq.along_x, along.with_values(axis="x"), Fh=item.Fh, theta=theta)
    if item.mount == "wall":
        Fy = sheet.step(f"Fy_{suffix}", eq.down_the_wall, along.with_values(axis="y"), P=item.P)
    else:
        Fy = sheet.step(f"Fy_{suffix}", eq.along_y, along.with_values(axis="y"), Fh=item.Fh, theta=theta)
    return {"Fx": Fx, "Fy": Fy}


def _pressing(sheet: Sheet, item: Item, theta: Quantity) -> None:
    label = Text("Fuerza que aprieta contra el apoyo", "Force that presses on the support")
    if item.mount == "wall":
        sheet.step("Pn", eq.against_wall, label, Fh=item.Fh, theta=theta)
    elif item.mount == "ceiling":
        sheet.step("Pn", eq.against_slab, label, P=item.P)
    else:
        sheet.value("Pn", item.P, label)


def _position(group: Group, anchor: int) -> dict[str, Quantity]:
    return {axis: Quantity(offset, LENGTH) for axis, offset in zip("xy", group.offsets[anchor], strict=True)}


def _tension(sheet: Sheet, item: Item, peak: Peak) -> None:
    label = Text(
        "Peor dirección para la tracción, desde x: anclaje {number}",
        "Worst direction for tension, from x: anchor {number}",
    )
    theta = _direction(sheet, peak, "theta_T", label)
    _pressing(sheet, item, theta)
    pivot = item.tensions(peak.direction).pivot
    T = _tipping(sheet, item, peak, pivot) if pivot else _bending(sheet, item, peak, theta)
    if T <= 0:
        sheet.say(
            Text(
                "Ningún anclaje entra en tracción, en ninguna dirección.",
                "No anchor goes into tension, in any direction.",
            )
        )
    sheet.value("T_max", max(T, 0), _TENSION, kind=FORCE)
    sheet.result.step_of("T_max").governs = True
    on_axes = Quantity(max(*peak.envelope[::90], 0), FORCE)
    sheet.value(
        "T_axes",
        on_axes,
        Text(
            "Para comparar: la tracción si solo se revisan los dos ejes",
            "For comparison: the tension if only the two axes are checked",
        ),
        symbol="T_{xy}",
    )


def _bending(sheet: Sheet, item: Item, peak: Peak, theta: Quantity) -> float:
    group, (ex, ey) = item.group, _eccentricity(item)
    if len(group.anchors) == 1:
        return sheet.step("T", eq.direct_tension, _ANCHOR_FORCE)
    forces = _in_plane(sheet, item, theta, "T")
    sheet.step(
        "M1",
        eq.bending_along_x,
        Text("Momento que levanta el lado −x", "Moment that lifts the −x side"),
        Fx=forces["Fx"],
        ex=ex,
    )
    sheet.step(
        "M2",
        eq.bending_along_y,
        Text("Momento que levanta el lado −y", "Moment that lifts the −y side"),
        Fy=forces["Fy"],
        ey=ey,
    )
    skew = bool(clean(group.inertia[2]))
    for axes, term, moment in zip(("xx", "yy", "xy")[: 2 + skew], ("x²", "y²", "xy"), group.inertia, strict=False):
        label = Text(
            "Suma de {term} de los anclajes, desde su centroide",
            "Sum of the anchors' {term}, from their centroid",
            term=term,
        )
        sheet.value(f"S{axes}", moment, label, kind=AREA, symbol=f"I_{{{axes}}}")
    tension = eq.row_tension if group.in_line else eq.skew_tension if skew else eq.elastic_tension
    return sheet.step("T", tension, _ANCHOR_FORCE, **_position(group, peak.anchor))


def _tipping(sheet: Sheet, item: Item, peak: Peak, pivot: Pivot) -> float:
    load, arms = item.load(peak.direction), item.group.arms(pivot)
    across = Text("Fuerza perpendicular al eje de giro", "Force square to the tipping axis")
    sheet.value("F_across", pivot.across(load), across, kind=FORCE, symbol=r"F_{\perp}")
    sheet.value(
        "b",
        clean(pivot.arm(item.centre)),
        Text("Del eje de giro al centro de masa", "From the tipping axis to the centre of mass"),
        kind=LENGTH,
    )
    sheet.step("Mv", eq.tipping_moment, Text("Momento de vuelco", "Overturning moment"))
    sheet.step("Mr", eq.holding_moment, Text("Momento resistente", "Resisting moment"))
    if peak.force <= 0:
        return 0.0
    sheet.value(
        "d",
        arms[peak.anchor],
        Text("Del eje de giro a ese anclaje", "From the tipping axis to that anchor"),
        kind=LENGTH,
    )
    sheet.value(
        "Sdd",
        sum(arm**2 for arm in arms),
        Text("Suma de d² de los anclajes", "Sum of the anchors' d²"),
        kind=AREA,
        symbol="I_d",
    )
    return sheet.step("T", eq.pivot_tension, _ANCHOR_FORCE)


def _shear(sheet: Sheet, item: Item, peak: Peak) -> None:
    group, (ex, ey) = item.group, _eccentricity(item)
    if item.mount != "wall" and not (ex or ey):
        sheet.step("V_max", eq.shared_shear, _SHEAR, Fh=item.Fh)
    else:
        worst = Text(
            "Peor dirección para el cortante, desde x: anclaje {number}",
            "Worst direction for shear, from x: anchor {number}",
        )
        forces = _in_plane(sheet, item, _direction(sheet, peak, "theta_V", worst), "V")
        if ex or ey:
            sheet.step(
                "Mt",
                eq.torsion,
                Text("Torsión en el plano de los anclajes", "Torsion in the plane of the anchors"),
                ex=ex,
                ey=ey,
                **forces,
            )
        if (ex or ey) and len(group.anchors) > 1:
            sheet.value(
                "J",
                sum(group.inertia[:2]),
                Text("Suma de x² + y² de los anclajes", "Sum of the anchors' x² + y²"),
                kind=AREA,
            )
            sheet.step("V_max", eq.shear_with_torsion, _SHEAR, **forces, **_position(group, peak.anchor))
        else:
            sheet.step("V_max", eq.direct_shear, _SHEAR, **forces)
    sheet.result.step_of("V_max").governs = True
