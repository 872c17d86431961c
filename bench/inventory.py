"""An inventory in the browser: time from choosing the file to the last result, the longest stall, and memory."""

import json
import random
import tracemalloc
from statistics import median
from time import process_time
from typing import Any
from urllib.parse import urlencode

from bench._browser import visiting
from sismocalc.core import Upload
from sismocalc.forces import CODES
from sismocalc.inventory import page

TARGET_S, ANCHORED_TARGET_S, ANCHORED_TARGET, PATIENCE_S = 5, 30, 5, 900
FEW, MANY, BOLTED = 1_000, 10_000, 10_000
ANCHOR = {"anchorage_anchor": "post-installed", "basis": "specify", "size": "M12", "hef": "100 mm"}
ANCHOR |= {"fc": "25 MPa", "ha": "200 mm"}
PLINTH = {f"ca{edge}": "150 mm" for edge in "1234"}
CASES: list[dict[str, Any]] = [
    {
        "code": "ntm001.force",
        "settings": {"zone": "2", "soil": "B", "h": "21 m", "category": "IV"}
        | {"gamma_min": "0.9", "gamma_max": "1.2", "gamma_E": "1.4"},
        "components": ["wet-hvac", "partition", "ceiling"],
    },
    {
        "code": "nsr10.force",
        "settings": {"Aa": "0.25", "Av": "0.25", "soil": "D", "group": "IV", "hn": "21 m", "system": "concrete-frame"},
        "components": ["hvac", "partition", "parapet"],
    },
]


def _in_browser(case: dict[str, Any]) -> None:
    query = urlencode({"case": json.dumps({**case, "counts": [FEW, MANY], "bolted": BOLTED})})
    with visiting("inventory", query) as reports:
        ms = reports.get(timeout=PATIENCE_S)
    if "error" in ms:
        raise RuntimeError(ms["error"])
    few, many = (each / 1000 for each in ms["csv"])
    print(f"{case['code']}: page live in {ms['start'] / 1000:.1f} s")
    print(
        f"  CSV, {MANY:,} rows   {many:5.1f} s (at most {TARGET_S}); {many / few:.1f} times the {few:.2f} s of {FEW:,}"
    )
    print(f"  Longest stall      {ms['stall']:5.0f} ms")
    print(
        f"  XLSX, {MANY:,} rows  {ms['exported'] / 1000:5.1f} s to export, {ms['xlsx'] / 1000:.1f} s to open that export"
    )
    seconds, steps = ms["anchored"] / 1000, ms["progress"]
    print(f"  {BOLTED:,} with anchors {seconds:4.1f} s (at most {ANCHORED_TARGET_S}), in {steps} steps of progress")
    print(f"  The same, unlike and on plinths {ms['plinths'] / 1000:4.1f} s")


def _call(handler: Any, files: dict[str, Upload], **request: Any) -> Any:
    return handler({"display": {}, **request}, files, lambda _: None)


def _opened(case: dict[str, Any], settings: dict[str, str], lines: list[str]) -> Any:
    project = _call(page.new, {}, calculator=case["code"])["project"]
    project["settings"] = {name: {"text": text, "mark": "."} for name, text in (case["settings"] | settings).items()}
    return _call(page.open_file, {"file": Upload("list", "\n".join(lines).encode())}, project=project)["project"]


def _anchors_over_force(case: dict[str, Any], seed: int, alike: bool, member: dict[str, str]) -> float:
    """A row's processor time, with its anchors in a table, over that of its force run by itself."""
    draw, component = random.Random(seed).uniform, case["components"][0]
    rows = [(draw(5, 3700), 3.5 * (row % 7) if alike else draw(0, 21)) for row in range(2 * FEW if alike else FEW)]
    lines = ["component,Wp [kg],z [m],nx,ny,hcg [m],sx [m],sy [m]"]
    for row, (W, z) in enumerate(rows):
        base = (0.8, 1 + row % 5 / 4, 0.6) if alike else (draw(0.3, 1.2), draw(0.4, 2.5), draw(0.4, 2.5))
        lines.append(f"{component},{W:.2f},{z:.4f},2,2," + ",".join(f"{size:.4f}" for size in base))
    project, code = _opened(case, ANCHOR | member, lines), CODES[case["code"].removesuffix(".force")]
    site = {name: text for name, text in case["settings"].items() if name in code.calculator.fields}
    started = process_time()
    answer = _call(page.run, {}, project=project)
    anchored = process_time()
    for W, z in rows:
        code.calculator.run(
            site | {"component": component, code.weight: f"{W:.2f} kg", code.height or "": f"{z:.4f} m"}
        )
    forces = process_time() - anchored
    if any(row["state"] not in ("pass", "fail") for row in answer["rows"]):
        raise RuntimeError("a row's anchors were not checked")
    return (anchored - started) / forces


def _peak_megabytes(case: dict[str, Any], count: int) -> float:
    lines = ["n,component,Wp [kg],z [m]", *(f"E{row},wet-hvac,{5 + row},{row % 7}" for row in range(count))]
    tracemalloc.start()
    _call(page.run, {}, project=_opened(case, {}, lines), only=[])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def main() -> None:
    for case in CASES:
        _in_browser(case)
        alike, unlike, plinths = (
            median(_anchors_over_force(case, seed, *kind) for seed in range(7))
            for kind in ((True, PLINTH), (False, {}), (False, PLINTH))
        )
        print(f"  Anchors over the force alone, native: {alike:.1f} for five bases on plinths, and", end=" ")
        print(f"{unlike:.1f} with no two rows alike (at most {ANCHORED_TARGET})")
        print(f"  The same, unlike and each with four edges to check: {plinths:.1f}")
    few, many = (_peak_megabytes(CASES[0], count) for count in (FEW, MANY))
    print(f"Python's peak memory, native: {many:.1f} MB, {many / few:.1f} times the {few:.1f} MB of {FEW:,} rows")
