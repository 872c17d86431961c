"""The calculators that a row passes through: its force and, where it has the data, its exemption, anchors and survey."""

from collections.abc import Collection, Mapping
from functools import cache
from typing import Any, NamedTuple

from sismocalc import registry
from sismocalc.core import GRAVITY, WEIGHT, Calculator, Field, Number, Quantity, Result, Sheet, Text
from sismocalc.forces import CODES, Code
from sismocalc.inventory import survey
from sismocalc.inventory.catalogued import Catalogued
from sismocalc.inventory.cells import Entry
from sismocalc.inventory.headings import Vocabulary
from sismocalc.model import Anchor, Exemption
from sismocalc.model.anchoring import Work

MAIN, EXEMPTION, ANCHORAGE, STABILITY, SURVEY = "main", "exemption", "anchorage", "stability", "survey"
TITLES = {
    EXEMPTION: Text("Exención", "Exemption"),
    ANCHORAGE: Text("Estabilidad y anclaje", "Stability and anchorage"),
    SURVEY: Text("Levantamiento", "Survey"),
}
_ANCHORS = ("nx", "ny", "sx", "sy", "hef")
_ANCHORAGE_TRIGGERS = ("hcg", "be", *_ANCHORS)


class Stage:
    """One calculator. `names` gives its name for each of the inventory's inputs that it takes."""

    def __init__(self, key: str, calculator: Calculator, triggers: Collection[str] = ()) -> None:
        self.key, self.calculator, self.triggers = key, calculator, triggers
        self.title = TITLES.get(key, calculator.title)
        self.names: dict[str, str] = {}
        self.own_names: dict[str, str] = {}
        # The inputs that it adds to the inventory.
        self.fields: dict[str, Field] = {}
        self.constants: dict[str, str] = {}
        # Values that it takes from the force's result, and inputs that it may have no use for.
        self.handed: Collection[str] = ()
        self.spare: Collection[str] = ()
        self.mass: str | None = None

    def share(self, name: str, own: str) -> None:
        self.names[name], self.own_names[own] = own, name

    def add(self, field: Field, name: str, label: Text | None = None) -> None:
        self.share(name, field.name)
        when = {self.own_names[other]: keys for other, keys in field.when.items() if other not in self.constants}
        self.fields[name] = field.but(name=name, when=when, label=label or field.label, stage=None)

    def applies(self, entries: Mapping[str, Entry], settings: Mapping[str, Entry]) -> bool:
        """A row asks for a stage by any of its triggers; the settings ask for it, for all rows, by the first."""
        triggers = self.triggers
        return not triggers or not entries.keys().isdisjoint(triggers) or next(iter(triggers)) in settings

    def follows(self, force: Result | None) -> bool:
        """Whether it can run after what the force's stage gave."""
        return True

    def values(self, entries: Mapping[str, Entry]) -> dict[str, Any]:
        names = self.names
        values = {names[name]: entry.value for name, entry in entries.items() if name in names}
        if self.mass and self.mass in entries and not entries[self.mass].refusal:
            values[names[self.mass]] = Quantity(entries[self.mass].value * GRAVITY, WEIGHT)
        return values

    def handed_over(self, force: Result) -> dict[str, Quantity]:
        known = {**force.inputs, **force.quantities}
        return {name: known[name] for name in self.handed if name in known}

    def cautions(self, force: Result) -> list[Text]:
        """About what it was handed."""
        return []


def _stands_loose(entries: Mapping[str, Entry], settings: Mapping[str, Entry]) -> bool:
    """Whether a row gives its base and no anchors."""
    if "be" not in entries and "be" not in settings:
        return False
    known = {**settings, **entries}
    on_floor = "mount" not in known or known["mount"].value == "floor"
    return ("hcg" in known or "be" in entries) and on_floor and known.keys().isdisjoint(_ANCHORS)


class _Anchored(Stage):
    def applies(self, entries: Mapping[str, Entry], settings: Mapping[str, Entry]) -> bool:
        return super().applies(entries, settings) and not _stands_loose(entries, settings)


class _Loose(Stage):
    """Takes the anchorage's inputs and the force's results, and adds none."""

    def __init__(self, code: Code, anchorage: Stage) -> None:
        super().__init__(STABILITY, registry.calculator("anchors.stability"))
        self.code, self.mass, self.handed = code, anchorage.mass, ("a_floor", "Fpv")
        self.constants = {"code": code.id}
        for own in ("Wp", "hcg", "be", "mu", *(() if code.vertical else ("Fpv",))):
            self.share(anchorage.own_names[own], own)

    def applies(self, entries: Mapping[str, Entry], settings: Mapping[str, Entry]) -> bool:
        return _stands_loose(entries, settings)

    def follows(self, force: Result | None) -> bool:
        return force is not None and self.code.force_of(force) is not None

    def handed_over(self, force: Result) -> dict[str, Quantity]:
        if not self.follows(force):
            return {}
        floor = self.code.floor_of(force)
        handed = {"a_floor": floor and floor.acceleration, "Fpv": self._vertical(force)[0]}
        return {name: value for name, value in handed.items() if value is not None}

    def cautions(self, force: Result) -> list[Text]:
        floor = self.code.floor_of(force)
        unmade = [check.note for check in self._vertical(force)[1].checks.values() if check.note]
        return [*(floor.work.warnings if floor else ()), *unmade]

    def _vertical(self, force: Result) -> tuple[Quantity | None, Result]:
        """On a sheet of its own: rows that differ only in weight share their force's checks."""
        sheet = Sheet(Result(force.calculator))
        return self.code.vertical_of(Work(sheet, force, Anchor(), {}, lambda: force)), sheet.result


class Design(NamedTuple):
    """Of a plan whose one stage is a designer: its code, the inputs that are the project's, and those that describe a row."""

    code: Code
    shared: list[str]
    of_row: list[str]


class Plan:
    def __init__(self, stages: list[Stage], code: Code | None, design: Design | None = None) -> None:
        """`code` is for a plan that starts with that code's force."""
        self.stages, self.main, self.code, self.design = stages, stages[0], code, design
        # The code that says where a row stands.
        self.placed_by = design.code if design else code
        self.fields = {name: field for stage in stages for name, field in stage.fields.items()}
        self.vocabulary = Vocabulary(self.fields, self.fields.keys() - design.shared if design else self.main.fields)


def _whole(key: str, calculator: Calculator, triggers: Collection[str] = ()) -> Stage:
    stage = Stage(key, calculator, triggers)
    for field in calculator.fields.values():
        stage.add(field, field.name)
    return stage


def _exemption(id: str, shared: Collection[str], handed: Collection[str]) -> Stage:
    stage = Stage(EXEMPTION, registry.calculator(id), (f"{EXEMPTION}_kind",))
    stage.handed, stage.spare = handed, (*shared, *handed)
    for name, field in stage.calculator.fields.items():
        if name in stage.spare:
            stage.share(name, name)
        else:
            # Its labels alone, such as "Altura" and "Superficie", would claim columns that mean something else.
            label = Text.same("{stage}: {label}").with_values(stage=stage.title, label=field.label)
            stage.add(field, f"{EXEMPTION}_{name}", label)
    return stage


def _anchorage(main: Stage, code: Code) -> Stage:
    stage = _Anchored(ANCHORAGE, registry.calculator("anchors.design"), _ANCHORAGE_TRIGGERS)
    stage.constants = {"code": code.id}
    prefix, weight = code.edition.input_prefix, code.weight
    stage.share(weight, "Wp")
    given = main.fields[weight]
    stage.mass = weight if isinstance(given, Number) and given.kind.dimension != WEIGHT.dimension else None
    for name, field in stage.calculator.fields.items():
        if name in ("code", "Wp") or code.id not in field.when.get("code", (code.id,)):
            continue
        if name.startswith(prefix) and name.removeprefix(prefix) in main.fields:
            stage.share(name.removeprefix(prefix), name)
        elif all(other in stage.own_names or other == "code" for other in field.when):
            # Its method and its anchor are not those of a code's force.
            if name in main.fields or name in ("method", "anchor", "grade"):
                label = Text("Anclaje: {label}", "Anchorage: {label}", label=field.label)
                stage.add(field, f"{ANCHORAGE}_{name}", label)
            else:
                stage.add(field, name)
    stage.fields["saved_anchor"] = stage.fields["saved_anchor"].but(renamed=stage.own_names)
    return stage


@cache
def plan_of(id: str, whole: bool = True) -> Plan:
    """Any calculator alone or, if `whole` and it is a code's force, with the stages that follow it."""
    main = _whole(MAIN, registry.calculator(id))
    code = CODES.get(id.removesuffix(".force"))
    if code and (picker := code.picker):
        main.fields[picker.name] = Catalogued(picker, code)
    if not (code and whole):
        return Plan([main], code)
    exemptions = [_exemption(*code.exemption)] if isinstance(code.exemption, Exemption) else []
    surveyed = _whole(
        SURVEY, survey.CALCULATOR, ("life_risk", "property_risk", "function_risk", "survey_type", "retrofit_cost")
    )
    anchorage = _anchorage(main, code)
    return Plan([main, *exemptions, anchorage, _Loose(code, anchorage), surveyed], code)
