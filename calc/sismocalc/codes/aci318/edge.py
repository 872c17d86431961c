"""D.6.2: breakout in shear toward and along each edge, row by row."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from sismocalc.codes._plane import Point
from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.catalogue import EDGE_REINFORCEMENT
from sismocalc.codes.aci318.fastening import TRIAL, Fastening, Mode, Work, force, length
from sismocalc.codes.aci318.layout import Layout
from sismocalc.codes.aci318.loads import Load
from sismocalc.codes.aci318.rows import Row, rows, stretches
from sismocalc.core import Text, at_most
from sismocalc.figures import Grid

TOWARD = Text("Arrancamiento hacia el borde", "Breakout toward the edge")
ALONG = Text("Arrancamiento a lo largo del borde", "Breakout along the edge")
_NARROW = Text("Distancia reducida: elemento angosto y delgado", "Reduced distance: a narrow, thin member")
_BEARING = Text("Longitud de apoyo", "Bearing length")
_BASIC = Text("Resistencia básica de un anclaje", "Basic strength of one anchor")
_CAPPED = Text("Resistencia básica, con su tope", "Basic strength, within its cap")
_AREA = Text("Área de falla en la cara del borde", "Failure area on the edge's face")
_FULL_AREA = Text("Área de falla completa de un anclaje", "Whole failure area of one anchor")
_ECCENTRIC = Text("Factor de excentricidad", "Eccentricity factor")
_SIDE = Text("Factor de borde lateral", "Side edge factor")
_THICKNESS = Text("Factor de espesor", "Thickness factor")
_STRENGTH = Text("Arrancamiento nominal", "Nominal breakout")


class Case(NamedTuple):
    """Some anchors of the row of this `rank` from an edge, and the shear that they carry."""

    edge: int
    rank: int
    row: Row
    load: float
    eccentricity: float
    along: bool

    @property
    def name(self) -> Text:
        es, en = "Borde {edge}, fila {row}, anclajes: {n}", "Edge {edge}, row {row}, anchors: {n}"
        return Text(es, en, edge=self.edge, row=self.rank, n=len(self.row.columns))


def modes(fastening: Fastening, load: Load, heading: Point | None) -> list[Mode]:
    layout = fastening.layout
    found: list[Mode] = []
    rated: list[tuple[Case, float]] = []
    for along, loads in zip((False, True), loads_by_edge(fastening, load, heading), strict=True):
        edges = list(loads) if fastening.sheet.shows_work else _unlike_edges(layout, loads)
        cases = [case for edge in edges for case in _cases(layout, edge, loads[edge], along)]
        if cases:
            strengths = {case: _tried(fastening, case) for case in cases}
            found.append(_check(fastening, strengths))
            rated += strengths.items()
    if load.worst and len(rated) > len(found):
        fastening.sheet.figure(lambda: _grid(rated, fastening.reduction("edge_breakout", False)))
    return found


def _unlike_edges(layout: Layout, loads: dict[int, Load]) -> list[int]:
    """One of each set that the anchors face alike and push as hard."""
    return list({(layout.outlook(edge), load): edge for edge, load in loads.items()}.values())


def _tried(fastening: Fastening, case: Case) -> float:
    """Rows alike in shape are as strong, wherever they stand."""
    key, known = _outline(case.row), fastening.memory
    if (wedge := known.get(key)) is None:
        wedge = known[key] = _wedge(TRIAL, fastening, case.row)
    return _on_wedge(TRIAL, case, *wedge)


@lru_cache(2048)
def _outline(row: Row) -> tuple[float, ...]:
    # Wedges three distances apart are clear of each other.
    gaps = [min(gap, 3 * row.distance) for gap in row.gaps]
    return tuple([round(size, 9) for size in (row.distance, *sorted(row.sides), *gaps)])


def loads_by_edge(fastening: Fastening, load: Load, heading: Point | None) -> tuple[dict[int, Load], dict[int, Load]]:
    """What pushes toward each edge, and what runs along it."""
    edges = fastening.layout.edges
    if heading is None:
        return dict.fromkeys(edges, load), dict.fromkeys(edges, load)
    toward, twisted, along = {}, {}, {}
    for number, side in edges.items():
        cos = round(heading[0] * side.nx + heading[1] * side.ny, 9)
        sin = math.sqrt(max(1 - cos * cos, 0))
        # An earthquake reverses.
        cos = cos if fastening.seismic == "none" else abs(cos)
        if cos > 0:
            # An ellipse between the strength toward the edge and twice that along it.
            toward[number] = _scaled(load, math.hypot(cos, sin / 2))
        elif (push := load.twist + cos * load.group / fastening.layout.anchors) > 0:
            twisted[number] = Load(0.0, push, uneven=True)
            es = "La torsión empuja cada anclaje hacia el borde {edge} con hasta {push}."
            en = "Torsion pushes each anchor toward edge {edge} with up to {push}."
            fastening.sheet.assume(Text(es, en, edge=number, push=force(push)))
        if sin:
            along[number] = _scaled(load, sin)
    return toward | twisted, along


def _scaled(load: Load, factor: float) -> Load:
    """Torsion may turn any anchor's shear to the worst direction, so it earns no relief."""
    return load if load.twist else load._replace(group=load.group * factor, worst=load.worst * factor)


def _cases(layout: Layout, edge: int, load: Load, along: bool) -> Iterator[Case]:
    for rank, row in enumerate(rows(layout, edge), 1):
        parts, shares = stretches(row, 1.5 * row.distance), row.shares
        eccentricity = load.ey if not along and any(len(part.columns) > 1 for part in parts) else 0.0
        if eccentricity:
            yield Case(edge, rank, row, load.group * shares / layout.anchors, eccentricity, along)
        # At most, each column takes the most loaded anchor's shear for every anchor that it stands for.
        if load.uneven:
            yield Case(edge, rank, row, shares * load.worst, 0.0, along)
        elif not eccentricity:
            yield Case(edge, rank, row, min(load.group, shares * load.worst), 0.0, along)
        for part in (*parts, *row.alone()) if load.uneven else parts:
            if len(part.columns) < len(row.columns):
                yield Case(edge, rank, part, part.shares * load.worst, 0.0, along)


def strength(work: Work, fastening: Fastening, case: Case) -> float:
    return _on_wedge(work, case, *_wedge(work, fastening, case.row))


def _wedge(work: Work, fastening: Fastening, row: Row) -> tuple[float, dict[str, float]]:
    """The edge distance that counts, and the terms that a row's strengths toward and along the edge share."""
    sheet, ha, da = fastening.sheet, fastening.ha, fastening.da
    ca1: float = length(row.distance)
    if not at_most(1.5 * ca1, max(*row.sides, ha)):
        sides, s = length(max(row.sides)), length(max(row.gaps, default=0.0))
        ca1 = work.step("ca1_used", eq.narrow_edge, _NARROW, "D.6.2.4", ca1=ca1, ca2_max=sides, ha=ha, s=s)
    le = work.step("le_used", eq.bearing_length, _BEARING, "D.6.2.2", le=sheet.optional("le") or fastening.hef, da=da)
    concrete = {"lam": fastening.lam, "fc": fastening.fc, "ca1": ca1}
    Vb = work.step(
        "Vb_uncapped" if fastening.is_2019 else "Vb",
        eq.basic_edge_breakout,
        _BASIC,
        "D.6.2.2",
        le=le,
        da=da,
        **concrete,
    )
    if fastening.is_2019:
        Vb = work.step("Vb", eq.capped_edge_breakout, _CAPPED, "D.6.2.2", Vb=Vb, **concrete)
    c2, s, c4 = map(length, row.covered(1.5 * ca1))
    bars = sheet.choice("edge_bars") if sheet.has("edge_bars") else "none"
    return ca1, {
        "Vb": Vb,
        "AVc": work.step("AVc", eq.wedge_area, _AREA, "D.6.2.1", c2=c2, s=s, c4=c4, ca1=ca1, ha=ha),
        "AVco": work.step("AVco", eq.full_wedge_area, _FULL_AREA, "D.6.2.1", ca1=ca1),
        "psi_c_V": EDGE_REINFORCEMENT.number(bars if fastening.cracked else "uncracked", "psi"),
        "psi_h_V": work.step("psi_h_V", eq.shear_thickness, _THICKNESS, "D.6.2.8", ca1=ca1, ha=ha),
    }


def _on_wedge(work: Work, case: Case, ca1: float, terms: dict[str, float]) -> float:
    if case.along:
        return work.step("Vcb", eq.along_edge, _STRENGTH, "D.6.2.1", **terms)
    psi_ec = psi_ed = 1.0
    if case.eccentricity:
        psi_ec = work.step("psi_ec_V", eq.shear_eccentricity, _ECCENTRIC, "D.6.2.5", eV=case.eccentricity, ca1=ca1)
    if not at_most(1.5 * ca1, side := min(case.row.sides)):
        psi_ed = work.step("psi_ed_V", eq.shear_edge, _SIDE, "D.6.2.6", ca2=length(side), ca1=ca1)
    return work.step("Vcb", eq.edge_breakout, _STRENGTH, "D.6.2.1", psi_ec_V=psi_ec, psi_ed_V=psi_ed, **terms)


def _check(fastening: Fastening, strengths: dict[Case, float]) -> Mode:
    """Write out the worst case. Toward an edge the first row comes too: it is the group's Vcb."""
    first, worst = next(iter(strengths)), max(strengths, key=lambda case: round(case.load / strengths[case], 9))
    name, label = ("edge_breakout_along", ALONG) if first.along else ("edge_breakout", TOWARD)
    if not fastening.sheet.shows_work:
        return fastening.check(name, worst.load, force(strengths[worst]), label, "D.6.2", in_tension=False)
    fastening.sheet.heading(label)
    written = {worst: "_along"} if first.along else {first: ""} if worst == first else {first: "", worst: "_worst"}
    for case, suffix in written.items():
        es, en = "{case}; a {distance} del borde, con {load}.", "{case}; {distance} from the edge, under {load}."
        fastening.sheet.say(Text(es, en, case=case.name, distance=length(case.row.distance), load=force(case.load)))
        nominal = strength(Work(fastening, suffix), fastening, case)
    return fastening.check(name, worst.load, nominal, label, "D.6.2", in_tension=False)


def _grid(rated: list[tuple[Case, float]], reduction: float) -> Grid:
    """The worst row at each edge, toward it and along it."""
    rising = sorted(rated, key=lambda pair: pair[0].load / pair[1])
    worst = {(case.along, case.edge): (case, nominal) for case, nominal in rising}
    rated = [worst[key] for key in sorted(worst)]
    ratios = [case.load / (reduction * nominal) for case, nominal in rated]
    lines: list[list[Text | float]] = [
        [
            case.name,
            Text("A lo largo", "Along") if case.along else Text("Hacia", "Toward"),
            force(case.load),
            force(reduction * nominal),
            round(ratio, 2),
        ]
        for (case, nominal), ratio in zip(rated, ratios, strict=True)
    ]
    columns = [
        Text("Caso", "Case"),
        Text("Sentido", "Direction"),
        Text("Carga", "Load"),
        Text("Resistencia", "Strength"),
        Text("Uso", "Use"),
    ]
    return Grid(Text("Cortante en cada borde", "Shear at each edge"), columns, lines, [ratios.index(max(ratios))])
