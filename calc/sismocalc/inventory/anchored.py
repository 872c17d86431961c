"""The anchorage of a long list: the bolts' forces are scaled by weight, and only their strength is checked on each row."""

from collections.abc import Mapping
from copy import copy
from typing import Any

from sismocalc.anchorage import design
from sismocalc.core import FORCE, Calculator, InputError, Quantity, Result
from sismocalc.core.sheet import Bare
from sismocalc.inventory.prepared import Prepared
from sismocalc.inventory.scaled import Scaled, twin
from sismocalc.model import Demand
from sismocalc.model.provisions import QuickForce


class Forces(Scaled):
    """A row's force, kept for its anchorage. That runs another only if the anchor changes the force's inputs."""

    def __init__(self, calculator: Calculator, weight: str) -> None:
        super().__init__(calculator, weight)
        self._latest: Result | list[InputError] = []
        self._changed = Scaled(calculator, weight)

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        self._latest = super().run(fixed, own)
        return self._latest

    def for_anchorage(self, inputs: Mapping[str, Any]) -> Result:
        if isinstance(self._latest, Result) and self._latest.given == inputs:
            return twin(self._latest)
        answer = self._changed.run({}, inputs)
        # The calculator itself words a refusal.
        return answer if isinstance(answer, Result) else self.calculator.run(inputs)


class Anchored(Prepared):
    """For a table alone: of its `Demand`, only the force on the anchorage is the row's own."""

    def __init__(self, calculator: Calculator, forces: Forces | None = None) -> None:
        super().__init__(calculator, brief=True)
        first_stages = copy(calculator)
        first_stages.compute = design.up_to_the_bolts
        self._loads = Scaled(first_stages, "Wp")
        if forces:
            self._loads.offers.append(QuickForce(forces.for_anchorage))

    def run(self, fixed: Mapping[str, Any], own: Mapping[str, Any]) -> Result | list[InputError]:
        result = self._loads.run(fixed, own)
        demand = result.offered(Demand) if isinstance(result, Result) else None
        if not isinstance(result, Result) or demand is None or demand.Fa is None:
            return result
        if result.inputs["Wp"] != demand.Wp:
            Fa = Quantity(demand.Fa * (result.inputs["Wp"] / demand.Wp), FORCE)
            result.offers = [*result.offers, demand._replace(Fa=Fa)]
        # Scaled rows share these with their model.
        result.checks = result.checks.copy()
        result.field_warnings, result.overrides = result.field_warnings.copy(), result.overrides.copy()
        try:
            design.check_the_anchors(Bare(result))
        except InputError as error:
            return [error, *error.others]
        return result
