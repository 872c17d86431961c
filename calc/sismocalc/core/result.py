"""What a run leaves: steps, checks and notes, ready for any renderer."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from sismocalc.core.display import DIGITS, Display
from sismocalc.core.errors import InputError
from sismocalc.core.expression import Notation, unit_latex
from sismocalc.core.fields import Field, at_most
from sismocalc.core.text import Text
from sismocalc.core.units import FORCE, LINE_LOAD, MOMENT, STRESS, Quantity, kind_of, public

if TYPE_CHECKING:
    from sismocalc.core.edition import Edition
    from sismocalc.core.equation import Argument, Equation
    from sismocalc.core.proposals import Proposals

T = TypeVar("T")
STATUS_LABELS = {
    "computed": Text("Calculado", "Calculated"),
    "exempt": Text("Exento", "Exempt"),
    "not-required": Text("No se requiere", "Not required"),
    "not-permitted": Text("No se permite", "Not permitted"),
}
VERDICT_LABELS = {
    "pass": Text("Cumple", "Passes"),
    "fail": Text("No cumple", "Fails"),
    "incomplete": Text("Verificación incompleta", "Incomplete check"),
}
CONDITIONAL_PASS = Text("Cumple con especificación", "Passes on a specification")
_STRENGTHS = {kind.dimension for kind in (FORCE, MOMENT, STRESS, LINE_LOAD)}


class Definition(Protocol):
    """What a result knows of the calculator that gave it."""

    id: str
    title: Text
    summary: Text
    checked: Text
    unchecked: Text
    edition: Edition | None
    fields: dict[str, Field]


class Figure(Protocol):
    """One that is slow to draw may also have `while_typing(display, later)`: see `view.answer.answer_html`."""

    def html(self, display: Display) -> str: ...


class Step:
    """An equation with its arguments, a value that was looked up, a decision in words, or a heading."""

    __slots__ = ("arguments", "clause", "equation", "governs", "heading", "label", "name", "symbol", "value")

    def __init__(
        self,
        label: Text,
        clause: Text | str = "",
        name: str = "",
        symbol: str = "",
        value: Quantity | None = None,
        equation: Equation[...] | None = None,
        arguments: Mapping[str, Argument] | None = None,
    ) -> None:
        self.label, self.clause, self.name, self.symbol, self.value = label, clause, name, symbol, value
        self.equation, self.arguments = equation, arguments or {}
        self.governs = self.heading = False

    def source(self, display: Display) -> str:
        ref = self.equation.ref if self.equation else ""
        parts = (display.plain(self.clause), f"{display.pick('ec.', 'eq.')} {ref}" if ref else "")
        return ", ".join(part for part in parts if part)

    def formula(self, display: Display) -> str:
        return self.equation.formula(display, self.arguments) if self.equation else ""

    def substitution(self, display: Display) -> str:
        return self.equation.substitution(display, self.arguments) if self.equation else ""

    def outcome(self, display: Display) -> str:
        if self.value is None:
            return ""
        unit = "g" if self.value.kind.held_in != 1 else ""
        return Notation(display, DIGITS).quantity(self.value).latex + unit_latex(unit)

    def sides(self, display: Display) -> list[str]:
        """The LaTeX to be joined by equals signs: symbol, formula, numbers, result; none twice."""
        sides = (self.symbol, self.formula(display), self.substitution(display), self.outcome(display))
        return list(dict.fromkeys(side for side in sides if side))

    def to_json(self, display: Display) -> dict[str, Any]:
        return {
            "name": self.name,
            "label": display.plain(self.label),
            "clause": self.source(display),
            "symbol": self.symbol,
            "formula": self.formula(display),
            "substitution": self.substitution(display),
            "value": None if self.value is None else public(self.value),
            "result": "" if self.value is None else display.quantity(self.value),
            "governs": self.governs,
        }


class Check:
    """Demand against capacity, a rule that is met or not, or (`ok` None) a check that could not be made."""

    def __init__(
        self,
        label: Text,
        clause: Text | str,
        ok: bool | None = None,
        sides: tuple[float, float] | None = None,
        note: Text | None = None,
    ) -> None:
        self.label, self.clause, self.sides, self.note = label, clause, sides, note
        self.ok = at_most(*sides) if sides and ok is None else ok
        # False for a limit, such as a least spacing, whose ratio is no use of strength.
        self.may_govern = True
        # Whether a load is held against a strength, rather than a size or a category against its limit.
        self.of_strength = sides is not None and (
            kind_of(sides[0]).dimension in _STRENGTHS or kind_of(sides[1]).dimension in _STRENGTHS
        )
        self.ratio: float | None = None
        if sides and (sides[1] > 0 or sides[0] == 0):
            self.ratio = sides[0] / sides[1] if sides[0] else 0.0


class Result:
    def __init__(self, calculator: Definition) -> None:
        self.calculator = calculator
        self.editions: list[Edition] = [calculator.edition] if calculator.edition else []
        self.status = "computed"
        self.conclusion: Text | None = None
        # The inputs as they were given, and as they were read, with those that defaults and pickers supplied.
        self.given: dict[str, Any] = {}
        self.inputs: dict[str, Any] = {}
        self.filled: set[str] = set()
        self.inapplicable: list[str] = []
        # The inputs that a worked example filled in, and that the user has neither changed nor confirmed.
        self.unconfirmed: list[str] = []
        self.quantities: dict[str, Quantity] = {}
        self.steps: list[Step] = []
        self.checks: dict[str, Check] = {}
        # Said instead of "passes" or "fails", where what is checked is not a design.
        self.own_verdict: Text | None = None
        # What a pass rests on, where that is still to be met: a product's specification.
        self.condition: Text | None = None
        self.headlines: list[str] = []
        # The steps and assumptions arrive folded away, where a figure already shows the work.
        self.folded = False
        self.warnings: list[Text] = []
        # Those of the warnings that doubt one input, by its name.
        self.field_warnings: dict[str, Text] = {}
        # Run by another calculator, which alone knows what the user typed: its doubts stay out of `warnings`.
        self.borrowed = False
        # And those that set a typed input beside the value that it replaces.
        self.overrides: dict[str, Text] = {}
        # What explains the answer, shown beside it.
        self.remarks: list[Text] = []
        self.assumptions: list[Text] = []
        self.omissions: list[Text] = []
        # Drawn only when shown, so that a batch does not pay for them.
        self.figures: list[Callable[[], Figure]] = []
        self.handoffs: list[tuple[Text, str, Mapping[str, Any]]] = []
        # In a staged calculator, the inputs without which the next stage could not be worked.
        self.lacks: list[InputError] = []
        self.offers: list[object] = []
        # A search takes many runs, so it waits until someone asks for `proposals`.
        self.search: Callable[[Result], Proposals | None] | None = None

    # The renderers stand above the core, and load only for a person at a prompt.
    def __repr__(self) -> str:
        return str(import_module("sismocalc.terminal").result_text(self, Display(), brief=True))

    def __str__(self) -> str:
        return str(import_module("sismocalc.terminal").result_text(self, Display()))

    def _repr_html_(self) -> str:
        return str(import_module("sismocalc.report.interactive").notebook_html(self, Display()))

    def offered(self, kind: type[T]) -> T | None:
        """The typed value that the calculator left for other tools."""
        for value in reversed(self.offers):
            if isinstance(value, kind):
                return value
        return None

    def answer(self, topic: str) -> None:
        """Drop the notes on a topic that a later stage settles."""
        # New lists, since a table's rows share theirs.
        self.warnings = [note for note in self.warnings if note.topic != topic]
        self.assumptions = [note for note in self.assumptions if note.topic != topic]
        self.omissions = [note for note in self.omissions if note.topic != topic]

    @cached_property
    def proposals(self) -> Proposals | None:
        return self.search(self) if self.search else None

    @property
    def values(self) -> dict[str, float]:
        """Unrounded SI; accelerations as fractions of g."""
        return {name: public(value) for name, value in self.quantities.items()}

    @property
    def typed(self) -> dict[str, Any]:
        """The inputs that were given and used, as they were read."""
        return {name: value for name, value in self.inputs.items() if name not in self.filled}

    @property
    def verdict(self) -> str | None:
        """`fail` outranks `incomplete`, which outranks `pass`; None without checks."""
        outcomes = {check.ok for check in self.checks.values()}
        return "fail" if False in outcomes else "incomplete" if None in outcomes else "pass" if outcomes else None

    @property
    def outcome(self) -> str | None:
        """The verdict as people are told it: `computed` for a pass in which no strength was checked."""
        verdict = self.verdict
        if verdict != "pass" or self.own_verdict or any(check.of_strength for check in self.checks.values()):
            return verdict
        return "computed"

    @property
    def verdict_label(self) -> Text:
        if self.condition and self.outcome == "pass":
            return CONDITIONAL_PASS
        return self.own_verdict or VERDICT_LABELS.get(self.outcome or "incomplete") or STATUS_LABELS["computed"]

    @property
    def failures(self) -> list[Check]:
        """The checks that fail: broken rules, which no stronger part would mend, and then by ratio."""
        failed = [check for check in self.checks.values() if check.ok is False]
        return sorted(failed, key=lambda check: (check.ratio is not None, -(check.ratio or 0)))

    def mark_unconfirmed(self, names: Collection[str]) -> None:
        """Record which of the inputs in use still hold an example's figure."""
        self.unconfirmed = [name for name in self.typed if name in names]

    def step_of(self, name: str) -> Step:
        return next(step for step in reversed(self.steps) if step.name == name)

    def checks_json(self) -> dict[str, dict[str, Any]]:
        return {name: {"ok": check.ok, "ratio": check.ratio} for name, check in self.checks.items()}

    def to_json(self, display: Display | None = None) -> dict[str, Any]:
        display = display or Display()
        return {
            "status": self.status,
            "conclusion": display.plain(self.conclusion) if self.conclusion else None,
            "values": self.values,
            "checks": self.checks_json(),
            "verdict": self.verdict,
            "condition": display.plain(self.condition) if self.condition else None,
            "proposals": [each.to_json(display) for each in self.proposals.found] if self.proposals else [],
            "steps": [step.to_json(display) for step in self.steps],
            "warnings": [display.plain(note) for note in self.warnings],
            "remarks": [display.plain(note) for note in self.remarks],
            "assumptions": [display.plain(note) for note in self.assumptions],
            "not_checked": [display.plain(note) for note in self.omissions],
            "lacks": [error.to_json(display) for error in self.lacks],
            "editions": [{"id": e.id, "status": e.status, "as_of": e.as_of} for e in self.editions],
        }
