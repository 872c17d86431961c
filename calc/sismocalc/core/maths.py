"""Constants and functions for equations. They compute on floats and write themselves in a trace."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import cast

from sismocalc.core.expression import FRACTION, SUM, Constant, Term, as_term, tracing, unit_latex
from sismocalc.core.units import ABSOLUTE_ACCELERATION, GRAVITY, Kind, Quantity, known_unit


def named_constant(symbol: str, value: float, kind: Kind) -> float:
    return Constant(value, lambda notation: notation.leaf(symbol, Quantity(value, kind)))


@lru_cache(256)
def measure(number: float, unit: str) -> float:
    """A figure that the code prints with its unit: `measure(13, "mm")` is 0.013, shown as 13 mm."""
    value = number * known_unit(unit)[0]
    return Constant(value, lambda notation: notation.number(number, 6, unit, value))


def fraction(numerator: int, denominator: int) -> float:
    value = numerator / denominator
    return Constant(value, lambda _: Term(value, rf"\frac{{{numerator}}}{{{denominator}}}", FRACTION))


G = named_constant("g", GRAVITY, ABSOLUTE_ACCELERATION)
PI: float = Constant(math.pi, lambda _: Term(math.pi, r"\pi"))


def _traced(value: float, latex: str) -> float:
    # Equations are annotated with float so that they read like the code; a Term stands in for one.
    return cast(float, Term(value, latex))


def number_in(value: float, unit: str) -> float:
    """The pure number that an empirical equation wants: `number_in(fc, "MPa")`."""
    size, notation = known_unit(unit)[0], tracing.get()
    if notation is None:
        return value / size
    term = as_term(value)
    if notation.symbolic:
        return cast(float, Term(term.value / size, term.latex, term.rank))
    return cast(float, notation.quantity(term.value / size))


def result_in(number: float, unit: str) -> float:
    """The SI value of an empirical equation that yields `unit`."""
    size, notation = known_unit(unit)[0], tracing.get()
    if notation is None:
        return number * size
    term = as_term(number)
    latex = term.latex if notation.symbolic else rf"\left({term.latex}\right){unit_latex(unit)}"
    return cast(float, Term(term.value * size, latex, SUM))


def _function(compute: Callable[..., float], opening: str, closing: str = r"\right)") -> Callable[..., float]:
    def apply(*arguments: float) -> float:
        if tracing.get() is None:
            return float(compute(*arguments))
        terms = [as_term(argument) for argument in arguments]
        try:
            value = compute(*(term.value for term in terms))
        except (ValueError, OverflowError):
            value = math.nan
        return _traced(value, opening + r";\ ".join(term.latex for term in terms) + closing)

    return apply


sqrt = _function(math.sqrt, r"\sqrt{", "}")
minimum = _function(min, r"\min\left(")
maximum = _function(max, r"\max\left(")
exp = _function(math.exp, r"\exp\left(")
ln = _function(math.log, r"\ln\left(")
sin = _function(math.sin, r"\sin\left(")
cos = _function(math.cos, r"\cos\left(")
tan = _function(math.tan, r"\tan\left(")
atan = _function(math.atan, r"\arctan\left(")


def total(terms: Sequence[float]) -> float:
    """A sum over an argument that is a list: Σ in symbols, term by term in numbers."""
    notation = tracing.get()
    if notation is None:
        return math.fsum(terms)
    if notation.symbolic:
        first = as_term(terms[0])
        return cast(float, Term(first.value, rf"\sum {first.within(SUM + 1)}", SUM))
    return sum(terms[1:], terms[0])
