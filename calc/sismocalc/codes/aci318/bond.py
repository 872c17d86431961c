"""ACI 318-19 17.6.5: the bond of adhesive anchors, and 17.5.2.2: their sustained tension."""

from sismocalc.codes.aci318 import cone, parts
from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.catalogue import BOND
from sismocalc.codes.aci318.fastening import Fastening, Mode, Work, length, reference_strength
from sismocalc.codes.aci318.layout import Layout
from sismocalc.codes.aci318.loads import Load
from sismocalc.core import STRESS, Quantity, Text, at_most

LABEL = Text("Adherencia", "Bond")
SUSTAINED = Text("Adherencia bajo tracción sostenida", "Bond under sustained tension")
_STRESS = Text("Adherencia característica", "Characteristic bond stress")
_REACH = Text("Alcance de la adherencia", "Reach of the bond")
_BASIC = Text("Adherencia básica de un anclaje", "Basic bond strength of one anchor")
_AREA = Text("Área de influencia, hasta donde hay material", "Influence area, as far as there is material")
_FULL_AREA = Text("Área de influencia completa", "Whole influence area")
_STRENGTH = Text("Adherencia nominal", "Nominal bond strength")
_LEAST = "17.6.5.2.5"
_NO_FACTOR = Text(
    "Con sismo falta $\\alpha_{N,seis}$, del informe del producto.",
    "Under earthquake $\\alpha_{N,seis}$, from the product's report, is missing.",
)


def is_reported(fastening: Fastening) -> bool:
    """The code has no least stresses for masonry."""
    return fastening.in_masonry or fastening.sheet.has("tau_cr") or fastening.sheet.has("tau_uncr")


def _least(fastening: Fastening, name: str) -> Quantity:
    return Quantity(BOND.number(fastening.sheet.choice("exposure"), name) * 1e6, STRESS)


def _uncracked(fastening: Fastening) -> Quantity:
    return fastening.sheet.number("tau_uncr") if is_reported(fastening) else _least(fastening, "tau_uncr")


def farthest_reach(fastening: Fastening) -> float:
    """Of an anchor's cone and, if it has one, of its bond."""
    # A missing stress is left for `check` to ask for, since it may lack the cracked one first.
    if not fastening.adhesive or (is_reported(fastening) and not fastening.sheet.has("tau_uncr")):
        return 1.5 * fastening.hef
    return max(1.5 * fastening.hef, eq.bond_reach(fastening.da, _uncracked(fastening)))


def _stresses(fastening: Fastening) -> tuple[float, float]:
    """The stress in this state of cracking, and its seismic factor."""
    sheet, name = fastening.sheet, "tau_cr" if fastening.cracked else "tau_uncr"
    if is_reported(fastening):
        tau = sheet.number(name)
        if (n := sheet.optional("n_fc")) is None:
            tau = sheet.value("tau", tau, _STRESS, "17.6.5.2")
        else:
            fc, tested = fastening.fc, reference_strength(fastening)
            tau = sheet.step("tau", eq.scaled_bond, _STRESS, "17.6.5.2", tau=tau, fc=fc, fc_ref=tested, n=n)
        return tau, 1.0 if fastening.seismic == "none" else sheet.optional("alpha_N_seis") or 1.0
    tau = _least(fastening, name)
    es = "Sin datos del producto se usa la adherencia mínima de la norma. Vale para un adhesivo calificado según ACI 355.4."
    en = "With no product data the code's least bond stress is used. It holds for an adhesive qualified to ACI 355.4."
    sheet.assume(Text(es, en))
    if sheet.optional("N_sustained"):
        sheet.say(
            Text(
                "Con tracción sostenida, la adherencia mínima se multiplica por {k}.",
                "Under sustained tension the least bond stress is multiplied by {k}.",
                k=0.4,
            ),
            _LEAST,
        )
        tau = Quantity(0.4 * tau, STRESS)
    seismic = 1.0 if fastening.seismic == "none" else 0.8 if fastening.cracked else 0.4
    return sheet.value("tau", tau, _STRESS, _LEAST), seismic


def _lightweight(fastening: Fastening) -> float:
    """Table 17.2.4.1."""
    lam = fastening.sheet.optional("lambda") or 1.0
    return 0.6 * lam if lam < 1 else 1.0


def strength(work: Work, fastening: Fastening, layout: Layout, ex: float = 0.0, ey: float = 0.0) -> float:
    """After `check`, which leaves cNa and Nba on the sheet."""
    known, nearest = fastening.sheet.result.quantities, length(layout.nearest)
    cNa = known["cNa"]
    ANa = parts.area(work, layout, cNa, "ANa", _AREA, "17.6.5.1")
    ANao = work.step("ANao", eq.full_bond_area, _FULL_AREA, "17.6.5.1", cNa=cNa)
    psi_ec = psi_ed = psi_cp = 1.0
    for axis, offset in parts.felt(layout, cNa, ex, ey):
        psi_ec *= work.step(f"psi_ec_Na_{axis}", eq.bond_eccentricity, cone.ECCENTRIC, "17.6.5.3", eN=offset, cNa=cNa)
    if nearest < cNa:
        psi_ed = work.step("psi_ed_Na", eq.bond_edge, cone.EDGE, "17.6.5.4", ca_min=nearest, cNa=cNa)
    if cac := fastening.critical_distance(nearest):
        psi_cp = work.step("psi_cp_Na", eq.bond_splitting, cone.SPLITTING, "17.6.5.5", ca_min=nearest, cNa=cNa, cac=cac)
    factors = {"psi_ec_Na": psi_ec, "psi_ed_Na": psi_ed, "psi_cp_Na": psi_cp}
    return work.step("Na", eq.bond, _STRENGTH, "17.6.5.1", ANa=ANa, ANao=ANao, Nba=known["Nba"], **factors)


def lacks_seismic_factor(fastening: Fastening) -> bool:
    awaited = fastening.seismic != "none" and not fastening.specifying and not fastening.sheet.has("alpha_N_seis")
    return awaited and is_reported(fastening)


def unless_factor_lacks(fastening: Fastening, mode: Mode, name: str, label: Text) -> Mode:
    """Without the report's seismic factor, a mode that rests on bond can fail but not pass."""
    if not mode.ratio or not lacks_seismic_factor(fastening):
        return mode
    if at_most(mode.ratio, 1):
        fastening.lacks(name, label, _NO_FACTOR, "17.6.5.2")
    return mode._replace(complete=False)


def check(fastening: Fastening, load: Load) -> Mode:
    sheet = fastening.sheet
    sheet.heading(LABEL)
    if not fastening.is_2019:
        es = "ACI 318-08 no trata la adherencia: se calcula con el 318-19, y se le aplican los factores sísmicos del 318-08."
        en = "ACI 318-08 does not treat bond: it is found with 318-19, and takes the seismic factors of 318-08."
        sheet.assume(Text(es, en))
    tau, alpha = _stresses(fastening)
    cNa = sheet.step("cNa", eq.bond_reach, _REACH, "17.6.5.1", tau_uncr=_uncracked(fastening))
    sheet.step("Nba", eq.basic_bond, _BASIC, "17.6.5.2", lam=_lightweight(fastening), alpha_N=alpha, tau=tau)
    whole = parts.whole(fastening, strength, "Na", load, cNa)
    carried, Na = parts.worst(fastening, strength, cNa, load, whole, "_part")
    mode = fastening.check("bond", carried, Na, LABEL, "17.6.5", in_tension=True)
    return unless_factor_lacks(fastening, mode, "bond", LABEL)


def check_sustained(fastening: Fastening) -> None:
    sheet = fastening.sheet
    if not (held := sheet.optional("N_sustained")):
        if held is None:
            sheet.assume(Text("Ningún anclaje soporta tracción sostenida.", "No anchor carries sustained tension."))
        return
    if fastening.slab == "deck-soffit":
        why = Text("Bajo una lámina no hay ecuación de adherencia.", "Under a deck there is no equation for bond.")
        sheet.unchecked("sustained", SUSTAINED, why, "17.5.2.2")
        return
    sheet.heading(SUSTAINED)
    Nba = sheet.step("Nba_static", eq.basic_bond, _BASIC, "17.6.5.2", lam=_lightweight(fastening), alpha_N=1.0)
    limit = sheet.step(
        "design_sustained", eq.sustained_bond, SUSTAINED, "17.5.2.2", phi=fastening.phi("bond", True), Nba=Nba
    )
    sheet.check("sustained", held, limit, SUSTAINED, "17.5.2.2")
    es = "El adhesivo está calificado para tracción sostenida en esta posición, y la adherencia dada es la de ese caso."
    sheet.assume(
        Text(
            es,
            "The adhesive is qualified for sustained tension in this position, and the bond stress given is for that case.",
        )
    )
