"""Runs a project's rows. A bad row gets its own messages, and the others still run."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from sismocalc.core import InputError, Number, Quantity, Result, Text
from sismocalc.core.sheet import Progress
from sismocalc.files import column_letter
from sismocalc.forces.catalogue import ROW
from sismocalc.inventory.anchored import Anchored, Forces
from sismocalc.inventory.aside import TOTALS, is_totals
from sismocalc.inventory.catalogued import cautions
from sismocalc.inventory.causes import Cause, cause_of, lacks_unit, no_unit
from sismocalc.inventory.cells import Entry, entry_of, setting_of
from sismocalc.inventory.columns import EVERYDAY_WORDS, marks_of, read_columns
from sismocalc.inventory.designers import as_designed
from sismocalc.inventory.levels import Levels, level_key
from sismocalc.inventory.prepared import Designing, Prepared, Remembering
from sismocalc.inventory.project import OVERFLOW, Item, Project, Value, text_of
from sismocalc.inventory.stages import ANCHORAGE, MAIN, SURVEY, Plan, Stage
from sismocalc.inventory.survey import design_needed
from sismocalc.model import Demand

_DEPARTS = Text(
    "La columna {letter} cambia un dato del edificio: {label} es {own} en esta fila, y no {general}.",
    "Column {letter} changes an input of the building: {label} is {own} in this row, not {general}.",
)
_CRITICAL = Text(
    "El edificio es de uso esencial, pero el levantamiento no lo toma como «Edificio crítico», donde todo se diseña con ingeniería.",
    "The building's use is essential, but the survey does not take it as a “Critical building”, where everything is engineered.",
)


class Problem(NamedTuple):
    stage: str
    field: str
    column: int | None
    message: Text
    # It lies in how a column was read, and not in the row: it is told once for all.
    is_cause: bool = False


class Outcome(NamedTuple):
    """A row's own entries, the result of each stage that ran, and what stopped the others."""

    item: Item
    entries: dict[str, Entry]
    results: dict[str, Result]
    problems: list[Problem]
    # Why the row is no component, if it is not.
    aside: str = ""


def _runners(plan: Plan, brief: bool) -> Iterator[Prepared]:
    forces = Forces(plan.main.calculator, plan.code.weight) if plan.code and brief else None
    for stage in plan.stages:
        if plan.design:
            yield Designing(stage.calculator)
        elif forces and stage.key in (MAIN, ANCHORAGE):
            yield forces if stage.key == MAIN else Anchored(stage.calculator, forces)
        else:
            yield (Remembering if stage.key == ANCHORAGE else Prepared)(stage.calculator, stage.spare)


class Inventory:
    def __init__(self, project: Project, plan: Plan, brief: bool = False) -> None:
        """If `brief`, results lack the assumptions and the words between steps, which only a report or one row shows."""
        project = as_designed(project, plan.design) if plan.design else project
        self.project, self.plan, code = project, plan, plan.placed_by
        for name in project.settings.keys() - plan.fields.keys():
            es, en = "Este dato no existe. Los datos son: {names}.", "No such input. The inputs are: {names}."
            raise InputError(name, Text(es, en, names=", ".join(plan.fields)))
        read = {name: setting_of(typed, plan.fields[name]) for name, typed in project.settings.items()}
        self.settings = {name: entry for name, entry in read.items() if entry}
        self._remarked = [entry for entry in self.settings.values() if entry.note or entry.warning]
        height = plan.fields.get(code.height or "") if code else None
        # What each level gives its rows, under a code that reads no height.
        places = [name for name in code.places if name in plan.fields] if code and not code.height else []
        self._on_level = {
            level_key(level.name): given
            for level in project.levels
            if (
                given := {
                    n: e for n in places if n in level.inputs and (e := setting_of(level.inputs[n], plan.fields[n]))
                }
            )
        }
        self.columns = read_columns(project, plan.vocabulary, with_levels=bool(height or self._on_level))
        self.marks = marks_of(project, self.columns)
        self.levels = Levels(project, height, self.columns, self.marks) if isinstance(height, Number) else None
        # Several tables may each have their own column for one input.
        self._sources = [(column.field.name, column.index) for column in self.columns if column.field]
        self.column_of = dict(self._sources)
        self.clashes = [
            Problem(MAIN, c.field.name, c.index, c.note, True) for c in self.columns if c.clash and c.field and c.note
        ]
        self._causes: dict[str, Cause | None] = {}
        self._unitless = {column.index: no_unit(column) for column in self.columns if lacks_unit(project, column)}
        self._entries: list[dict[Value, Entry | None]] = [{} for _ in self.columns]
        # "Zona", "Grupo" or "H" may be the item's own, and pass for the building's.
        of_building = (*EVERYDAY_WORDS, "soil", code.roof) if code else ()
        self._contested = [name for name in self.column_of if name in of_building and name in self.settings]
        self._runners = [
            (stage, runner, {**stage.constants, **stage.values(self.settings)})
            for stage, runner in zip(plan.stages, _runners(plan, brief), strict=True)
        ]

    def run(self, items: Iterable[Item] | None = None, progress: Progress | None = None) -> Iterator[Outcome]:
        """One at a time, so that a long list never holds all its steps."""
        chosen = list(self.project.rows if items is None else items)
        for count, item in enumerate(chosen):
            if progress and count % 5 == 0:
                progress(count / len(chosen))
            yield self.outcome(item)

    def outcome(self, item: Item) -> Outcome:
        if item.aside:
            return Outcome(item, {}, {}, [], item.aside)
        outcome = Outcome(item, self._read(item), {}, [])
        if item.overflows:
            outcome.problems.append(Problem(MAIN, "row", None, OVERFLOW))
        elif self.clashes:
            outcome.problems.append(self.clashes[0])
        elif outcome.entries or any(text_of(cell).strip() for cell in item.cells):
            for stage, prepared, fixed in self._runners:
                if stage.applies(outcome.entries, self.settings) and stage.follows(outcome.results.get(MAIN)):
                    self._run_stage(stage, prepared, fixed, outcome)
            if is_totals(item, bool(outcome.problems)):
                return Outcome(item, {}, {}, [], TOTALS)
        return outcome

    def anchorage_force(self, outcome: Outcome) -> Quantity | None:
        """The largest force that the code puts on a row's anchors: with a restraint's gap, or on a facade's bolts."""
        code, force = self.plan.code, outcome.results.get(MAIN)
        if not (code and force and code.force_of(force) is not None):
            return None
        runs = [force]
        if changes := code.fastener_inputs(force):
            stage, prepared, fixed = self._runners[0]
            fasteners = prepared.run(fixed, stage.values(outcome.entries) | changes)
            if not isinstance(fasteners, Result):
                return None
            runs.append(fasteners)
        # With no row of its table, a code may not tell a facade, and then headlines no such force.
        elif not code.anchorage or (ROW not in force.inputs and set(code.anchorage).isdisjoint(force.headlines)):
            return None
        demand = outcome.results[ANCHORAGE].offered(Demand) if ANCHORAGE in outcome.results else None
        return max([*map(code.on_anchors, runs), *([demand.Fa] if demand and demand.Fa else [])])

    def _read(self, item: Item) -> dict[str, Entry]:
        entries, cells = {}, item.cells
        for name, index in self._sources:
            if index < len(cells) and (cell := cells[index]) != "":
                known = self._entries[index]
                if cell not in known:
                    known[cell] = entry_of(cell, self.columns[index], self.marks)
                if entry := known[cell]:
                    entries[name] = entry
        if (levels := self.levels) and (levels.relative or levels.stands_in):
            name = levels.field.name
            if height := levels.height_of(item, entries.get(name)):
                entries[name] = height
        if self._on_level:
            names = (level_key(text_of(cells[c.index])) for c in self.columns if c.is_level and c.index < len(cells))
            return next((self._on_level[name] for name in names if name in self._on_level), {}) | entries
        return entries

    def _run_stage(self, stage: Stage, prepared: Prepared, fixed: dict[str, Any], outcome: Outcome) -> None:
        own = stage.values(outcome.entries)
        if stage.handed and MAIN in outcome.results:
            own |= stage.handed_over(outcome.results[MAIN])
        answer = prepared.run(fixed, own)
        if isinstance(answer, Result):
            for entry in (*self._remarked, *outcome.entries.values()):
                if entry.note and entry.note not in answer.assumptions:
                    answer.assumptions.append(entry.note)
                if entry.warning and stage.key == MAIN:
                    answer.warnings.append(entry.warning)
            if MAIN in outcome.results:
                answer.warnings += stage.cautions(outcome.results[MAIN])
            if stage.key == MAIN:
                answer.warnings += self._cautions(outcome.entries, answer)
            elif stage.key == SURVEY and self._is_essential(outcome) and design_needed(answer.inputs) != "engineered":
                answer.warnings.append(_CRITICAL)
            outcome.results[stage.key] = answer
            return
        reported = {problem.field for problem in outcome.problems}
        for error in answer:
            name = stage.own_names.get(error.field, error.field)
            if name not in reported:
                problem = self._problem(stage, name, error, outcome)
                if not (problem.is_cause and any(problem.message is each.message for each in outcome.problems)):
                    outcome.problems.append(problem)

    def _problem(self, stage: Stage, name: str, error: InputError, outcome: Outcome) -> Problem:
        given = outcome.entries.get(name) or self.settings.get(name)
        column = None if given and name not in outcome.entries else self.column_for(name, outcome.item)
        cause = None
        if column is not None and given and given.refusal and given.text[-1].isdigit():
            cause = self._unitless.get(column)
        elif column is None and not given and name in self.plan.fields:
            if name not in self._causes:
                found = cause_of(name, self.project, self.columns, self.plan.vocabulary)
                self._causes[name] = next((known for known in self._causes.values() if known == found), found)
            cause = self._causes[name]
        if cause:
            return Problem(stage.key, name, cause.column, cause.message, True)
        return Problem(stage.key, name, column, (given and given.refusal) or error.message)

    def column_for(self, name: str, item: Item) -> int | None:
        """The column that gives a row an input, or should."""
        own = (at for each, at in self._sources if each == name and at < len(item.cells) and item.cells[at] != "")
        return next(own, self.column_of.get(name))

    def _is_essential(self, outcome: Outcome) -> bool:
        code, force = self.plan.code, outcome.results.get(MAIN)
        return bool(code and force and code.treatment(force).essential)

    def _cautions(self, entries: dict[str, Entry], force: Result) -> Iterator[Text]:
        component, code = entries.get(ROW) or self.settings.get(ROW), self.plan.code
        if component and component.common and code and code.force_of(force) is not None:
            yield from cautions(component.common, force)
        for name in self._contested:
            field, own, general = self.plan.fields[name], entries.get(name), self.settings[name]
            if own and own.value != general.value and name in force.inputs and not general.refusal:
                yield _DEPARTS.with_values(
                    letter=column_letter(self.column_of[name]),
                    label=field.label,
                    own=field.shown(own.value),
                    general=field.shown(general.value),
                )

    def inputs(self, stage: Stage, outcome: Outcome) -> dict[str, Any]:
        """What the single calculator takes to repeat one stage of a row."""
        entries = {**self.settings, **outcome.entries}
        texts: dict[str, Any] = {
            stage.names[name]: entry.text for name, entry in entries.items() if name in stage.names
        }
        if MAIN in outcome.results:
            texts |= stage.handed_over(outcome.results[MAIN])
        unused = outcome.results[stage.key].inapplicable if stage.key in outcome.results else ()
        return {name: text for name, text in {**stage.constants, **texts}.items() if name not in unused}

    def where(self, item: Item, problem: Problem) -> Text:
        """A problem with its row, and its column and cell or else its input."""
        if problem.is_cause:
            return problem.message
        row = f"{item.sheet}!{item.row}" if item.sheet else str(item.row)
        if problem.column is not None:
            letter = column_letter(problem.column)
            es, en = (
                "Fila {row}, columna {letter} ({name}), celda {cell}: {why}",
                "Row {row}, column {letter} ({name}), cell {cell}: {why}",
            )
            heading = self.columns[problem.column].heading or problem.field
            return Text(es, en, row=row, letter=letter, name=heading, cell=f"{letter}{item.row}", why=problem.message)
        if problem.field in self.plan.fields:
            return Text(
                "Fila {row}, {name}: {why}",
                "Row {row}, {name}: {why}",
                row=row,
                name=problem.field,
                why=problem.message,
            )
        return Text("Fila {row}: {why}", "Row {row}: {why}", row=row, why=problem.message)
