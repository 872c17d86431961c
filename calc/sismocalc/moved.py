"""Serves the released import paths of modules that have moved, so that programs and calculator ids keep working.

To move a module or a whole package, add a line to `MOVED`. Both paths then give the same module object.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# The old path and the new one, under `sismocalc`.
MOVED = {
    "anchorage.thesis_method": "anchorage.thesis.method",
    "anchorage.thesis_equations": "anchorage.thesis.equations",
    "anchorage.bookcase_printed": "anchorage.thesis.bookcase_printed",
    "anchorage.bookcase": "anchorage.thesis.bookcase",
    "anchorage.tank": "anchorage.thesis.tank",
}
# Functions that left a module which still exists: their new modules, by their old one.
MOVED_NAMES = {
    "anchorage.rules": dict.fromkeys(("facade_connector", "facade_fasteners"), "codes._nsr.anchoring"),
    "codes.aci318.layout": dict.fromkeys(("read", "read_outline"), "codes.aci318.layout_inputs"),
    "compare.side_by_side.equations": {
        "elastic_ordinate": "codes._common.hazard",
        "ground_acceleration": "codes.e030.provisions",
        "ground_with_importance": "codes.nsr10.provisions",
        "ordinate_with_importance": "codes._nsr.shared_provisions",
        "short_period_acceleration": "codes._nehrp.shared_provisions",
        "spectral_parameter": "codes.ntm001.provisions",
        "static_floor_acceleration": "codes.e030.provisions",
    },
}


def names_of(module: str) -> Callable[[str], object]:
    """That module's `__getattr__`."""

    def find(name: str) -> object:
        new = MOVED_NAMES[module.removeprefix("sismocalc.")].get(name)
        if new is None:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return getattr(import_module(f"sismocalc.{new}"), name)

    return find


def new_path(name: str) -> str | None:
    for old, new in MOVED.items():
        if f"{name}.".startswith(f"sismocalc.{old}."):
            return f"sismocalc.{new}{name.removeprefix(f'sismocalc.{old}')}"
    return None


class MovedFinder:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if new_path(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """The usual empty module will do, since `exec_module` replaces it."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(str(new_path(module.__name__)))


def install() -> None:
    # First, or the modules of a moved package would be found by its path and run a second time.
    sys.meta_path.insert(0, MovedFinder())
