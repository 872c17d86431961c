"""A code's force for a long list, whose rows repeat a few components and floors with other weights."""

import math
from collections.abc import Mapping
from typing import Any

from sismocalc.core import FORCE, Calculator, InputError, Quantity, Result, Text
from sismocalc.inventory.prepared import Prepared, hashable

# Each range of weights ends at 2 ** this times its start, so that scaling between its ends is exact.
_OCTAVES = 4
# Trying a range takes two runs, which a few rows would not repay.
_RUN_FIRST, _MOST_RANGES = 4, 2000

# The result at the start of a range, and the names of its values that grow with the weight.
Model = tuple[Result, list[str]]


class Scaled(Prepared):
    """Scales a row from one end of its range of weights, if both ends give the same answer in proportion.

    A threshold within the range makes its ends differ, and its rows are then run one by one. A scaled result is only
    for a table: its steps are those of the range's start, good for their names and for which one governs.
    """

    def __init__(self, calculator: Calculator, weight: str) -> None:
        super().__init__(calculator, brief=True)
        self.weight = weight
        self._ranges: dict[tuple[Any, ...], Model | int | None] = {}

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        weight = own.get(self.weight)
        if not isinstance(weight, Quantity):
            return super().run(fixed, own)
        start = math.ldexp(1, (math.frexp(weight)[1] - 1) // _OCTAVES * _OCTAVES)
        key = (start, *[(name, hashable(value)) for name, value in own.items() if name != self.weight])
        known = self._ranges.get(key, 0)
        if isinstance(known, int):
            if len(self._ranges) == _MOST_RANGES:
                self._ranges.clear()
            known = known + 1 if known < _RUN_FIRST else self._model(fixed, own, Quantity(start, weight.kind))
            self._ranges[key] = known
        return self._scaled(known, weight, weight / start) if isinstance(known, tuple) else super().run(fixed, own)

    def _model(self, fixed: Mapping[str, Any], own: Mapping[str, Any], start: Quantity) -> Model | None:
        growth = 2**_OCTAVES
        light = super().run(fixed, {**own, self.weight: start})
        heavy = super().run(fixed, {**own, self.weight: Quantity(start * growth, start.kind)})
        if not (isinstance(light, Result) and isinstance(heavy, Result)) or _decisions(light) != _decisions(heavy):
            return None
        growing = [name for name, value in light.quantities.items() if value != heavy.quantities[name]]
        in_proportion = all(light.quantities[name] * growth == heavy.quantities[name] for name in growing)
        warn_alike = [_with_forces_times(growth, warning) for warning in light.warnings] == heavy.warnings
        return (light, growing) if in_proportion and warn_alike else None

    def _scaled(self, model: Model, weight: Quantity, factor: float) -> Result:
        light, growing = model
        result = twin(light)
        result.given, result.inputs = {**light.given, self.weight: weight}, {**light.inputs, self.weight: weight}
        result.assumptions = light.assumptions.copy()
        result.warnings = [_with_forces_times(factor, warning) for warning in light.warnings]
        values = result.quantities = light.quantities.copy()
        for name in growing:
            values[name] = Quantity(values[name] * factor, values[name].kind)
        return result


def twin(result: Result) -> Result:
    """A shallow copy, several times quicker than `copy`."""
    made = object.__new__(Result)
    made.__dict__ = vars(result).copy()
    return made


def _with_forces_times(factor: float, text: Text) -> Text:
    forces = {
        name: Quantity(value * factor, FORCE)
        for name, value in text.values.items()
        if isinstance(value, Quantity) and value.kind is FORCE
    }
    return text.with_values(**forces) if forces else text


def _decisions(result: Result) -> tuple[object, ...]:
    steps = [(step.name, step.equation, step.governs) for step in result.steps]
    checks = [(name, check.ok, check.sides) for name, check in result.checks.items()]
    return result.status, result.conclusion, result.headlines, list(result.quantities), steps, checks
