"""`aci318.anchors`: the strength of an anchor or a group, mode by mode."""

from collections.abc import Mapping
from typing import Any

from sismocalc.codes.aci318 import EDITION, maker, method, plan, sizing, specification
from sismocalc.codes.aci318.examples import EXAMPLES
from sismocalc.codes.aci318.fastening import Fastening
from sismocalc.codes.aci318.fields import FIELDS
from sismocalc.core import PERCENT, Calculator, Quantity, Result, Sheet, Text

_TENSION = ("steel_tension", "breakout", "pullout", "blowout", "bond", "tension")
_SHEAR = ("steel_shear", "steel_bending", "edge_breakout", "edge_breakout_along", "pryout", "crushing", "shear")
# The other checks are limits, whose ratio is no use of strength.
_STRENGTHS = {*_TENSION, *_SHEAR, "sustained", "interaction"}


def check(sheet: Sheet) -> Fastening | None:
    """All but the search for another size. None where the maker's strengths stand for the calculation."""
    if sheet.has("basis") and sheet.choice("basis") == "maker":
        maker.check(sheet)
        _conclude(sheet)
        return None
    fastening, result = method.check(sheet), sheet.result
    sheet.figure(lambda: plan.draw(fastening))
    if fastening.specifying and result.verdict == "pass":
        result.condition = specification.condition(fastening)
    _conclude(sheet, result.condition)
    return fastening


def compute(sheet: Sheet) -> None:
    fastening, result = check(sheet), sheet.result
    if not (fastening and sizing.applies(fastening)):
        return
    if sheet.has("resize") and sheet.flag("resize"):
        size = sizing.smallest(result)
        sizing.record(sheet, size)
        result.figures.insert(0, lambda: sizing.grid(size))
    elif result.verdict == "fail":
        # The search takes many runs, so it waits until someone looks.
        result.figures.insert(0, lambda: sizing.grid(sizing.smallest(result)))


def rerun(result: Result, changes: Mapping[str, Any]) -> Result:
    """The same check with other values, as they are stored; None removes one. For searches: nothing is read again.

    So a change must leave the same fields applying, and a new `size` must come with what it fills.
    """
    trial = Result(CALCULATOR)
    trial.inputs = {name: value for name, value in {**result.inputs, **changes}.items() if value is not None}
    trial.filled = result.filled - changes.keys()
    compute(Sheet(trial))
    return trial


def _conclude(sheet: Sheet, condition: Text | None = None) -> None:
    """Lead with what fails; or else with the condition of a pass, or the failure mode that governs."""
    if not sheet.shows_work:
        return
    checks = sheet.result.checks
    for name, check in checks.items():
        check.may_govern = name in _STRENGTHS
    ratios = {name: check.ratio for name, check in checks.items() if check.ratio is not None and check.may_govern}
    if not ratios:
        return
    name = max(ratios, key=ratios.__getitem__)
    governing, use = checks[name], Quantity(ratios[name], PERCENT)
    sheet.value("utilisation", use, Text("Mayor uso de la resistencia", "Highest use of strength"), symbol=r"\eta")
    sheet.headline("utilisation")
    if f"design_{name}" in sheet.result.quantities:
        sheet.result.step_of(f"design_{name}").governs = True
    if condition:
        sheet.conclude("computed", condition)
        return
    mode = governing.label
    pull, push = (
        max((key for key in ratios if key in keys), key=ratios.__getitem__, default="") for keys in (_TENSION, _SHEAR)
    )
    if name == "interaction" and pull and push:
        mode = Text.same("{pull} + {push}").with_values(pull=checks[pull].label, push=checks[push].label)
    answer = Text("Controla: {mode}", "Governs: {mode}", mode=mode)
    if any(check.ok is None for check in checks.values()):
        answer = Text("De lo verificado, controla: {mode}", "Governs, of those checked: {mode}", mode=mode)
    broken = next((check for check in checks.values() if check.ok is False), None)
    if not governing.ok:
        answer = Text("No cumple: {mode}", "Not met: {mode}", mode=mode)
    elif broken:
        answer, governing = Text("No cumple: {mode}", "Not met: {mode}", mode=broken.label), broken
    sheet.conclude("computed", answer, governing.clause)


CALCULATOR = Calculator(
    "aci318.anchors",
    title=Text("Resistencia de anclajes", "Anchor strength"),
    summary=Text(
        "Cada modo de falla de un anclaje o un grupo, el que controla y el menor tamaño que cumple.",
        "Every failure mode of an anchor or a group, the one that governs, and the smallest size that passes.",
    ),
    fields=FIELDS,
    compute=compute,
    examples=EXAMPLES,
    edition=EDITION,
    checked=Text(
        "Formas cerradas de cada modo; áreas de falla contra la biblioteca shapely; resistencias de borde, adherencia, extracción y mampostería de las guías de Hilti; un ejemplo de pernos del TMS 402-22 de un programa público.",
        "Closed forms of each mode; failure areas against the shapely library; edge, bond, pullout and masonry strengths from Hilti's guides; an example of TMS 402-22 bolts from a public program.",
    ),
    unchecked=Text(
        "No se cotejó con un ejemplar de ACI 318, TMS 402, AC01 o AC58, ni con ensayos. Las opciones sísmicas, los anclajes atornillados y las adherencias mínimas del 318-19 vienen de resúmenes; los pernos y aceros, de tablas de proveedores. La holgura y las losas con lámina no tienen ejemplo externo. Con cargas o filas desiguales, torsión o bordes oblicuos da una cota, no el valor exacto.",
        "Not compared with a copy of ACI 318, TMS 402, AC01 or AC58, or with tests. The seismic options, screw anchors and least bond stresses of 318-19 come from summaries; bolts and steels, from suppliers' tables. Stand-off and slabs on deck have no outside example. Under uneven loads or rows, torsion or slanted edges it gives a bound, not the exact value.",
    ),
)
