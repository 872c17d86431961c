"""With no product in hand: what the anchor that is bought must be shown to have."""

from sismocalc.codes.aci318 import bond, cone
from sismocalc.codes.aci318.fastening import Fastening, force, length
from sismocalc.core import FORCE, Text
from sismocalc.figures import Grid

TITLE = Text("Especificación del anclaje", "The anchor's specification")
Line = tuple[Text, Text | float | str]


def _at_least(value: float) -> Text:
    return Text.same("≥ {value}").with_values(value=value)


def _at_most(value: float) -> Text:
    return Text.same("≤ {value}").with_values(value=value)


def _allowed_uses(fastening: Fastening) -> tuple[float, float]:
    """The uses in tension and in shear that the product's own modes may reach, with the interaction still met."""
    known = fastening.sheet.result.quantities
    pull, push = known["beta_N"], known["beta_V"]
    growth = max(1.0, min(1 / max(pull, push), 1.2 / (pull + push)))
    return min(1.0, growth * pull), min(1.0, growth * push)


def _record_needs(fastening: Fastening) -> None:
    if fastening.needs:
        pull, push = _allowed_uses(fastening)
        for need in fastening.needs:
            least = need.least / (pull if need.in_tension else push)
            fastening.sheet.value(need.name, least, need.label, kind=FORCE, symbol=need.symbol)


def _lines(fastening: Fastening) -> list[Line]:
    sheet, layout, fields = fastening.sheet, fastening.layout, fastening.sheet.result.calculator.fields
    es, en = "{standard}, con fisuración", "{standard}, cracked"
    if fastening.seismic != "none":
        es, en = "{standard}, con fisuración y sismo", "{standard}, cracked and seismic"
    kind = next(name for name in ("mechanism", "masonry_anchor", "anchor") if sheet.has(name))
    lines: list[Line] = [
        (Text("Tipo", "Kind"), sheet.option(kind).label),
        (Text("Calificación", "Qualification"), Text(es, en, standard=fastening.qualification)),
        (fields["category"].label, ", ".join("123"[: int(sheet.choice("category"))])),
        (fields["da"].label, fastening.da),
        (fields["hef"].label, fastening.hef),
        (Text("Acero en tracción, $N_{sa}$", "Steel in tension, $N_{sa}$"), _at_least(_steel(fastening))),
    ]
    if sheet.choice("steel") == "ductile":
        lines.append((fields["steel"].label, sheet.option("steel").label))
    if fastening.in_masonry:
        lines.append((fields["km"].label, _at_least(sheet.number("km"))))
    elif fastening.slab != "deck-soffit":
        kc, cracking = cone.effectiveness(fastening)
        lines.append(
            (Text("Factor de eficacia, $k_c$ en SI", "Effectiveness factor, $k_c$ in SI"), _at_least(kc * cracking))
        )
    if "tau" in sheet.result.quantities:
        lines += _bond(fastening)
    elif fastening.slab != "deck-soffit" and fastening.hef >= 0.065:
        lines.append((fields["kcp"].label, 2))
    for need in fastening.needs:
        label = Text.same(f"{{label}}, ${need.symbol}$").with_values(label=need.label)
        lines.append((label, _at_least(sheet.result.quantities[need.name])))
    lines.append((fields["h_min"].label, _at_most(fastening.ha)))
    if layout.edges:
        lines.append((fields["c_min"].label, _at_most(length(layout.nearest))))
    if cac := fastening.critical_distance(layout.nearest):
        lines.append((fields["cac"].label, _at_most(cac)))
    if layout.anchors > 1:
        lines.append((fields["s_min"].label, _at_most(length(layout.spacing))))
    return lines


def _steel(fastening: Fastening) -> float:
    """All of it if the bolt bends or must yield; otherwise only what the tension asks."""
    known = fastening.sheet.result.quantities
    if "Ms" in known or fastening.seismic == "ductile-anchor" or not known["N_anchor"]:
        return known["Nsa"]
    return force(known["N_anchor"] / fastening.reduction("steel_tension", True) / _allowed_uses(fastening)[0])


def _bond(fastening: Fastening) -> list[Line]:
    sheet, fields = fastening.sheet, fastening.sheet.result.calculator.fields
    if bond.is_reported(fastening):
        lines: list[Line] = [
            (fields[name].label, _at_least(sheet.number(name))) for name in ("tau_cr", "tau_uncr") if sheet.has(name)
        ]
        if fastening.seismic != "none":
            lines.append((fields["alpha_N_seis"].label, _at_least(sheet.optional("alpha_N_seis") or 1.0)))
    else:
        lines = [(fields["exposure"].label, sheet.option("exposure").label)]
    if held := sheet.optional("N_sustained"):
        lines.append((Text("Apto para tracción sostenida", "Fit for sustained tension"), held))
    return lines


def write(fastening: Fastening) -> None:
    sheet = fastening.sheet
    sheet.heading(TITLE)
    _record_needs(fastening)
    if not sheet.shows_work:
        return
    lines = _lines(fastening)
    sheet.say(
        Text(
            "El material de apoyo se verificó con valores que el producto debe igualar. Cuando lo elija, repita la revisión con su informe.",
            "The base material was checked with values that the product must match. Once it is chosen, check again with its report.",
        )
    )
    columns = [Text("Dato", "Item"), Text("El informe del producto debe dar", "The product's report must show")]
    sheet.result.figures.insert(0, lambda: Grid(TITLE, columns, lines))


def condition(fastening: Fastening) -> Text:
    """The answer of a design that passes, with the strengths that it rests on."""
    known = fastening.sheet.result.quantities
    listed = "".join(f"; ${need.symbol}$ ≥ {{{need.name}}}" for need in fastening.needs)
    return Text(
        "Cumple con un anclaje que satisfaga la especificación: {standard}, categoría {category}" + listed,
        "Passes with an anchor that meets the specification: {standard}, category {category}" + listed,
        standard=fastening.qualification,
        category=fastening.sheet.choice("category"),
        **{need.name: known[need.name] for need in fastening.needs},
    )
