"""`anchors.design`: from the code and the site to the anchor check, with nothing typed twice."""

from sismocalc.anchorage import geometry, loads
from sismocalc.anchorage.chain import bolts, code_force, strength, unanchored
from sismocalc.anchorage.chain.examples import EXAMPLES
from sismocalc.anchorage.finder import offers
from sismocalc.anchorage.finder.space import SIZE_INPUTS
from sismocalc.core import Calculator, Sheet, Text
from sismocalc.core.fields import missing

FORCE = Text("A. Fuerza de diseño", "A. Design force")
MOUNTING = Text("B. Montaje: ¿desliza o vuelca?", "B. Mounting: does it slide or tip?")
BOLTS = Text("C. Cargas sobre los pernos", "C. Loads on the bolts")
STRENGTH = Text("D. Resistencia de los anclajes", "D. Strength of the anchors")
# The form and the steps share these titles.
_STAGES = {
    FORCE: code_force.FIELDS,
    MOUNTING: [field.but(section=None) for field in (*geometry.FIELDS, unanchored.FRICTION)],
    BOLTS: [field.but(section=None) for field in (*code_force.RULE_FIELDS, *loads.FIELDS, strength.OVERSTRENGTH)],
    STRENGTH: strength.FIELDS,
}


def _offer_a_size(sheet: Sheet) -> None:
    """Where only the anchor's size is lacking, designs are offered, and what its picker would fill is not asked for."""
    result, lacking = sheet.result, {error.field for error in sheet.result.lacks}
    if lacking and lacking <= SIZE_INPUTS:
        result.search = offers.proposals
    if {"da", "Ase"} <= lacking:
        kept = [error for error in result.lacks if error.field not in SIZE_INPUTS - {"hef"}]
        result.lacks = [missing(result.calculator.fields["size"]), *kept]


def up_to_the_bolts(sheet: Sheet) -> None:
    """Records `T_max` and `V_max`, unless the code's answer is not a force."""
    demand = code_force.demand(sheet, FORCE)
    if demand.Fa is None or demand.Fpv is None:
        return
    sheet.stage(MOUNTING)
    unanchored.work(sheet, demand)
    sheet.stage(BOLTS)
    bolts.work(sheet, demand)
    sheet.headline("T_max", "V_max")


def check_the_anchors(sheet: Sheet) -> None:
    _offer_a_size(sheet)
    sheet.require(STRENGTH)
    strength.check(sheet, STRENGTH)
    if not sheet.shows_work:
        return
    resize = sheet.has("resize") and sheet.flag("resize")
    if sheet.has("ha") and (resize or sheet.result.verdict == "fail"):
        sheet.result.search = offers.proposals
    if resize and sheet.result.inputs.get("slab") == "solid":
        offers.record_thinnest(sheet)
    sheet.omit(
        Text(
            "Las exenciones, las derivas y el detallado que pida la norma, y la resistencia del propio elemento y de la estructura que lo soporta.",
            "The code's exemptions, drifts and detailing, and the strength of the item itself and of the structure that carries it.",
        )
    )


def compute(sheet: Sheet) -> None:
    up_to_the_bolts(sheet)
    if "T_max" in sheet.result.quantities:
        check_the_anchors(sheet)


CALCULATOR = Calculator(
    "anchors.design",
    title=Text("Diseño sísmico de un anclaje", "Seismic design of an anchorage"),
    summary=Text(
        "De la norma y el sitio a la fuerza, los pernos y la resistencia del anclaje.",
        "From the code and the site to the force, the bolts and the strength of the anchor.",
    ),
    fields=[field.but(stage=stage) for stage, fields in _STAGES.items() for field in fields],
    compute=compute,
    examples=EXAMPLES,
    checked=Text(
        "La fuerza de cada norma y la resistencia de los ejemplos, contra sus propias calculadoras; formas cerradas de que cada factor se aplica una sola vez; un caso de la ASCE 7-16 contra el programa ezanchor.",
        "Each code's force, and the strength in the examples, against their own calculators; closed forms that each factor is applied once; an ASCE 7-16 case against the program ezanchor.",
    ),
    unchecked=Text(
        "Los factores de carga de la ASCE 7, sus reglas de anclaje y las del UBC 97, y ACI 318, no se cotejaron con un ejemplar de cada norma.",
        "ASCE 7's load factors, its anchorage rules and those of UBC 97, and ACI 318, were not checked against a copy of each code.",
    ),
)
