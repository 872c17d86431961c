"""D.6: steel, edge breakout and pryout; bending over a stand-off; and crushing, in masonry."""

import math

from sismocalc.codes._plane import Point
from sismocalc.codes.aci318 import bond, cone, edge, parts, proportion
from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.fastening import Fastening, Mode, Need, Work, length
from sismocalc.codes.aci318.loads import Load
from sismocalc.core import Text, at_most

STEEL = Text("Acero en cortante", "Steel in shear")
BENDING = Text("Acero en cortante, con holgura", "Steel in shear, with a stand-off")
PRYOUT = Text("Cabeceo", "Pryout")
CRUSHING = Text("Aplastamiento de la mampostería", "Masonry crushing")
_ONE_ANCHOR = Text("Resistencia nominal de un anclaje", "Nominal strength of one anchor")
_REPORTED = Text("Rige la del informe del producto", "The product's report governs")
_NEEDED = Text("Cortante nominal del acero, ensayado", "Nominal steel shear, as tested")
_ETAG = "ETAG 001 C 5.2.3.2"


def modes(fastening: Fastening, load: Load, heading: Point | None) -> list[Mode]:
    """The steel comes first."""
    steel, layout = _steel(fastening, load), fastening.layout
    if fastening.sheet.optional("standoff") and (bent := _bending(fastening, load)):
        steel = Mode(max(steel.ratio, bent.ratio), max(steel.nominal_ratio, bent.nominal_ratio), steel.complete)
    if fastening.slab == "deck-soffit":
        return [steel]
    # Toward an edge, even a far row may have to carry the shear of those ahead of it.
    like = (_of_member, layout if layout.edges else layout.tightened(bond.farthest_reach(fastening)), heading)
    return [steel, *proportion.scaled(fastening, load, like, lambda: _of_member(fastening, load, heading))]


def _of_member(fastening: Fastening, load: Load, heading: Point | None) -> list[Mode]:
    found = [*edge.modes(fastening, load, heading), _pryout(fastening, load)]
    return [*found, _crushing(fastening, load)] if fastening.in_masonry else found


def _tested_figures(fastening: Fastening) -> tuple[tuple[str, ...], str]:
    """The report's figures that may stand for the steel's strength, best first, and the symbol of the one to ask for."""
    if fastening.slab == "deck-soffit":
        return ("Vsa_deck",), "V_{sa,deck}"
    if fastening.cast_in or (fastening.adhesive and fastening.seismic == "none"):
        return (), ""
    return (("Vsa_static", "Vsa_eq"), "V_{sa}") if fastening.seismic == "none" else (("Vsa_eq",), "V_{sa,eq}")


def _steel(fastening: Fastening, load: Load) -> Mode:
    sheet, work = fastening.sheet, Work(fastening)
    sheet.heading(STEEL)
    formula = eq.stud_shear if fastening.kind == "stud" else eq.steel_shear
    Vsa = work.step("Vsa", formula, _ONE_ANCHOR, "D.6.1", futa=fastening.futa)
    figures, symbol = _tested_figures(fastening)
    tested = next(filter(sheet.has, figures), None)
    if tested:
        if not at_most(sheet.number(tested), Vsa / 0.6):
            es = "El cortante del informe supera los {Nsa} que resiste el área del acero en tracción. Revise la cifra y sus unidades."
            en = "The report's shear exceeds the {Nsa} that the steel's area takes in tension. Check the figure and its units."
            sheet.warn(Text(es, en, Nsa=sheet.result.quantities["Nsa"]))
        Vsa = sheet.value(tested, sheet.number(tested), _REPORTED, fastening.clause("D.6.1"), symbol=symbol)
    elif "Vsa_eq" in figures and (alpha := sheet.optional("alpha_V_seis")):
        Vsa, tested = work.step("Vsa_eq", eq.seismic_rod_shear, _REPORTED, "D.3.3", alpha_V=alpha, Vsa=Vsa), "Vsa_eq"
    bare = Vsa
    if sheet.flag("grout"):
        Vsa = work.step("Vsa_grout", eq.grouted_shear, Text("Sobre mortero", "On a grout pad"), "D.6.1", Vsa=Vsa)
    mode = fastening.check("steel_shear", load.worst, Vsa, STEEL, "D.6.1", in_tension=False)
    if tested or not figures or not load.worst:
        return mode
    # Without the test result the equation can show a failure, but never a pass.
    if not at_most(mode.ratio, 1):
        return mode._replace(complete=False)
    awaited = fastening.awaits(
        "steel_shear", STEEL, "D.6.1", Need("Vsa_needed", _NEEDED, symbol, False, mode.ratio * bare)
    )
    return mode._replace(complete=awaited.complete)


def _bending(fastening: Fastening, load: Load) -> Mode | None:
    sheet, known = fastening.sheet, fastening.sheet.result.quantities
    Nua, phiNsa = known["N_anchor"], known["design_steel_tension"]
    if Nua >= phiNsa:
        if load.worst:
            why = Text("La tracción ya agota el acero.", "Tension already uses up the steel.")
            sheet.rule("steel_bending", False, BENDING, _ETAG, why)
        return None
    sheet.heading(BENDING)
    d = math.sqrt(4 * sheet.number("Ase") / math.pi)
    if fastening.cast_in:
        # A thread's root lies a third deeper than the diameter of its stress area, which is taken off the nominal.
        d = min(d, fastening.da - 4 / 3 * (fastening.da - d))
    d = sheet.value("d_bending", length(d), Text("Diámetro que se flexiona", "Diameter that bends"), _ETAG, symbol="d")
    Lb = sheet.step(
        "Lb",
        eq.lever_arm,
        Text("Brazo", "Lever arm"),
        _ETAG,
        n=0.0 if sheet.has("clamped") and sheet.flag("clamped") else 0.5,
    )
    label = Text("Momento que resiste bajo su tracción", "Moment that it resists under its tension")
    Ms = sheet.step("Ms", eq.bolt_moment, label, _ETAG, d=d, futa=fastening.futa, Nua=Nua, phiNsa=phiNsa)
    VsM = sheet.step(
        "VsM", eq.standoff_shear, _ONE_ANCHOR, _ETAG, alpha_M=sheet.optional("alpha_M") or 1.0, Ms=Ms, Lb=Lb
    )
    return fastening.check("steel_bending", load.worst, VsM, BENDING, _ETAG, in_tension=False)


def _pryout(fastening: Fastening, load: Load) -> Mode:
    """With an adhesive, the lesser of the cone and the bond is pried out."""
    sheet, known = fastening.sheet, fastening.sheet.result.quantities
    sheet.heading(PRYOUT)
    surfaces: list[tuple[str, parts.Strength, float]] = [("Ncb", cone.strength, 1.5 * fastening.hef)]
    if fastening.adhesive:
        surfaces.append(("Na", bond.strength, known["cNa"]))
    eccentric = load.ey or sheet.optional("eNx") or sheet.optional("eNy")
    again = Work(fastening, "_pryout")
    wholes = [
        strength(again, fastening, fastening.layout, load.ex, load.ey) if eccentric else known[name]
        for name, strength, _ in surfaces
    ]
    kcp = sheet.optional("kcp") or (2.0 if at_most(0.065, fastening.hef) else 1.0)
    label = Text("Cabeceo nominal del grupo", "Nominal pryout of the group")
    Vcp = Work(fastening).step("Vcp", eq.pryout, label, "D.6.3", kcp=kcp, Ncb=min(wholes))
    found = [
        parts.worst(fastening, strength, reach, load, whole, "_pryout_part")
        for (_, strength, reach), whole in zip(surfaces, wholes, strict=True)
    ]
    carried, weakest = max(found, key=lambda pair: (pair[0] / pair[1], -pair[1]))
    if weakest is not min(wholes):
        label = Text("Cabeceo nominal de esa parte", "Nominal pryout of that part")
        Vcp = Work(fastening, "_part").step("Vcp", eq.pryout, label, "D.6.3", kcp=kcp, Ncb=weakest)
    mode = fastening.check("pryout", carried, Vcp, PRYOUT, "D.6.3", in_tension=False)
    return bond.unless_factor_lacks(fastening, mode, "pryout", PRYOUT) if fastening.adhesive else mode


def _crushing(fastening: Fastening, load: Load) -> Mode:
    fastening.sheet.heading(CRUSHING)
    Vmc = fastening.sheet.step("Vmc", eq.masonry_crushing, _ONE_ANCHOR, fastening.qualification, k=1750.0)
    return fastening.check("crushing", load.worst, Vmc, CRUSHING, fastening.qualification, in_tension=False)
