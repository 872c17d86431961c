"""What an edition must say to give a `Demand`. Every part is required: a rule that it lacks is a `NoRule`."""

from collections.abc import Callable, Collection, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from sismocalc import registry
from sismocalc.core import (
    FORCE,
    GRAVITY,
    LENGTH,
    MASS,
    WEIGHT,
    Calculator,
    Choice,
    Edition,
    Number,
    Quantity,
    Result,
    Sheet,
    Text,
    topics,
)
from sismocalc.core.result import Step
from sismocalc.model.anchoring import Anchoring, Overstrength, Work
from sismocalc.model.borrowed import Borrowed
from sismocalc.model.building import NO_INPUTS, Building, Inputs
from sismocalc.model.ceiling import CeilingRules
from sismocalc.model.demand import Demand, Drift, Floor, LoadFactors, NoRule
from sismocalc.model.item import Anchor, Item
from sismocalc.model.run import Waiver
from sismocalc.model.shaking import Curves
from sismocalc.model.translation import Translation

# What every force calculator that has a table calls its picker.
ROW = "component"
FORCE_PREFIX = "force_"
DESIGN_FORCE = Text("Fuerza de diseño", "Design force")
FLOOR_ACCELERATION = Text("Aceleración del piso, sin reducir", "Floor acceleration, unreduced")
VERTICAL = Text("Fuerza vertical que pasa al anclaje (±)", "Vertical force carried on to the anchorage (±)")
TABLE_ROW = Text("la fila de la tabla", "the table's row")
NOT_IN_SOURCE = NoRule(Text("Nuestra fuente de esta norma no lo trae.", "Our source for this code does not give it."))


class Names(NamedTuple):
    """What the edition's force calculator calls things; None or empty where it has no such thing."""

    # Inputs: the item's weight and height, the building's height, and all else that is the item's or its level's own.
    weight: str
    height: str | None
    roof: str | None
    of_item: tuple[str, ...]
    # Values: the force, the same before its limits, and what the limits act on, the last in the calculation first.
    force: str
    unbounded: str
    bounded: tuple[str, ...]
    vertical: str | None
    of_level: tuple[str, ...] = ()
    # Forces on the anchors, of which the first that a result has governs, and on the pieces between them and the item.
    anchorage: tuple[str, ...] = ()
    connectors: tuple[str, ...] = ()
    # For a facade's row, that of its fasteners.
    fastener_rows: Mapping[str, str] = NO_INPUTS
    # The inputs that a job keeps in view, in order and separated by spaces. Left empty, all but the advanced ones.
    main: str = ""
    # The zone and use factors that E.070's masonry rule takes, in the edition that it goes with.
    zone_and_use: tuple[str, ...] = ()


class Exemption(NamedTuple):
    """The calculator that decides it, with the inputs that it shares with the force and the values that it takes."""

    calculator: str
    shared: tuple[str, ...] = ()
    handed: tuple[str, ...] = ()


class Treatment(NamedTuple):
    """Whether a force took the item as rigid and of ordinary importance, and the building as essential."""

    rigid: bool
    ordinary: bool
    essential: bool


class QuickForce(NamedTuple):
    """Offered on a sheet by a tool that runs many forces, and can do so without reading their inputs again."""

    run: Callable[[Inputs], Result]


class Provisions:
    def __init__(
        self,
        edition: Edition,
        *,
        rank: int,
        names: Names,
        floor_acceleration: Callable[[Sheet, Result], Quantity | None],
        vertical: Callable[[Work], float] | NoRule,
        anchoring: Anchoring,
        factors: LoadFactors | NoRule,
        friction: str | NoRule,
        exemption: Exemption | NoRule,
        drift: Drift | NoRule,
        rows: Mapping[str, str] | NoRule,
        treatment: Callable[[Result], Treatment],
        translation: Translation,
        curves: Curves | NoRule,
        waiver: Waiver | NoRule = NOT_IN_SOURCE,
        ceiling: CeilingRules | NoRule = NOT_IN_SOURCE,
    ) -> None:
        """`rank` is its place in lists, and `rows` gives the row of its table for each kind in the catalogue."""
        self.edition, self.id, self.rank, self.names = edition, edition.id, rank, names
        self.floor_acceleration, self.vertical_rule, self.anchoring = floor_acceleration, vertical, anchoring
        self.factors, self.friction, self.exemption, self.drift = factors, friction, exemption, drift
        # The exemptions of a run on trapezes.
        self.waiver = waiver
        self.rows = {} if isinstance(rows, NoRule) else rows
        self.treatment, self.translation, self.curves, self.ceiling = treatment, translation, curves, ceiling
        self.weight, self.height, self.roof, self.force = names.weight, names.height, names.roof, names.force
        self.vertical, self.anchorage, self.fastener_rows = names.vertical, names.anchorage, names.fastener_rows
        self.unbounded, self.bounded = names.unbounded, names.bounded
        # Goes before its names where several editions share a form or a result.
        self.prefix = edition.id.replace("-", "_") + "_"

    @cached_property
    def calculator(self) -> Calculator:
        """Imported only when asked for."""
        return registry.calculator(f"{self.id}.force")

    @property
    def picker(self) -> Choice | None:
        """None where its table is not in hand."""
        field = self.calculator.fields.get(ROW)
        return field if isinstance(field, Choice) else None

    @cached_property
    def of_building(self) -> list[str]:
        """The force's inputs that hold for every item of a building."""
        own = {self.weight, self.height, *self.names.of_item, *self.names.of_level}
        return [name for name in self.calculator.fields if name not in own]

    @property
    def places(self) -> list[str]:
        """What says where an item stands, by the usual method: its height, or else its level's own acceleration or force."""
        if self.height:
            return [self.height]
        calculator, unused = self.calculator, self.calculator.read({})[0].inapplicable
        return [name for name in self.names.of_level if name not in unused and not calculator.fields[name].optional]

    def borrow(self, supplied: Collection[str] = ()) -> Borrowed:
        """Its fields for another form, without the weight and those `supplied`."""
        return Borrowed(self.calculator, self.prefix, {self.weight, *supplied})

    def weight_input(self, weight: float) -> dict[str, Quantity]:
        """A weight in N as its calculator takes it, which may be as a mass."""
        field = self.calculator.fields[self.weight]
        is_mass = isinstance(field, Number) and field.kind.dimension == MASS.dimension
        return {self.weight: Quantity(weight / GRAVITY, MASS) if is_mass else Quantity(weight, WEIGHT)}

    def height_inputs(self, height: float | None, roof: float | None) -> dict[str, Quantity]:
        """Empty for an edition that reads the floor's force or acceleration instead."""
        named = ((self.height, height), (self.roof, roof))
        return {name: Quantity(value, LENGTH) for name, value in named if name and value is not None}

    # Reading a result of its own force calculator.

    def force_of(self, result: Result) -> Quantity | None:
        """None where the answer is not a force, such as an exemption."""
        return result.quantities.get(self.force)

    def anchorage_step(self, result: Result) -> Step | None:
        return next((result.step_of(name) for name in self.anchorage if name in result.quantities), None)

    def fastener_inputs(self, result: Result) -> Inputs | None:
        """What turns a facade panel's force into that of its bolts, where they have a row of their own."""
        row = self.fastener_rows.get(result.inputs.get(ROW, ""))
        return {**dict.fromkeys(self.translation.coefficients.split()), ROW: row} if row else None

    def on_anchors(self, result: Result) -> Quantity:
        return next(result.quantities[name] for name in (*self.anchorage, self.force) if name in result.quantities)

    def governing(self, result: Result) -> tuple[str, Step] | None:
        """`equation`, `lower` or `upper`, and the step that sets the force; None without a force."""
        if self.force not in result.quantities:
            return None
        marked = {step.name: step for step in result.steps if step.governs}
        for name in self.bounded:
            for suffix, limit in (("_min", "lower"), ("_max", "upper")):
                if name + suffix in marked:
                    return limit, marked[name + suffix]
        return "equation", result.step_of(self.unbounded if self.unbounded in result.quantities else self.force)

    def floor_of(self, result: Result) -> Floor | None:
        sheet = Sheet(Result(self.calculator))
        acceleration = self.floor_acceleration(sheet, result)
        return None if acceleration is None else Floor(acceleration, sheet.result)

    def vertical_of(self, work: Work) -> Quantity | None:
        return None if isinstance(self.vertical_rule, NoRule) else Quantity(self.vertical_rule(work), FORCE)

    # From a building and an item.

    def run(self, inputs: Mapping[str, Any], quick: QuickForce | None = None) -> Result:
        """Its force, for a tool that goes on to the design."""
        calculator = self.calculator
        result = (quick or calculator).run({name: value for name, value in inputs.items() if name in calculator.fields})
        result.answer(topics.BEYOND_THE_FORCE)
        for check in result.checks.values():
            check.may_govern = False
        return result

    def demand(self, building: Building, item: Item, sheet: Sheet | None = None, title: Text = DESIGN_FORCE) -> Demand:
        """Writes its work on `sheet`, under `title`: the force's own values as `force_…`, then `Fp`, `Fa` and `Fpv`."""
        sheet = sheet or Sheet(Result(self.calculator))
        first, anchoring = len(sheet.result.steps), self.anchoring
        row = {ROW: self.rows[item.kind]} if item.kind in self.rows and item.kind else {}
        inputs = {**row, **building.inputs, **item.inputs, **self.weight_input(item.weight)}
        inputs |= self.height_inputs(item.z, building.height)
        if item.anchor is not None and anchoring.implied:
            inputs |= anchoring.implied(sheet, inputs, item.anchor)
        force = self.run(inputs, sheet.result.offered(QuickForce))
        if sheet.shows_work:
            sheet.include(force, title, FORCE_PREFIX, figures=False)
        else:
            sheet.heed(force, FORCE_PREFIX)
        Fp, Fa, connector, Fpv, floor, overstrength = self.force_of(force), None, None, None, None, None
        if Fp is not None:
            sheet.result.quantities["Fp"] = Fp
            work = Work(sheet, force, item.anchor or Anchor(), inputs, lambda **changes: self.run(inputs | changes))
            Fa = None if item.anchor is None else self._anchorage_force(work)
            connector = next((force.quantities[n] for n in self.names.connectors if n in force.quantities), Fp)
            if (Fpv := self.vertical_of(work)) is not None and item.anchor is not None:
                sheet.value("Fpv", Fpv, VERTICAL)
            floor = self.floor_of(force)
            if isinstance(anchoring.overstrength, Overstrength):
                overstrength = anchoring.overstrength.tabulated(force)
        demand = Demand(
            *(self.edition, force.status, force.conclusion, Quantity(item.weight, WEIGHT), Fp, Fa, connector, Fpv),
            *(floor, overstrength, self.factors, self.drift, self.friction, sheet.result.steps[first:], force),
        )
        sheet.offer(demand)
        return demand

    def _anchorage_force(self, work: Work) -> Quantity:
        sheet, rule = work.sheet, self.anchoring.rule
        if isinstance(rule, NoRule):
            sheet.omit(rule.why)
        Fa = self.on_anchors(work.force) if isinstance(rule, NoRule) else rule(work)
        if changes := self.fastener_inputs(work.force):
            fasteners = work.again(**changes)
            title = Text("La fuerza en los pernos de la fachada", "The force on the facade's bolts")
            sheet.include(fasteners, title, "fastener_", figures=False)
            Fa = max(Fa, self.on_anchors(fasteners))
        if not sheet.result.steps or sheet.result.steps[-1].name != "Fa":
            sheet.value("Fa", Fa, Text("Fuerza que pasa al anclaje", "Force carried on to the anchorage"), kind=FORCE)
        return Quantity(Fa, FORCE)
