"""Failure modes whose use is in proportion to their load, so that a table's row scales them from an earlier row's."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from sismocalc.codes.aci318.fastening import Fastening, Mode, Need, force
from sismocalc.codes.aci318.loads import Load
from sismocalc.core import Quantity, Text
from sismocalc.core.result import Check


class _Worked(NamedTuple):
    """What some modes left on the sheet under this load on each anchor."""

    load: float
    modes: list[Mode]
    checks: list[tuple[str, Check]]
    values: dict[str, Quantity]
    needs: list[Need]
    warnings: list[Text]


def scaled(fastening: Fastening, load: Load, like: tuple[object, ...], work: Callable[[], list[Mode]]) -> list[Mode]:
    """What `work` finds. `like` holds all that bears on it, besides the anchor, the member and the size of the load."""
    if fastening.sheet.shows_work or not load.is_even:
        return work()
    like = (*like, round(load.group / load.worst, 9))
    if worked := fastening.memory.get(like):
        return _again(fastening, worked, load.worst / worked.load)
    result, needs = fastening.sheet.result, len(fastening.needs)
    checks, values, warnings = len(result.checks), len(result.quantities), len(result.warnings)
    modes = work()
    # One that lacks a figure can fail but not pass, which is no proportion.
    if all(mode.complete for mode in modes):
        added = list(islice(result.checks.items(), checks, None)), dict(islice(result.quantities.items(), values, None))
        fastening.memory[like] = _Worked(load.worst, modes, *added, fastening.needs[needs:], result.warnings[warnings:])
    return modes


def _again(fastening: Fastening, worked: _Worked, growth: float) -> list[Mode]:
    sheet = fastening.sheet
    # They are strengths, which no load changes.
    sheet.result.quantities |= worked.values
    for name, check in worked.checks:
        assert check.sides
        sheet.result.checks[name] = Check(
            check.label, check.clause, None, (force(growth * check.sides[0]), check.sides[1])
        )
    fastening.needs += [need._replace(least=growth * need.least) for need in worked.needs]
    for warning in worked.warnings:
        sheet.warn(warning)
    return [Mode(growth * ratio, growth * nominal) for ratio, nominal, _ in worked.modes]
