"""One calculator inside another: its fields on our form, and its run on what was typed there."""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

from sismocalc.core import Calculator, Choice, Field, InputError, Option, Result, Sheet
from sismocalc.core.fields import Reading


def _renamed(prefix: str, by_name: Mapping[str, Any]) -> dict[str, Any]:
    return {prefix + name: value for name, value in by_name.items()}


class _PrefixedChoice(Choice):
    """Reads as the choice it wraps, and fills the prefixed fields. A long list is copied only when it is used."""

    def __init__(self, choice: Choice, prefix: str) -> None:
        self.__dict__.update({name: value for name, value in vars(choice).items() if name != "options"})
        self.choice, self.prefix, self.search = choice, prefix, choice.search

    @cached_property
    def options(self) -> dict[str, Option]:  # type: ignore[override]
        return {
            key: Option(
                key, o.label, group=o.group, keywords=o.keywords, fills=_renamed(self.prefix, o.fills), source=o.source
            )
            for key, o in self.choice.options.items()
        }

    def matches(self, text: str) -> list[str]:
        return self.choice.matches(text)

    def parse(self, raw: Any, reading: Reading) -> str:
        return self.choice.parse(raw, reading)


class Borrowed:
    """The borrower gives the `supplied` inputs itself; the rest appear on its form, with `prefix` before their names."""

    def __init__(self, calculator: Calculator, prefix: str, supplied: Collection[str]) -> None:
        self.calculator, self.prefix = calculator, prefix
        self.asked = [name for name in calculator.fields if name not in supplied]
        self._ours = [(name, prefix + name) for name in self.asked]

    def fields(self, when: Mapping[str, tuple[str, ...]]) -> list[Field]:
        return [self._field(self.calculator.fields[name], when) for name in self.asked]

    def _field(self, field: Field, when: Mapping[str, tuple[str, ...]]) -> Field:
        own = field.but(name=self.prefix + field.name, when={**when, **_renamed(self.prefix, field.when)})
        return _PrefixedChoice(own, self.prefix) if isinstance(own, Choice) and self.prefix else own

    def typed(self, sheet: Sheet, filled: Collection[str] = ()) -> dict[str, Any]:
        """By its own names, what the user gave, and those of `filled` that the borrower's pickers supplied."""
        inputs, supplied = sheet.result.inputs, sheet.result.filled
        return {
            name: inputs[ours]
            for name, ours in self._ours
            if ours in inputs and (ours not in supplied or name in filled)
        }

    def blame(self, sheet: Sheet, error: InputError, blamed: str, own: Collection[str] = ()) -> None:
        """Name our field in each refusal, or `blamed` where our form has none. Those in `own` are ours already."""
        for each in (error, *error.others):
            ours = self.prefix + each.field
            if each.field not in own:
                each.field = ours if each.field in self.asked or sheet.has(ours) else blamed

    def run(self, sheet: Sheet, supplied: Mapping[str, Any], blamed: str) -> Result:
        try:
            return self.calculator.run({**self.typed(sheet), **supplied})
        except InputError as error:
            self.blame(sheet, error, blamed)
            raise
