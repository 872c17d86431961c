"""One calculator run on many rows. Reading the inputs is most of a run, so rows of one shape share that work."""

from collections.abc import Collection, Mapping
from copy import copy
from typing import Any

from sismocalc.core import Calculator, Choice, InputError, Number, Result, Sheet
from sismocalc.core.sheet import Brief

# Stands for an entry that could not be read. Its field refuses it, unless the field does not apply to the row.
REFUSED = "?"
_MOST_SHAPES, _MOST_ANSWERS = 2000, 100


class Prepared:
    """Takes values that their fields have already parsed. Those in `spare` are dropped where they do not apply."""

    def __init__(self, calculator: Calculator, spare: Collection[str] = (), brief: bool = False) -> None:
        self.calculator, self.spare, self._sheet = calculator, spare, Brief if brief else Sheet
        fields = calculator.fields.values()
        filled = {n for f in fields if isinstance(f, Choice) for option in f.options.values() for n in option.fills}
        # A number's size bears on the reading only where a picker offers another.
        self._free = {field.name for field in fields if isinstance(field, Number)} - filled
        self._shapes: dict[tuple[Any, ...], tuple[Result, list[InputError]]] = {}
        # What each run finds offered on its result.
        self.offers: list[object] = []

    def _read(self, values: Mapping[str, Any]) -> tuple[Result, list[InputError]]:
        read, errors = self.calculator.read(values)
        unused = [name for name in read.inapplicable if name in self.spare and name in values]
        return self.calculator.read({n: v for n, v in values.items() if n not in unused}) if unused else (read, errors)

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        """`own` overrides `fixed`, which must be the same in every call."""
        free = self._free
        shape = tuple([n if n in free and value is not REFUSED else (n, hashable(value)) for n, value in own.items()])
        if (read := self._shapes.get(shape)) is None:
            if len(self._shapes) == _MOST_SHAPES:
                self._shapes.clear()
            read = self._shapes[shape] = self._read({**fixed, **own})
        model, errors = read
        if errors:
            # A wrong entry may be the cause of every gap.
            return [error for error in errors if error.field in model.given] or errors
        result = Result(self.calculator)
        result.given, result.inputs = model.given.copy(), model.inputs.copy()
        for name, value in own.items():
            if name in free and name in result.inputs:
                result.given[name] = result.inputs[name] = value
        result.filled, result.inapplicable, result.offers = model.filled, model.inapplicable, self.offers.copy()
        result.assumptions, result.warnings = model.assumptions.copy(), model.warnings.copy()
        try:
            self.calculator.work(self._sheet(result))
        except InputError as error:
            return [error, *error.others]
        # A figure holds its sheet, and so the result itself: without them, a row is freed at once.
        result.figures.clear()
        return result


class Remembering(Prepared):
    """For a slow calculator: a building has many identical units, and they share one result."""

    def __init__(self, calculator: Calculator, spare: Collection[str] = ()) -> None:
        super().__init__(calculator, spare)
        self._answers: dict[tuple[Any, ...], Result | list[InputError]] = {}

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        key = tuple([(name, hashable(value)) for name, value in own.items()])
        if key not in self._answers:
            if len(self._answers) == _MOST_ANSWERS:
                del self._answers[next(iter(self._answers))]
            self._answers[key] = super().run(fixed, own)
        return self._answers[key]


class Designing(Remembering):
    """For a designer, whose defaults may follow from a number's size. Each row adds its own notes to a copy."""

    def __init__(self, calculator: Calculator) -> None:
        super().__init__(calculator)
        self._free = set()

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        answer = copy(super().run(fixed, own))
        if isinstance(answer, Result):
            answer.assumptions, answer.warnings = answer.assumptions.copy(), answer.warnings.copy()
        return answer


def hashable(value: Any) -> Any:
    # The entries outlive these keys, so no other list takes the id.
    return id(value) if isinstance(value, list) else value
