"""The whole check of anchors that ACI 318 covers, and of post-installed ones in masonry, which follow it."""

from sismocalc.codes.aci318 import bond, detailing, interaction, loads, seismic, shear, specification, tension
from sismocalc.codes.aci318.fastening import Fastening, reference_strength
from sismocalc.core import Text


def check(fastening: Fastening) -> None:
    sheet, layout = fastening.sheet, fastening.layout
    seismic.explain(fastening)
    heading = loads.heading(sheet)
    pull, push = loads.tension(sheet, layout), loads.shear(sheet, layout, heading)
    in_tension = tension.modes(fastening, pull)
    if fastening.adhesive:
        bond.check_sustained(fastening)
    in_shear = shear.modes(fastening, push, heading)
    interaction.check(sheet, in_tension, in_shear, fastening.clause("D.7"))
    seismic.check(fastening, in_tension, in_shear)
    detailing.check(fastening)
    _warn_of_unscaled_figures(fastening)
    if fastening.specifying:
        specification.write(fastening)
    if sheet.shows_work:
        _list_readings(fastening)
        _list_assumptions(fastening)
        _describe_member(fastening)


def _warn_of_unscaled_figures(fastening: Fastening) -> None:
    """Without its exponent a report's pullout is used as typed, which is unsafe in a poorer concrete."""
    sheet = fastening.sheet
    if fastening.in_masonry or sheet.has("n_fc") or not (sheet.has("Np") or sheet.has("Np_deck")):
        return
    # 17 MPa is the metric name of 2500 psi.
    weaker = fastening.fc < 0.98 * reference_strength(fastening)
    if weaker or (sheet.has("Np") and fastening.lam < 1):
        es = "La extracción del informe se usó sin reducir, y este concreto es más liviano o más débil que el ensayado. Si no la redujo usted, dé el exponente $n$."
        en = "The report's pullout was used unreduced, and this concrete is lighter or weaker than the one tested. Unless you reduced it yourself, give the exponent $n$."
        sheet.warn(Text(es, en))


def _describe_member(fastening: Fastening) -> None:
    if fastening.in_masonry:
        es = "El muro es de bloques de concreto con todas las celdas rellenas. Una junta vertical hueca cuenta como borde. Las ecuaciones son las del concreto, con $f'_m$ en lugar de $f'_c$ ({standard})."
        en = "The wall is of concrete blocks with every cell grouted. A hollow head joint counts as an edge. The equations are those for concrete, with $f'_m$ in place of $f'_c$ ({standard})."
        fastening.sheet.assume(Text(es, en, standard=fastening.qualification))
    elif fastening.slab == "deck-soffit":
        es = "Bajo la lámina rigen las resistencias ensayadas del informe, en lugar del arrancamiento y el cabeceo. El perfil, la posición en el nervio y la separación a lo largo de él son los de su figura."
        en = "Under the deck the report's tested strengths stand for breakout and pryout. The profile, the place in the flute and the spacing along it are those of its figure."
        fastening.sheet.assume(Text(es, en))
    elif fastening.slab == "deck-top":
        es = "El espesor es solo el del concreto sobre las crestas de la lámina, y las distancias mínimas son las del informe para ese caso."
        en = "The thickness is only that of the concrete above the deck's crests, and the least distances are the report's for that case."
        fastening.sheet.assume(Text(es, en))


def _list_readings(fastening: Fastening) -> None:
    """Where the code can be read in more than one way, the reading that this result rests on."""
    sheet, layout = fastening.sheet, fastening.layout
    if not layout.edges or fastening.slab == "deck-soffit":
        return
    narrow = max(len(layout.xs), len(layout.ys)) > 2
    if narrow and any(name.startswith(("hef_used", "ca1_used")) for name in sheet.result.quantities):
        es = "En un elemento angosto, la separación máxima es la de anclajes vecinos, no la de los extremos."
        en = "In a narrow member the widest spacing is between neighbouring anchors, not the end ones."
        sheet.assume(Text(es, en))
    if layout.anchors > 1 and sheet.number("V"):
        es = "El acero y el cabeceo reparten el cortante entre todas las filas, aunque el borde se revise con una sola."
        en = "Steel and pryout share the shear among all the rows, even where the edge is checked on one alone."
        sheet.assume(Text(es, en))
    if not layout.is_grid and sheet.number("V"):
        es = "Los anclajes de filas desiguales y próximas se toman todos a la distancia del más cercano al borde."
        en = "Anchors of unequal rows that stand close are all taken at the distance of the one nearest the edge."
        sheet.assume(Text(es, en))
    if fastening.supplementary and not (fastening.cast_in or fastening.cracked):
        es = "El refuerzo suplementario también controla el hendimiento: $\\psi_{cp,N}$ = 1."
        sheet.assume(Text(es, "The supplementary reinforcement also controls splitting: $\\psi_{cp,N}$ = 1."))


def _list_assumptions(fastening: Fastening) -> None:
    sheet = fastening.sheet
    if len(fastening.layout.edges) < 4 and not sheet.has("outline"):
        sheet.assume(
            Text(
                "Los bordes no indicados están lejos, y no hay juntas ni huecos cerca.",
                "Edges not given are far away, and no joint or opening is near.",
            )
        )
    if fastening.layout.edges and not sheet.has("le"):
        sheet.assume(
            Text(
                "La longitud de apoyo $\\ell_e$ es el empotramiento, hasta ocho diámetros.",
                "The bearing length $\\ell_e$ is the embedment, up to eight diameters.",
            )
        )
    if fastening.is_2019:
        sheet.assume(
            Text(
                "Las ecuaciones comunes a ambas ediciones llevan su número de ACI 318-08.",
                "Equations common to both editions carry their ACI 318-08 numbers.",
            )
        )
    if not (fastening.cast_in or fastening.adhesive or fastening.specifying or sheet.given("Ase")):
        sheet.assume(
            Text(
                "El anclaje no tiene un cuello más delgado que su rosca.",
                "The anchor has no neck thinner than its thread.",
            )
        )
    if fastening.cast_in:
        sheet.omit(Text("El recubrimiento bajo el extremo embebido.", "The cover under the embedded end."))
    sheet.omit(Text("La placa o el soporte, y su efecto de palanca.", "The plate or bracket, and its prying."))
    if sheet.optional("standoff"):
        es, en = (
            "El pandeo y la flexión del anclaje que queda comprimido.",
            "Buckling and bending of an anchor in compression.",
        )
        sheet.omit(Text(es, en))
    else:
        es, en = (
            "La placa apoya sin holgura: el anclaje no se flexiona.",
            "The plate bears with no gap: the anchor does not bend.",
        )
        sheet.assume(Text(es, en))
    sheet.omit(
        Text(
            "La losa, viga o muro que recibe estas fuerzas; la fatiga, el fuego y la corrosión.",
            "The slab, beam or wall that receives these forces; fatigue, fire and corrosion.",
        )
    )
