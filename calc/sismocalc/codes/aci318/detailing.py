"""D.8: the spacing, edge distance and thickness that prevent splitting."""

from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318.fastening import Fastening, length
from sismocalc.core import Text, at_most

CHECKS = ("spacing", "edge_distance", "thickness", "screw_embedment", "embedment")
HEADING = Text("Distancias mínimas", "Least distances")
SPACING = Text("Separación mínima", "Least spacing")
_EDGE = Text("Distancia mínima al borde", "Least edge distance")
_THICKNESS = Text("Espesor mínimo del producto", "The product's least thickness")
_ONLY_REPORTED = Text(
    "Aquí solo vale la cifra del informe del producto, y falta.",
    "Only the figure in the product's report holds here, and it is missing.",
)


def check(fastening: Fastening) -> None:
    sheet, layout = fastening.sheet, fastening.layout
    if layout.anchors > 1 or layout.edges or not fastening.cast_in:
        sheet.heading(HEADING)
    if layout.anchors > 1:
        _spacing(fastening)
    if layout.edges:
        _edge_distance(fastening)
    if not fastening.cast_in or fastening.slab == "deck-soffit":
        _depth(fastening)


def _is_settled(fastening: Fastening, figure: str, name: str, label: Text) -> bool:
    """The code's table is for solid concrete. Elsewhere a missing figure is left to the product."""
    solid = fastening.slab == "solid" and not fastening.in_masonry
    if solid or fastening.sheet.has(figure) or (fastening.cast_in and fastening.slab == "deck-top"):
        return True
    if not fastening.specifying and not fastening.cast_in:
        fastening.lacks(name, label, _ONLY_REPORTED, "D.8")
    elif fastening.cast_in:
        es, en = (
            "Las distancias mínimas del inserto, según su informe.",
            "The insert's least distances, from its report.",
        )
        fastening.sheet.omit(Text(es, en))
    return False


def _spacing(fastening: Fastening) -> None:
    sheet, layout, clause = fastening.sheet, fastening.layout, fastening.clause("D.8.1")
    least: float = sheet.optional("s_min") or 0.0
    if fastening.slab == "deck-soffit":
        # The figures for a deck are one anchor's: no cones may overlap.
        least = max(least, 3 * fastening.hef)
    elif not _is_settled(fastening, "s_min", "spacing", SPACING):
        return
    if paired := _paired_spacing(fastening):
        least = max(least, paired)
    if not (fastening.in_masonry or fastening.slab == "deck-soffit"):
        by_code = max(fastening.least("spacing") * fastening.da, 0.6 * fastening.hef * (fastening.kind == "screw"))
        fastening.compare("s_min", by_code, "D.8.1")
        least = least or by_code
    sheet.check(
        "spacing", sheet.value("s_min", length(least), SPACING, clause), length(layout.spacing), SPACING, clause
    )


def _paired_spacing(fastening: Fastening) -> float | None:
    """Reports give the least edge distance with a spacing of its own, and the least spacing with its edge distance."""
    sheet, c = fastening.sheet, length(fastening.layout.nearest)
    if not (sheet.has("s_at_cmin") or sheet.has("c_at_smin")):
        return None
    s_c, c_s, c_min, s_min = map(sheet.number, ("s_at_cmin", "c_at_smin", "c_min", "s_min"))
    if at_most(c_s, c):
        return s_min
    if at_most(c, c_min):
        return s_c
    label = Text("Separación entre los dos pares del informe", "Spacing between the report's two pairs")
    return sheet.step("s_paired", eq.paired_spacing, label, s_c=s_c, s_min=s_min, c=c, c_min=c_min, c_s=c_s)


def _edge_distance(fastening: Fastening) -> None:
    sheet, da = fastening.sheet, fastening.da
    if not _is_settled(fastening, "c_min", "edge_distance", _EDGE):
        return
    own = sheet.optional("c_min") or length(fastening.least("edge") * da)
    clause = fastening.clause("D.8.2" if fastening.cast_in else "D.8.3")
    if fastening.cast_in:
        least = sheet.value("c_min", length(max(own, sheet.number("cover") + da / 2)), _EDGE, clause)
    elif fastening.in_masonry:
        least = sheet.value("c_min", own, _EDGE, clause)
    elif sheet.has("c_min"):
        fastening.compare("c_min", fastening.least("edge") * da, "D.8.3")
        # A tested distance is not overruled by our guesses at the cover and the aggregate.
        cover, aggregate = (sheet.number(name) if sheet.given(name) else length(0) for name in ("cover", "aggregate"))
        least = sheet.step("c_min", eq.least_edge, _EDGE, clause, c_anchor=own, cover=cover, aggregate=aggregate)
        if not cover:
            es = "El recubrimiento: rige la distancia al borde del informe mientras no se dé uno."
            sheet.omit(Text(es, "The cover: the report's edge distance governs until one is given."))
    else:
        least = sheet.step("c_min", eq.least_edge, _EDGE, clause, c_anchor=own)
    sheet.check("edge_distance", least, length(fastening.layout.nearest), _EDGE, clause)


def _depth(fastening: Fastening) -> None:
    sheet, hef, da, clause = fastening.sheet, fastening.hef, fastening.da, fastening.clause("D.8.5")
    if least := sheet.optional("h_min"):
        sheet.check("thickness", sheet.value("h_min", least, _THICKNESS, clause), fastening.ha, _THICKNESS, clause)
    elif _is_settled(fastening, "h_min", "thickness", _THICKNESS):
        label = Text("Empotramiento máximo en este espesor", "Deepest embedment in this thickness")
        sheet.check("thickness", hef, sheet.step("hef_max", eq.deepest_embedment, label, clause), label, clause)
    if fastening.adhesive and not fastening.in_masonry:
        label = Text("Empotramiento de un anclaje adherido", "Embedment of an adhesive anchor")
        _within(fastening, "embedment", 4 * da, 20 * da, label)
    elif fastening.kind == "screw" and fastening.is_listed:
        es, en = "El informe del tornillo incluye este empotramiento.", "The screw's report lists this embedment."
        sheet.assume(Text(es, en))
    elif fastening.kind == "screw":
        label = Text("Empotramiento de un anclaje atornillado", "Embedment of a screw anchor")
        _within(fastening, "screw_embedment", max(5 * da, 0.04), 10 * da, label)


def _within(fastening: Fastening, name: str, low: float, high: float, label: Text) -> None:
    note = Text("Entre {low} y {high}.", "From {low} to {high}.", low=length(low), high=length(high))
    fastening.sheet.rule(name, at_most(low, fastening.hef) and at_most(fastening.hef, high), label, "17.3", note)
