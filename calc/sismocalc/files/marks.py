"""Numbers in a file, whose decimal mark no setting gives: its separator and all its numbers decide."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from sismocalc.core import InputError, Text
from sismocalc.files.sheet import Cell

_GAPS = " \u00a0\u202f\u2009'’"
_QUANTITY = re.compile(
    rf"([-+−–]?)\s*((?:[0-9]{{1,3}}(?:[{_GAPS}][0-9]{{3}})+(?![0-9])|[.,]?[0-9])[0-9.,]*)([eE][-+]?[0-9]+)?\s*(.*)",
    re.DOTALL,
)
_UNDER = {
    ".": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.[0-9]*)?"),
    ",": re.compile(r"(?:[0-9]*|[1-9][0-9]{0,2}(?:\.[0-9]{3})+)(?:,[0-9]*)?"),
}
# Most cells: digits, and perhaps decimals that cannot be a group of thousands.
_PLAIN = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]{1,15}(?:([.,])[0-9]{1,20})?")
_OTHER = {".": ",", ",": "."}
_NO_GAPS = str.maketrans("", "", _GAPS)
_THREE_DECIMALS = re.compile(r"\.[0-9]{3}(?![0-9])")


def readings(text: str) -> tuple[dict[str, float], str]:
    """The number that a text begins with, under each decimal mark that can read it, and what follows it."""
    if plain := _PLAIN.fullmatch(text):
        value = float(text.replace(",", "."))
        return dict.fromkeys(plain[1] or ".,", value), ""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        return {}, text
    sign, body, exponent, rest = match.groups("")
    digits = body.translate(_NO_GAPS)
    found = {}
    for mark, other in _OTHER.items():
        # A number with an exponent, or with spaces between its thousands, has no thousands mark besides.
        if _UNDER[mark].fullmatch(digits) and not (other in digits and (exponent or digits != body)):
            value = float(digits.replace(other, "").replace(mark, ".") + exponent)
            if math.isfinite(value):
                found[mark] = value if sign in ("", "+") else -value
    return found, rest


def is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    found, rest = readings(cell)
    return bool(found) and not rest


@dataclass(frozen=True)
class Marks:
    """How one file writes its numbers."""

    decimal: str | None
    basis: Literal["user", "numbers", "separator", "mixed", "none"]

    def quantity(self, cell: Cell, field: str = "file") -> tuple[float, str]:
        """A cell's number, and the text after it: its unit, if it has one."""
        if not isinstance(cell, str):
            return cell, ""
        found, rest = readings(cell)
        if not found:
            raise _not_a_number(cell, field)
        if len(found) == 1 or found["."] == found[","]:
            return next(iter(found.values())), rest
        # The separator vouches for a decimal mark, but not for a thousands mark.
        if self.decimal and (self.basis != "separator" or self.decimal in cell):
            return found[self.decimal], rest
        whole, fraction = sorted(found.values(), key=abs, reverse=True)
        raise AmbiguousNumber(
            field,
            Text(
                "«{cell}» puede ser {whole} o {comma}, y el resto del archivo no lo aclara. Indique el separador decimal.",
                "“{cell}” may be {whole} or {point}, and the rest of the file does not settle it. State the decimal mark.",
                cell=cell.strip(),
                whole=f"{whole:.0f}",
                point=f"{fraction:g}",
                comma=f"{fraction:g}".replace(".", ","),
            ),
        )

    def number(self, cell: Cell, field: str = "file") -> float:
        """A cell that holds a number and nothing else."""
        value, rest = self.quantity(cell, field)
        if rest:
            raise _not_a_number(str(cell), field)
        return value


class AmbiguousNumber(InputError):
    """Two readings remain, a thousand times apart."""


def decide_marks(cells: Iterable[Cell], separator: str | None = None, chosen: str | None = None) -> Marks:
    """Pass the cells meant as numbers: an item code such as 1.2 says nothing about decimals."""
    if chosen:
        return Marks(chosen, "user")
    shown: set[str] = set()
    three_decimals = False
    for cell in {cell for cell in cells if isinstance(cell, str) and ("." in cell or "," in cell)}:
        found, _ = readings(cell)
        if len(found) == 1:
            shown.update(found)
            three_decimals = three_decimals or bool(_THREE_DECIMALS.search(cell))
    if not shown:
        mark = {",": ".", ";": ","}.get(separator or "")
        return Marks(mark, "separator" if mark else "none")
    # Semicolons come from a decimal-comma spreadsheet, where a stray 1.5 does not make 1.250 a fraction.
    if len(shown) == 2 or (separator == ";" and shown == {"."} and not three_decimals):
        return Marks(None, "mixed")
    return Marks(shown.pop(), "numbers")


def _not_a_number(cell: str, field: str) -> InputError:
    shown = cell.strip()[:60]
    if shown.startswith("="):
        return InputError(
            field,
            Text(
                "«{cell}» es una fórmula sin resultado guardado. Abra el archivo en su hoja de cálculo y guárdelo, o escriba el número.",
                "“{cell}” is a formula with no saved result. Open the file in your spreadsheet and save it, or type the number.",
                cell=shown,
            ),
        )
    return InputError(field, Text("«{cell}» no es un número.", "“{cell}” is not a number.", cell=shown))
