"""The part of a form that picks an edition and describes the building, and the `Demand` that follows from it."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cache

from sismocalc.core import Choice, Field, InputError, Number, Option, Sheet, Text, usual
from sismocalc.forces.catalogue import role_of
from sismocalc.forces.codes import CODES
from sismocalc.model import Building, Demand, Item, LoadFactors, NoRule, Provisions
from sismocalc.model.anchoring import Overstrength
from sismocalc.model.borrowed import Borrowed
from sismocalc.model.provisions import DESIGN_FORCE, ROW

OUR_JUDGEMENT = Text("nuestro criterio", "our judgement")
FACTORS = Text("Factores de carga", "Load factors")
_WHERE = Text("De la combinación sísmica por resistencia.", "From the seismic strength combination.")
_WITHOUT_FACTORS = (*(code.id for code in CODES.values() if isinstance(code.factors, NoRule)), "other")
FACTOR_FIELDS: tuple[Field, ...] = tuple(
    Number(name, label, minimum=low, maximum=high, usual=usual.LOAD_FACTOR, help=help, section=FACTORS).but(
        remembered=("code", _WITHOUT_FACTORS)
    )
    for name, label, low, high, help in (
        ("gamma_min", Text("Factor del peso cuando favorece", "Dead load factor, favourable"), None, 1, _WHERE),
        ("gamma_max", Text("Factor del peso cuando desfavorece", "Dead load factor, unfavourable"), 1, 2, None),
        ("gamma_E", Text("Factor del sismo", "Seismic load factor"), 1, 2, None),
    )
)


def code_option(code: Provisions) -> Option:
    """An edition to pick, which fills the load factors if it states them."""
    edition, factors = code.edition, code.factors
    label = Text.same("{name} ({place})").with_values(name=edition.short_name, place=edition.place)
    option = Option(code.id, label, group=edition.status_label)
    option.formerly = (edition.name.es, f"{edition.name.es} ({edition.place.es})")
    if isinstance(factors, LoadFactors):
        option.fills = {field.name: getattr(factors, field.name) for field in FACTOR_FIELDS}
        option.source = factors.source
    if isinstance(code.anchoring.overstrength, Overstrength):
        option.fills = {**option.fills, "edition": code.anchoring.overstrength.aci}
    return option


def codes_where(holds: Callable[[Provisions], object]) -> dict[str, tuple[str, ...]]:
    """A field's `when`."""
    return {"code": tuple(code.id for code in CODES.values() if holds(code))}


def asked_by(fields_of: Callable[[Provisions], Sequence[Field]]) -> list[Field]:
    """Each field once, for the editions that ask it."""
    found = {field.name: field for code in CODES.values() for field in fields_of(code)}
    return [field.but(when=codes_where(lambda code, f=field: f in fields_of(code))) for field in found.values()]  # type: ignore[misc]


def kind_option(key: str, label: Text, kind: str) -> Option:
    """A choice that stands for a kind in the catalogue. It fills each edition's row, and what follows from its role."""
    fills = {
        code.edition.input_prefix + name: value
        for code in CODES.values()
        for name, value in {ROW: code.rows.get(kind), **code.translation.by_role.get(role_of(kind), {})}.items()
    }
    return Option(key, label, fills=fills, source=OUR_JUDGEMENT)


class DemandForm:
    """`supplied` gives the inputs of an edition, besides the weight, that the tool sets through the item."""

    def __init__(self, supplied: Callable[[Provisions], Iterable[str | None]] = lambda code: ()) -> None:
        self._borrowed = {
            id: Borrowed(code.calculator, code.edition.input_prefix, {code.weight, *filter(None, supplied(code))})
            for id, code in CODES.items()
        }
        self.code = Choice("code", Text("Norma", "Code"), [code_option(code) for code in CODES.values()])
        # Each edition's own force inputs, and the questions of its anchorage rule.
        self.fields = [field for id, each in self._borrowed.items() for field in each.fields({"code": (id,)})]
        self.rule_fields = asked_by(lambda code: code.anchoring.fields)
        self.without_vertical = codes_where(lambda code: isinstance(code.vertical_rule, NoRule))

    def demand(
        self, sheet: Sheet, item: Item, title: Text = DESIGN_FORCE, *, quiet: bool = False, weight: str = "Wp"
    ) -> Demand:
        """Writes its work on the sheet unless `quiet`. A refusal of what the tool supplied names the field `weight`."""
        code = CODES[sheet.choice("code")]
        borrowed, asked = self._borrowed[code.id], [field.name for field in code.anchoring.fields]
        typed = borrowed.typed(sheet, _picked(code))
        typed |= {name: sheet.choice(name) for name in asked if sheet.has(name)}
        shared = code.of_building
        building = Building({name: value for name, value in typed.items() if name in shared})
        own = {name: value for name, value in typed.items() if name not in shared}
        try:
            return code.demand(building, item._replace(inputs={**own, **item.inputs}), None if quiet else sheet, title)
        except InputError as error:
            borrowed.blame(sheet, error, weight, asked)
            raise


@cache
def _picked(code: Provisions) -> Collection[str]:
    return {ROW, *(name for names in code.translation.by_role.values() for name in names)}
