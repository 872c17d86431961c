"""What every failure mode shares: the anchors, the concrete, the edition's clauses and the reduction factors."""

from __future__ import annotations

import math
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from sismocalc.codes.aci318 import equations as eq
from sismocalc.codes.aci318 import layout, layout_inputs
from sismocalc.codes.aci318.catalogue import DISTANCES, PHI
from sismocalc.core import (
    FORCE,
    SMALL_AREA,
    SMALL_LENGTH,
    STRESS,
    Equation,
    InputError,
    Quantity,
    Result,
    Sheet,
    Text,
    at_most,
    topics,
)

# Where ACI 318-19 has each clause of ACI 318-08, by its first two or three parts.
_CLAUSES_2019 = {
    "D.3.3": "17.10",
    "D.3.5": "17.3",
    "D.4.4": "17.5.3",
    "D.5.1": "17.6.1",
    "D.5.2": "17.6.2",
    "D.5.3": "17.6.3",
    "D.5.4": "17.6.4",
    "D.6.1": "17.7.1",
    "D.6.2": "17.7.2",
    "D.6.3": "17.7.3",
    "D.7": "17.8",
    "D.8": "17.9",
}
_WEAKEST_CONCRETE = Quantity(17e6, STRESS)
_KIND = {"cast-in": "head", "post-installed": "mechanism", "masonry": "masonry_anchor"}
_MATERIALS = Text("Materiales y cargas", "Materials and loads")
_STEEL_USED = Text("Resistencia del acero que se usa", "Steel strength used")
_DESIGN = Text("Resistencia de diseño", "Design strength")
_LOADS = ("N", "V", "N_max", "V_max", "Ng", "N_sustained")
_LOADS_AND_LAYOUT = (*_LOADS, "nx", "ny", "sx", "sy", "points", "outline", *layout.EDGES)
_MOST_REMEMBERED = 2000
NO_YIELDING = ("non-ductile", "rigid-attachment", "overstrength")


def length(value: float) -> Quantity:
    return Quantity(value, SMALL_LENGTH)


def force(value: float) -> Quantity:
    return Quantity(value, FORCE)


class Mode(NamedTuple):
    """A failure mode's load over its design and its nominal strength. Not `complete`, they are lower bounds."""

    ratio: float
    nominal_ratio: float
    complete: bool = True


class Need(NamedTuple):
    """A figure that the product must bring, and the value with which its mode is just used up."""

    name: str
    label: Text
    symbol: str
    in_tension: bool
    least: float


class Work:
    """Evaluates steps. Without a sheet it records nothing, to compare cases before the worst is written out."""

    def __init__(self, fastening: Fastening | None = None, suffix: str = "") -> None:
        self.fastening, self.suffix = fastening, suffix

    def step(self, name: str, equation: Equation[...], label: Text, clause: str, /, **arguments: float) -> float:
        if self.fastening is None:
            return equation.function(**arguments)
        sheet, cited = self.fastening.sheet, self.fastening.clause(clause)
        return sheet.step(name + self.suffix, equation, label, cited, **arguments)


TRIAL = Work()


@lru_cache(32)
def _memory_of(design: tuple[object, ...]) -> dict[object, Any]:
    return {}


class Fastening:
    """Masonry follows the rules of ACI 318-19, as AC01 and AC58 do."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.layout, self.seismic = sheet, layout_inputs.read(sheet), sheet.choice("seismic")
        anchor = sheet.choice("anchor")
        self.in_masonry, self.cracked = anchor == "masonry", not sheet.has("cracked") or sheet.flag("cracked")
        self.is_2019 = self.in_masonry or sheet.choice("edition") == "318-19"
        self.kind = anchor if anchor == "adhesive" else sheet.choice(_KIND[anchor])
        self.cast_in, self.adhesive = "cast-in" in (anchor, self.kind), self.kind == "adhesive"
        self.slab = sheet.choice("slab") if sheet.has("slab") else "solid"
        self.supplementary = sheet.has("supplementary") and sheet.flag("supplementary")
        # With no product in hand, what only its tests can tell is demanded of it.
        self.specifying = sheet.has("basis") and sheet.choice("basis") == "specify"
        self.needs: list[Need] = []
        # Figures from a report belong to an embedment that it lists.
        self.is_listed = any(map(sheet.has, ("h_min", "Np", "Vsa_eq", "Vsa_static", "Np_deck", "Vsa_deck")))
        self.da, self.hef, self.ha = sheet.number("da"), sheet.number("hef"), sheet.number("ha")
        self._refuse_the_impossible()
        sheet.heading(_MATERIALS)
        self.fc = sheet.number("fm") if self.in_masonry else self._concrete_strength()
        self.lam = 1.0 if self.in_masonry else self._lightweight_factor()
        self.futa = sheet.step("futa_used", eq.usable_steel_strength, _STEEL_USED, self.clause("D.5.1"))

    def clause(self, of_2008: str) -> str:
        if not self.is_2019 or not of_2008.startswith("D"):
            return of_2008
        return _CLAUSES_2019.get(of_2008[:5]) or _CLAUSES_2019[of_2008[:3]]

    @cached_property
    def memory(self) -> dict[object, Any]:
        """What was found by the runs that differ from this one in nothing but their loads and their layout."""
        design = self.sheet.result.inputs.copy()
        for name in _LOADS_AND_LAYOUT:
            design.pop(name, None)
        # Any sustained tension cuts the code's least bond stress.
        sustained = bool(self.sheet.optional("N_sustained"))
        memory = _memory_of((sustained, *design, *design.values()))
        if len(memory) > _MOST_REMEMBERED:
            memory.clear()
        return memory

    @property
    def qualification(self) -> str:
        """The tests that a post-installed product must have passed."""
        if self.in_masonry:
            return "ICC-ES AC58" if self.adhesive else "ICC-ES AC01"
        return "ACI 355.4" if self.adhesive else "ACI 355.2"

    def least(self, distance: str) -> float:
        """The multiplier that the table of distances gives this anchor; 0 where it has none."""
        torqued = self.sheet.has("torqued") and self.sheet.flag("torqued")
        row = ("torqued" if torqued else "untorqued") if self.cast_in else self.kind
        return float(DISTANCES.rows[row][distance] or 0)

    def critical_distance(self, nearest: float) -> float | None:
        """cac, where splitting reduces the strength."""
        if nearest == math.inf or self.cast_in or self.cracked or self.supplementary or self.in_masonry:
            return None
        return self.sheet.optional("cac") or length(self.least("critical") * self.hef)

    def compare_critical_distance(self) -> None:
        """Apart from the strengths that use it, which are remembered without their notes."""
        if self.critical_distance(self.layout.nearest):
            self.compare("cac", self.least("critical") * self.hef, "D.8.6")

    def compare(self, name: str, by_code: float, clause: str) -> None:
        """Show a report's figure, if one was given, beside the code's own."""
        if self.sheet.has(name):
            self.sheet.override(name, by_code, f"ACI 318 {self.clause(clause)}", topics.MINOR)

    def on_scratch(self) -> Fastening:
        """The same anchors on a sheet that no one reads."""
        own, scratch = self.sheet.result, Result(self.sheet.result.calculator)
        scratch.inputs, scratch.filled, scratch.quantities = own.inputs, own.filled, dict(own.quantities)
        twin = object.__new__(Fastening)
        twin.__dict__.update(self.__dict__, sheet=Sheet(scratch), needs=[])
        return twin

    def _refuse_the_impossible(self) -> None:
        sheet, shank = self.sheet, Quantity(math.pi * self.da**2 / 4, SMALL_AREA)
        if at_most(self.ha, self.hef) and self.slab != "deck-soffit":
            raise InputError(
                "hef", Text("Debe ser menor que el espesor del elemento.", "Must be less than the member's thickness.")
            )
        if sheet.number("Ase") > 1.02 * shank:
            raise InputError("Ase", Text("Supera el área del vástago, {A}.", "Exceeds the shank's area, {A}.", A=shank))
        if not at_most(sheet.number("fya"), sheet.number("futa")):
            raise InputError(
                "fya", Text("No puede superar la resistencia del acero.", "Cannot exceed the steel's tensile strength.")
            )
        if not at_most(sheet.optional("le") or 0, self.hef):
            raise InputError("le", Text("No puede superar el empotramiento.", "Cannot exceed the embedment."))
        if self.is_2019:
            return
        if self.kind == "screw" and not self.is_listed:
            raise InputError(
                "mechanism",
                Text(
                    "ACI 318-08 no cubre los anclajes atornillados: dé los datos de su informe, o use ACI 318-19.",
                    "ACI 318-08 does not cover screw anchors: give their report's figures, or use ACI 318-19.",
                ),
            )
        for name, most in (("da", 0.0508), ("hef", 0.635)):
            if not at_most(sheet.number(name), most):
                es, en = (
                    "Las ecuaciones de ACI 318-08 valen hasta {most} (D.4.2).",
                    "The equations of ACI 318-08 hold up to {most} (D.4.2).",
                )
                raise InputError(name, Text(es, en, most=length(most)))

    def _concrete_strength(self) -> float:
        sheet, most = self.sheet, Quantity(70e6 if self.cast_in else 55e6, STRESS)
        if not at_most(_WEAKEST_CONCRETE, sheet.number("fc")):
            es = "El concreto estructural tiene al menos {least} (NSR-10 C.1.1.1): este queda fuera del método."
            en = "Structural concrete has at least {least} (NSR-10 C.1.1.1): this one is outside the method."
            sheet.unchecked(
                "concrete", Text("Concreto estructural", "Structural concrete"), Text(es, en, least=_WEAKEST_CONCRETE)
            )
        if at_most(sheet.number("fc"), most):
            return sheet.number("fc")
        if not self.cast_in:
            es, en = (
                "Por encima de {most}, un postinstalado requiere ensayos.",
                "Above {most}, a post-installed anchor needs tests.",
            )
            sheet.warn(Text(es, en, most=most))
        label = Text("Resistencia del concreto que se usa", "Concrete strength used")
        return sheet.step("fc_used", eq.usable_concrete_strength, label, self.clause("D.3.5"), fc_max=most)

    def _lightweight_factor(self) -> float:
        lam = self.sheet.number("lambda")
        if not (self.is_2019 or self.adhesive) or lam >= 1 or self.cast_in or self.kind == "undercut":
            return lam
        label = Text("Concreto liviano: 80 % de $\\lambda$", "Lightweight concrete: 80 % of $\\lambda$")
        return self.sheet.value("lambda_a", 0.8 * lam, label, "17.2.4")

    def phi(self, name: str, in_tension: bool) -> float:
        """D.4.4, for the mode of this name."""
        sheet = self.sheet
        if name == "crushing":
            return 0.5
        if name.startswith("steel"):
            row = f"{sheet.choice('steel')}-{'tension' if in_tension else 'shear'}"
        else:
            row = "shear" if not in_tension else "cast-in" if self.cast_in else f"category-{sheet.choice('category')}"
        return PHI.number(row, "A" if self.supplementary and name not in ("pullout", "pryout") else "B")

    def seismic_factor(self, name: str, in_tension: bool) -> float:
        """D.3.3.3 and D.3.3.6, or 17.10.5.4."""
        steel = name.startswith("steel")
        if self.seismic == "none":
            return 1.0
        if self.is_2019:
            return 0.75 if in_tension and not steel else 1.0
        brittle = not steel or self.sheet.choice("steel") == "brittle"
        return (1.0 if steel else 0.75) * (0.4 if brittle and self.seismic in NO_YIELDING else 1.0)

    def reduction(self, name: str, in_tension: bool) -> float:
        return self.seismic_factor(name, in_tension) * self.phi(name, in_tension)

    def check(self, name: str, load: float, nominal: float, label: Text, clause: str, *, in_tension: bool) -> Mode:
        """Reduce a nominal strength and hold the load against it."""
        kE, phi = self.seismic_factor(name, in_tension), self.phi(name, in_tension)
        design = self.sheet.step(
            f"design_{name}", eq.design_strength, _DESIGN, self.clause("D.4.4"), kE=kE, phi=phi, Sn=nominal
        )
        self.sheet.check(name, force(load), design, label, self.clause(clause))
        return Mode(load / design, load / nominal)

    def lacks(self, name: str, label: Text, why: Text, clause: str) -> Mode:
        self.sheet.unchecked(name, label, why, self.clause(clause))
        return Mode(0.0, 0.0, complete=False)

    def awaits(self, name: str, label: Text, clause: str, need: Need) -> Mode:
        """A mode that only the product's tests can settle: a requirement of the specification, or else unchecked."""
        self.needs.append(need)
        # A ductile anchor must be shown to yield first, which takes the product's own figures.
        if self.specifying and self.seismic != "ductile-anchor":
            return Mode(0.0, 0.0)
        why = Text(
            "Falta {symbol}, del informe del producto. Se necesita al menos {least}, o más si hay interacción.",
            "{symbol}, from the product's report, is missing. At least {least} is needed, or more under interaction.",
            symbol=Text.same(f"${need.symbol}$"),
            least=force(need.least),
        )
        return self.lacks(name, label, why, clause)


def reference_strength(fastening: Fastening) -> float:
    """The concrete that a report's figures are for. Unless told: 3000 psi in a deck and 2500 psi elsewhere."""
    psi = 3000 if fastening.slab == "deck-soffit" else 2500
    return fastening.sheet.optional("fc_ref") or Quantity(psi * STRESS.size("psi"), STRESS)
