"""The sheet that a calculator reads its inputs from and writes its work on."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from sismocalc.core import topics
from sismocalc.core.equation import Argument, Equation
from sismocalc.core.errors import InputError
from sismocalc.core.fields import Option, Upload, at_most, missing
from sismocalc.core.result import STATUS_LABELS, Check, Figure, Result, Step
from sismocalc.core.symbols import symbol_of
from sismocalc.core.text import Text
from sismocalc.core.units import Kind, Quantity, kind_of

T = TypeVar("T")
Progress = Callable[[float], None]
OVERRIDE = Text(
    "{label}: se usa el valor ingresado, {value}, en vez de {offered} ({source}).",
    "{label}: the value entered, {value}, is used instead of {offered} ({source}).",
)


def _add_once(notes: list[Text], note: Text) -> None:
    if note not in notes:
        notes.append(note)


class Sheet:
    # False where no one will read the steps, so that a value already known need not be worked again.
    shows_work = True
    keeps_steps = True

    def __init__(self, result: Result, progress: Progress | None = None) -> None:
        self.result = result
        self.progress: Progress = progress or (lambda fraction: None)
        self._read: dict[object, Any] = {}

    # Reading inputs. Asking for an optional input that is absent refuses the run, naming it.

    def has(self, name: str) -> bool:
        return name in self.result.inputs

    def given(self, name: str) -> bool:
        """Whether the user gave it, rather than a default or a picker."""
        return name in self.result.inputs and name not in self.result.filled

    def _input(self, name: str) -> Any:
        try:
            return self.result.inputs[name]
        except KeyError:
            raise missing(self.result.calculator.fields[name]) from None

    def number(self, name: str) -> Quantity:
        value: Quantity = self._input(name)
        return value

    def optional(self, name: str) -> Quantity | None:
        return self.result.inputs.get(name)

    def choice(self, name: str) -> str:
        """The key of a choice, or the text of a Words field."""
        return str(self._input(name))

    def option(self, name: str) -> Option:
        field: Any = self.result.calculator.fields[name]
        option: Option = field.options[self.choice(name)]
        return option

    def flag(self, name: str) -> bool:
        return bool(self._input(name) == "yes")

    def rows(self, name: str) -> list[dict[str, Any]]:
        return list(self._input(name))

    def file(self, name: str) -> Upload:
        upload: Upload = self._input(name)
        return upload

    def files(self, name: str) -> list[Upload]:
        return list(self._input(name))

    def once(self, reader: Callable[[Sheet], T]) -> T:
        """What `reader` makes of the inputs, for several stages that need it."""
        if reader not in self._read:
            self._read[reader] = reader(self)
        found: T = self._read[reader]
        return found

    # Writing the work.

    def step(
        self, name: str, equation: Equation[...], label: Text, clause: Text | str = "", /, **arguments: Argument
    ) -> Quantity:
        """Evaluate an equation. An argument not passed is the latest value, or else the input, of its name."""
        known = self.result.quantities
        for parameter in equation.parameters:
            if parameter not in arguments:
                arguments[parameter] = known[parameter] if parameter in known else self._input(parameter)
        try:
            number = equation.function(**arguments)
        except (ArithmeticError, ValueError):
            number = math.nan
        if isinstance(number, complex) or not math.isfinite(number):
            raise self._no_result(label, equation.parameters)
        value = known[name] = Quantity(number, equation.unit)
        if self.keeps_steps:
            self.result.steps.append(Step(label, clause, name, equation.symbol, value, equation, arguments))
        return value

    def _no_result(self, label: Text, parameters: tuple[str, ...]) -> InputError:
        field = next((name for name in (*parameters, *self.result.given) if self.has(name)), "")
        es, en = "Con estos datos no se puede calcular: {label}.", "These inputs give no value for: {label}."
        return InputError(field, Text(es, en, label=label))

    def value(
        self,
        name: str,
        number: float,
        label: Text,
        clause: Text | str = "",
        *,
        kind: Kind | None = None,
        symbol: str | None = None,
    ) -> Quantity:
        """Record a value that was looked up, chosen, or found by a numerical method."""
        if not math.isfinite(number):
            raise self._no_result(label, ())
        value = self.result.quantities[name] = Quantity(number, kind or kind_of(number))
        if self.keeps_steps:
            self.result.steps.append(Step(label, clause, name, symbol_of(name) if symbol is None else symbol, value))
        return value

    def governing(
        self, name: str, governs: str, label: Text, clause: Text | str = "", *, symbol: str | None = None
    ) -> Quantity:
        """Mark the step `governs` and record its value again as `name`."""
        self.result.step_of(governs).governs = True
        return self.value(name, self.result.quantities[governs], label, clause, symbol=symbol)

    def within(self, value: str, low: str | None = None, high: str | None = None) -> str:
        """Which of three recorded values governs. The lower limit wins if the limits cross."""
        known = self.result.quantities
        capped = high if high and known[value] > known[high] else value
        return low if low and known[capped] < known[low] else capped

    def say(self, decision: Text, clause: Text | str = "", *, governs: bool = False) -> None:
        self.result.steps.append(Step(decision, clause))
        self.result.steps[-1].governs = governs

    def heading(self, title: Text) -> None:
        self.say(title)
        self.result.steps[-1].heading = True

    def stage(self, title: Text) -> None:
        """Start the part of the work whose fields have this `stage`, under its heading."""
        self.require(title)
        self.heading(title)

    def require(self, title: Text) -> None:
        """If a field of this stage is missing, the result ends here."""
        fields = self.result.calculator.fields
        if lacking := [error for error in self.result.lacks if fields[error.field].stage == title]:
            lacking[0].others = lacking[1:]
            raise lacking[0]

    def offer(self, value: object) -> None:
        """Leave a typed value for other tools, which ask for it by its type."""
        self.result.offers.append(value)

    def conclude(self, status: str, conclusion: Text, clause: Text | str = "") -> None:
        """Give the answer in words, with the deciding clause."""
        if status not in STATUS_LABELS:
            raise ValueError(f"unknown status {status!r}")
        self.say(conclusion, clause, governs=True)
        cited = Text.same("{answer} ({clause})").with_values(answer=conclusion, clause=clause)
        self.result.status, self.result.conclusion = status, cited if clause else conclusion

    def check(
        self,
        name: str,
        demand: float,
        capacity: float,
        label: Text,
        clause: Text | str = "",
        *,
        ok: bool | None = None,
        of_strength: bool | None = None,
    ) -> bool:
        """Passes when demand ≤ capacity; give `ok` where the inequality is strict.

        One between forces, moments or stresses is a check of strength, unless `of_strength` says otherwise.
        """
        check = self.result.checks[name] = Check(label, clause, ok, (demand, capacity))
        if of_strength is not None:
            check.of_strength = of_strength
        return bool(check.ok)

    def rule(self, name: str, ok: bool, label: Text, clause: Text | str = "", note: Text | None = None) -> bool:
        self.result.checks[name] = Check(label, clause, ok, note=note)
        return ok

    def unchecked(self, name: str, label: Text, why: Text, clause: Text | str = "") -> None:
        self.result.checks[name] = Check(label, clause, note=why)

    def headline(self, *names: str) -> None:
        """The values shown large, the answer first."""
        self.result.headlines += names

    def warn(self, warning: Text) -> None:
        _add_once(self.result.warnings, warning)

    def doubt(self, name: str, warning: Text) -> None:
        """Warn that a typed input looks like a slip. An input gets one such warning, the first."""
        if self.given(name) and name not in self.result.field_warnings:
            self.result.field_warnings[name] = warning
            if not self.result.borrowed:
                self.warn(warning)

    def doubt_unusual(self) -> None:
        """Doubt each typed input that is outside its usual range."""
        for name, value in self.result.typed.items():
            if warning := self.result.calculator.fields[name].unusual(value):
                self.doubt(name, warning)

    def override(self, name: str, replaced: float, source: Text | str, topic: str = "") -> None:
        """Show the typed input `name` beside the value that it replaces, if they differ."""
        typed = self.number(name)
        if not (at_most(typed, replaced) and at_most(replaced, typed)):
            label, offered = self.result.calculator.fields[name].label, Quantity(replaced, typed.kind)
            note = OVERRIDE.with_values(label=label, value=typed, offered=offered, source=source).about(topic)
            self.result.overrides[name] = note
            self.warn(note)

    def without(self, name: str, work: Callable[[Sheet], float]) -> float | None:
        """What `work` finds when `name` is not typed, off the record. None if the other inputs do not suffice."""
        own, trial = self.result, Result(self.result.calculator)
        trial.inputs = {other: value for other, value in own.inputs.items() if other != name}
        trial.filled, trial.quantities = own.filled, own.quantities.copy()
        try:
            return work(Sheet(trial))
        except InputError:
            return None

    def remark(self, remark: Text) -> None:
        """Explain the answer, beside it."""
        _add_once(self.result.remarks, remark)

    def prescribe(self, what: Text, *, main: bool = False) -> None:
        """Say what to build, ahead of the remarks that only explain. The `main` one comes first of all."""
        remarks = self.result.remarks
        if what not in remarks:
            at = 0 if main else sum(remark.topic == topics.DESIGN for remark in remarks)
            remarks.insert(at, what.about(topics.DESIGN))

    def assume(self, assumption: Text) -> None:
        _add_once(self.result.assumptions, assumption)

    def omit(self, what: Text) -> None:
        """Name something that this calculator leaves to the engineer."""
        _add_once(self.result.omissions, what)

    def figure(self, draw: Callable[[], Figure]) -> None:
        self.result.figures.append(draw)

    def handoff(self, label: Text, calculator: str, inputs: Mapping[str, float | str]) -> None:
        """Offer a link that opens another calculator with these inputs."""
        self.result.handoffs.append((label, calculator, inputs))

    def include(self, other: Result, title: Text, prefix: str = "", *, figures: bool = True) -> None:
        """Take over another run's work under a heading, with `prefix` before the names of its values and checks."""
        own = self.result
        self.heading(title)
        for step in other.steps:
            name = step.name and prefix + step.name
            copy = Step(step.label, step.clause, name, step.symbol, step.value, step.equation, step.arguments)
            copy.governs, copy.heading = step.governs, step.heading
            own.steps.append(copy)
        own.quantities.update({prefix + name: value for name, value in other.quantities.items()})
        own.editions += [edition for edition in other.editions if edition not in own.editions]
        own.remarks += [remark for remark in other.remarks if remark not in own.remarks]
        own.figures += other.figures if figures else []
        for notes, add in ((other.assumptions, self.assume), (other.omissions, self.omit)):
            for note in notes:
                add(note)
        self.heed(other, prefix)

    def heed(self, other: Result, prefix: str = "") -> None:
        """Take over only what bears on the verdict: another run's checks, its condition and its warnings."""
        own = self.result
        for name, check in other.checks.items():
            own.checks[prefix + name] = check
        own.condition = own.condition or other.condition
        for warning in other.warnings:
            self.warn(warning)
        for name, warning in other.field_warnings.items():
            for typed in self._typed_as(other, name):
                self.doubt(typed, warning)
        for name, note in other.overrides.items():
            own.overrides.update(dict.fromkeys(self._typed_as(other, name), note))

    def _typed_as(self, other: Result, name: str) -> list[str]:
        """Our inputs that were handed to `other` as `name`. A borrowed field keeps its name, after a prefix at most."""
        value = other.inputs[name]
        return [own for own, typed in self.result.typed.items() if f"_{own}".endswith(f"_{name}") and typed == value]


class Brief(Sheet):
    """Keeps the values, checks and warnings, and none of the words that a table of results or a search leaves out."""

    shows_work = False

    def _skip(self, *what: Any, **how: Any) -> None:
        pass

    say = assume = omit = figure = handoff = heading = _skip


class Bare(Brief):
    """Nor the steps, which a brief sheet keeps for their labels and for which one governs."""

    keeps_steps = False
