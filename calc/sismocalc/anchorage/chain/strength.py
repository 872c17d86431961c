"""The anchor check on the bolt forces, and which of the two applies overstrength."""

from typing import Any

from sismocalc.anchorage import rules
from sismocalc.anchorage.chain import together
from sismocalc.anchorage.geometry import BOLTED
from sismocalc.anchorage.sweep import Item
from sismocalc.codes.aci318 import anchors as aci
from sismocalc.codes.aci318.anchors import CALCULATOR as ACI
from sismocalc.codes.aci318.fields.product import BY_SIZE
from sismocalc.codes.aci318.layout import EDGES
from sismocalc.core import FORCE, Choice, Field, InputError, Quantity, Result, Sheet, Text, equation, topics
from sismocalc.core.sheet import Bare
from sismocalc.forces import CODES
from sismocalc.model.anchoring import Anchoring, Factor, Overstrength

PREFIX = "anchor_"
STRENGTH = Text("Resistencia de los anclajes", "Strength of the anchors")
_LAYOUT = ("layout", "points", "nx", "ny", "sx", "sy")
_LOADS = ("N", "V", "direction", "theta", "N_sustained", "N_max", "V_max", "eNx", "eNy", "eV", "Omega0", "Ng")
_ASKED = [name for name in ACI.fields if name not in (*_LAYOUT, *_LOADS, "masonry_method")]
# On the weight alone, with no other load.
_SUSTAINED_FACTOR = 1.4
# The other options stand for loads that the chain does not find.
_SEISMIC = ("non-ductile", "ductile-anchor", "none")
_OF_A_PRODUCT = {"hef", "da", *(field.name for field in BY_SIZE if field.default is None)}
# The pickers of bolt and steel fill these.
_FILLED = ("da", "Ase", "futa", "fya", "Abrg")


def _basis(read: Result) -> str | None:
    """With nothing said of a product or of its size, one is found and specified."""
    kind, given, presume = read.inputs["anchor"], read.given, ACI.fields["basis"].presume
    calculable = kind == "post-installed" or (kind == "adhesive" and "fc" in given)
    if calculable and given.keys().isdisjoint(_OF_A_PRODUCT):
        return "specify"
    return presume and presume(read)


def _adapted(field: Field) -> Field:
    if field.name == "basis":
        return field.but(section=None, presume=_basis)
    if field.name in ("size", "hef"):
        return field.but(help=Text("Vacío, se proponen diseños.", "Left empty, designs are offered."))
    if field.name == "anchor":
        return field.but(
            optional=True,
            section=None,
            help=Text(
                "Vacío, el cálculo termina en las fuerzas de los pernos.",
                "Left empty, the calculation ends at the bolt forces.",
            ),
        )
    if field.name == "seismic" and isinstance(field, Choice):
        return field.but(options={key: field.options[key] for key in _SEISMIC}, section=None)
    if field.name in ("saved_anchor", "masonry_anchor", "slab", "edition"):
        return field.but(section=None)
    if field.name in _FILLED:
        return field.but(advanced=True)
    return field.but(section=_EDGE_SECTION) if field.name in EDGES else field


_EDGE_SECTION = Text(
    "De los anclajes exteriores a los bordes del concreto", "From the outer anchors to the concrete's edges"
)
FIELDS = tuple(_adapted(ACI.fields[name]) for name in _ASKED)
OVERSTRENGTH = rules.OVERSTRENGTH.but(
    when={},
    optional=True,
    help=Text(
        "La del componente. Para ACI 318-19, la mampostería y las normas que la exigen.",
        "The component's. For ACI 318-19, masonry, and codes that require it.",
    ),
)


@equation(symbol="N_{ua}", unit=FORCE, symbols={"T_max": "T_{max}"})
def group_tension(n: float, T_max: float) -> float:
    return n * T_max


@equation(symbol="V_{ua}", unit=FORCE, symbols={"V_max": "V_{max}"})
def group_shear(n: float, V_max: float) -> float:
    return n * V_max


@equation(symbol="N_{ua}", unit=FORCE)
def masonry_tension(Nua: float, k: float = 2.5) -> float:
    return k * Nua


@equation(symbol="V_{ua}", unit=FORCE)
def masonry_shear(Vua: float, k: float = 2.5) -> float:
    return k * Vua


def _anchoring(sheet: Sheet) -> Anchoring:
    return CODES[sheet.choice("code")].anchoring


def _under_2019(sheet: Sheet, seismic: str) -> bool:
    return sheet.has("edition") and (sheet.choice("edition"), sheet.choice("seismic")) == ("318-19", seismic)


def overstrength_on_force(sheet: Sheet) -> float | None:
    """Ω0 if it belongs on the horizontal force. `check` then tells the anchor calculator not to apply it again."""
    required = isinstance(_anchoring(sheet).overstrength, Overstrength)
    if not sheet.has("edition"):
        return sheet.number("Omega0") if required else sheet.optional("Omega0")
    if _under_2019(sheet, "non-ductile"):
        return sheet.number("Omega0")
    if sheet.has("Omega0") and not _under_2019(sheet, "ductile-anchor"):
        es = "No se usó $\\Omega_0$: solo corresponde con las reglas sísmicas de ACI 318-19. Las del 318-08 reducen la resistencia en su lugar."
        en = "$\\Omega_0$ was not used: it belongs only with the seismic rules of ACI 318-19. Those of 318-08 cut the strength instead."
        sheet.warn(Text(es, en))
    if required and sheet.choice("edition") == "318-08":
        es, en = (
            "Esta norma remite a un ACI 318 posterior al 318-08.",
            "This code refers to a later ACI 318 than 318-08.",
        )
        sheet.warn(Text(es, en))
    return None


def _layout(sheet: Sheet) -> tuple[dict[str, Any], int]:
    """The anchors as the strength calculator takes them, and how many they are. A maker's strength is for one."""
    mount, one = sheet.choice("mount"), Quantity(1)
    if not sheet.has("seismic") or mount == "brace":
        return {"layout": "grid", "nx": one, "ny": one}, 1
    if mount in BOLTED:
        return {name: sheet.result.inputs.get(name) for name in _LAYOUT}, int(sheet.result.quantities["n"])
    row = {"layout": "grid", "nx": sheet.number("n_top"), "ny": one, "sx": sheet.optional("s_top")}
    return row, int(sheet.number("n_top"))


def _sustained_tension(sheet: Sheet) -> Quantity:
    """What the weight alone puts on the worst anchor, for an adhesive's creep."""
    mount, weight, held = sheet.choice("mount"), _SUSTAINED_FACTOR * sheet.number("Wp"), 0.0
    if mount == "brace":
        held = weight / sheet.number("n_rods")
    elif item := sheet.result.offered(Item):
        held = max(0.0, *item._replace(P=weight).tensions(0).forces)
    label = Text(
        "Tracción sostenida de un anclaje, bajo {k} veces el peso",
        "Sustained tension on one anchor, under {k} times the weight",
        k=_SUSTAINED_FACTOR,
    )
    return sheet.value("Nua_s", held, label, kind=FORCE)


def _group_loads(sheet: Sheet, n: float) -> dict[str, float]:
    sheet.assume(
        Text(
            "Del lado seguro, la mayor tracción y el mayor cortante actúan a la vez, y el cortante en cualquier dirección. Cada anclaje toma ambos, salvo donde el desarrollo indica cuáles tiran a la vez.",
            "On the safe side, the largest tension and the largest shear act at once, with the shear in any direction. Every anchor takes both, except where the steps say which ones pull together.",
        )
    )
    tension, shear = (
        Text("Tracción que se verifica", "Tension to be checked"),
        Text("Cortante que se verifica", "Shear to be checked"),
    )
    N, V = sheet.step("Nua", group_tension, tension, n=n), sheet.step("Vua", group_shear, shear, n=n)
    if sheet.choice("anchor") == "masonry" and isinstance(rule := _anchoring(sheet).masonry, Factor):
        sheet.assume(rule.assumption)
        N = sheet.step("Nua", masonry_tension, tension, rule.clause, k=rule.factor)
        V = sheet.step("Vua", masonry_shear, shear, rule.clause, k=rule.factor)
    return {"N": N, "V": V}


def _seismic_rules(sheet: Sheet) -> dict[str, Any]:
    """Overstrength goes on the force or on the anchors' loads, never on both."""
    option = sheet.choice("seismic")
    if sheet.has("edition"):
        if _under_2019(sheet, "ductile-anchor"):
            # The steel yields in tension, so only the shear is amplified, and there.
            return {"Omega0": sheet.number("Omega0")}
        return {"seismic": "overstrength"} if _under_2019(sheet, "non-ductile") else {}
    if option == "none" or not (sheet.has("Omega0") or isinstance(_anchoring(sheet).masonry, Factor)):
        return {}
    # In masonry the loads are already amplified.
    return {"seismic": "overstrength"} if option == "non-ductile" else {"Omega0": Quantity(1)}


def _run(sheet: Sheet, supplied: dict[str, Any]) -> Result:
    """The chain's form has read the calculator's own fields, so they are not read again."""
    own, result = sheet.result, Result(ACI)
    result.inputs = {name: own.inputs[name] for name in _ASKED if name in own.inputs}
    # The code picks the edition here, so a link to the calculator must spell it out.
    result.filled = own.filled.intersection(result.inputs) - {"edition", *supplied}
    result.inputs |= {name: value for name, value in supplied.items() if value is not None}
    if sheet.has("seismic") and (tensions := together.tensions(sheet)):
        result.offers.append(tensions)
    try:
        aci.check(Sheet(result) if sheet.shows_work else Bare(result))
    except InputError as error:
        if error.field == "sx" and sheet.choice("mount") == "top":
            error.field = "s_top"
        raise
    return result


def _lead_with_failure(sheet: Sheet, result: Result) -> None:
    """The anchors' own answer, unless they hold and something earlier in the chain does not."""
    failed = next((check for check in sheet.result.checks.values() if check.ok is False), None)
    sheet.result.conclusion = result.conclusion
    if result.condition and sheet.result.verdict == "incomplete":
        es, en = "Solo en lo verificado: {condition}", "Only in what was checked: {condition}"
        sheet.result.conclusion = Text(es, en, condition=result.conclusion or result.condition)
    if failed and result.verdict != "fail":
        sheet.conclude("computed", Text("No cumple: {rule}", "Not met: {rule}", rule=failed.label), failed.clause)


def checked(sheet: Sheet) -> Result:
    """The anchors' own result. Reads `T_max` and `V_max` from the sheet."""
    supplied, anchors = _layout(sheet)
    supplied |= _group_loads(sheet, anchors)
    if sheet.has("seismic"):
        supplied |= {"direction": "any", **_seismic_rules(sheet)}
        kinds = sheet.choice("anchor"), sheet.result.inputs.get("masonry_anchor")
        if "adhesive" in kinds:
            supplied["N_sustained"] = _sustained_tension(sheet)
        if kinds == ("masonry", "cast-in"):
            supplied["masonry_method"] = "strength"
    return _run(sheet, supplied)


def _present(sheet: Sheet, result: Result, title: Text) -> None:
    sheet.include(result, title, PREFIX, figures=False)
    # The specification belongs next to the verdict. The plan comes later.
    leading = int(result.inputs.get("basis") == "specify")
    sheet.result.figures = [*result.figures[:leading], *sheet.result.figures, *result.figures[leading:]]
    sheet.result.headlines[:0] = [PREFIX + name for name in result.headlines]
    # A link cannot carry which anchors pull together, so close ones may come out worse there.
    es = "Abrir en la calculadora de resistencia, con la mayor carga en cada anclaje"
    onward = Text(es, "Open in the strength calculator, with the largest load on every anchor")
    sheet.handoff(onward, ACI.id, result.typed)
    if sheet.result.status == "computed":
        _lead_with_failure(sheet, result)


def check(sheet: Sheet, title: Text) -> None:
    if not sheet.has("anchor"):
        sheet.unchecked("strength", STRENGTH, Text("Falta elegir el tipo de anclaje.", "No kind of anchor was chosen."))
        return
    result = checked(sheet)
    # Its reminder to amplify the loads would read as a second Ω0.
    result.answer(topics.OVERSTRENGTH)
    if sheet.shows_work:
        _present(sheet, result, title)
    else:
        sheet.heed(result, PREFIX)
