"""Seismic design of nonstructural components under Latin American codes."""

from sismocalc import moved
from sismocalc.core import InputError, Result
from sismocalc.registry import calculator, calculators, run

__version__ = "1.1.1"
__all__ = ["InputError", "Result", "calculator", "calculators", "run"]

moved.install()
