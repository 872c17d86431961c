"""D.5: steel, breakout, pullout or bond, and side-face blowout."""

import math

from sismocalc.codes.aci318 import bond, cone, parts, proportion
from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.fastening import TRIAL, Fastening, Mode, Need, Work, length, reference_strength
from sismocalc.codes.aci318.layout import clusters
from sismocalc.codes.aci318.loads import Load
from sismocalc.codes.aci318.rows import Row, close_row, stretches
from sismocalc.core import InputError, Text, at_most

STEEL = Text("Acero en tracción", "Steel in tension")
BREAKOUT = Text("Arrancamiento en tracción", "Breakout in tension")
PULLOUT = Text("Extracción", "Pullout")
BLOWOUT = Text("Desprendimiento lateral", "Side-face blowout")
_ONE_ANCHOR = Text("Resistencia nominal de un anclaje", "Nominal strength of one anchor")
_NO_HOOK = Text("Falta la saliente del gancho.", "The hook's projection is missing.")
_NO_HEAD = Text("Falta el área de apoyo de la cabeza.", "The head's bearing area is missing.")


def modes(fastening: Fastening, load: Load) -> list[Mode]:
    """The steel comes first."""
    if fastening.slab == "deck-soffit":
        found = [_steel(fastening, load), _reported_pullout(fastening, load, "Np_deck", "N_{p,deck}")]
        return [mode for mode in found if mode]
    reach = bond.farthest_reach(fastening)
    layout = fastening.layout.tightened(reach)
    together = load.tensions if len(clusters(layout, reach)) < layout.anchors else None
    return proportion.scaled(fastening, load, (_in_solid, layout, together), lambda: _in_solid(fastening, load))


def _in_solid(fastening: Fastening, load: Load) -> list[Mode]:
    gripping = (bond.check,) if fastening.adhesive else (_pullout, _blowout)
    return [mode for check in (_steel, _breakout, *gripping) if (mode := check(fastening, load))]


def _steel(fastening: Fastening, load: Load) -> Mode:
    fastening.sheet.heading(STEEL)
    Nsa = Work(fastening).step("Nsa", eq.steel_tension, _ONE_ANCHOR, "D.5.1", futa=fastening.futa)
    return fastening.check("steel_tension", load.worst, Nsa, STEEL, "D.5.1", in_tension=True)


def _breakout(fastening: Fastening, load: Load) -> Mode:
    fastening.sheet.heading(BREAKOUT)
    fastening.compare_critical_distance()
    reach = 1.5 * fastening.hef
    whole = parts.whole(fastening, cone.strength, "Ncb", load, reach)
    carried, Ncb = parts.worst(fastening, cone.strength, reach, load, whole, "_part")
    return fastening.check("breakout", carried, Ncb, BREAKOUT, "D.5.2", in_tension=True)


def _reported_pullout(fastening: Fastening, load: Load, name: str, symbol: str) -> Mode | None:
    sheet, clause = fastening.sheet, fastening.clause("D.5.3")
    if not sheet.has(name):
        label = Text("Extracción nominal, en este material", "Nominal pullout, in this material")
        need = Need("Np_needed", label, symbol, True, load.worst / fastening.reduction("pullout", True))
        return fastening.awaits("pullout", PULLOUT, "D.5.3", need) if load.worst else None
    sheet.heading(PULLOUT)
    label, Np = Text("Extracción nominal, del informe", "Nominal pullout, from the report"), sheet.number(name)
    if (n := sheet.optional("n_fc")) is None:
        Npn = sheet.value("Npn", Np, label, clause)
    else:
        # The figures for a deck are already those of lightweight concrete.
        lam, tested = 1.0 if name == "Np_deck" else fastening.lam, reference_strength(fastening)
        Npn = sheet.step("Npn", eq.scaled_pullout, label, clause, lam=lam, Np=Np, fc=fastening.fc, fc_ref=tested, n=n)
    return fastening.check("pullout", load.worst, Npn, PULLOUT, "D.5.3", in_tension=True)


def _pullout(fastening: Fastening, load: Load) -> Mode | None:
    sheet, work = fastening.sheet, Work(fastening)
    if sheet.has("pullout_listed") and not sheet.flag("pullout_listed"):
        es, en = (
            "Según el informe del producto, la extracción no gobierna.",
            "By the product's report, pullout does not govern.",
        )
        sheet.assume(Text(es, en))
        return None
    if not fastening.cast_in:
        return _reported_pullout(fastening, load, "Np", "N_p")
    hooked = fastening.kind == "hooked"
    if not sheet.has("eh" if hooked else "Abrg"):
        return fastening.lacks("pullout", PULLOUT, _NO_HOOK if hooked else _NO_HEAD, "D.5.3") if load.worst else None
    sheet.heading(PULLOUT)
    if hooked and not at_most(3 * fastening.da, sheet.number("eh")):
        es, en = "El gancho debe sobresalir al menos tres diámetros.", "The hook must project at least three diameters."
        raise InputError("eh", Text(es, en))
    label = Text("Extracción en concreto fisurado", "Pullout in cracked concrete")
    Np = work.step("Np", eq.hook_pullout if hooked else eq.head_pullout, label, "D.5.3", fc=fastening.fc)
    Npn = work.step("Npn", eq.pullout, _ONE_ANCHOR, "D.5.3", psi_c_P=1.0 if fastening.cracked else 1.4, Np=Np)
    return fastening.check("pullout", load.worst, Npn, PULLOUT, "D.5.3", in_tension=True)


def _blowout(fastening: Fastening, load: Load) -> Mode | None:
    sheet, layout, within = fastening.sheet, fastening.layout, fastening.hef / 2.5
    if at_most(within, layout.nearest) or fastening.kind not in ("headed", "stud"):
        return None
    if not sheet.has("Abrg"):
        return fastening.lacks("blowout", BLOWOUT, _NO_HEAD, "D.5.4") if load.worst else None
    sheet.heading(BLOWOUT)
    close = (edge for edge, distance in layout.distances.items() if not at_most(within, distance))
    facing = {edge: close_row(layout, edge, within, fastening.da) for edge in close}
    cases = [(edge, part) for edge, row in facing.items() for part in (*row.alone(), *stretches(row, 3 * row.distance))]
    edge, row = min(cases, key=lambda case: round(_side_face(TRIAL, fastening, case[1]) / case[1].shares, 3))
    sheet.say(
        Text(
            "Rige el borde {edge}; anclajes: {n}.", "Edge {edge} governs; anchors: {n}.", edge=edge, n=len(row.columns)
        )
    )
    nominal = _side_face(Work(fastening), fastening, row)
    return fastening.check("blowout", row.shares * load.worst, nominal, BLOWOUT, "D.5.4", in_tension=True)


def _side_face(work: Work, fastening: Fastening, row: Row) -> float:
    """A row along an edge, or one anchor of it."""
    ca1, ca2, Abrg = length(row.distance), length(min(row.sides)), fastening.sheet.number("Abrg")
    Nsb = work.step(
        "Nsb", eq.side_face_blowout, _ONE_ANCHOR, "D.5.4", ca1=ca1, Abrg=Abrg, lam=fastening.lam, fc=fastening.fc
    )
    if row.span:
        return work.step(
            "Nsbg", eq.group_blowout, Text("La fila", "The row"), "D.5.4", s=length(row.span), ca1=ca1, Nsb=Nsb
        )
    if ca2 == math.inf:
        return Nsb
    return work.step(
        "Nsb_corner", eq.corner_blowout, Text("En la esquina", "At the corner"), "D.5.4", ca1=ca1, ca2=ca2, Nsb=Nsb
    )
