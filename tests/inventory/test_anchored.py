"""A table's quick way through the anchorage gives what the whole chain gives."""

import random

import pytest
from pytest import approx

from sismocalc.core import Display
from sismocalc.forces import CODES
from sismocalc.inventory.rows import Inventory
from sismocalc.inventory.stages import plan_of
from sismocalc.inventory.summary import Summary, state_of
from tests.inventory.test_stages import project_of

SLAB = {"size": "M12", "hef": "110 mm", "fc": "25 MPa", "ha": "200 mm"}
FACTORS = {"gamma_min": "0.9", "gamma_max": "1.2", "gamma_E": "1.4", "Fpv": "100 N"}
CAST_IN = {"anchorage_anchor": "cast-in", "anchorage_grade": "F1554-36"}
WEDGE = {"anchorage_anchor": "post-installed", "anchorage_grade": "5.8"}
ADHESIVE = {"anchorage_anchor": "adhesive", "anchorage_grade": "5.8"}
MASONRY = {"anchorage_anchor": "masonry", "anchorage_grade": "5.8", "fm": "12 MPa"}
SPECIFIED = {"anchorage_anchor": "post-installed", "basis": "specify"}
ANCHORS = [
    {},
    CAST_IN,
    CAST_IN | {"seismic": "ductile-anchor"},
    CAST_IN | {"head": "hooked", "eh": "50 mm", "seismic": "ductile-anchor", "edition": "318-19", "stretch": "12 cm"},
    CAST_IN | {"hef": "300 mm", "ha": "400 mm", "cover": "30 mm", "grout": "yes"},
    SPECIFIED,
    SPECIFIED | {"edition": "318-19", "cracked": "no", "lambda": "0.85"},
    WEDGE,
    WEDGE | {"Np": "15 kN", "Vsa_eq": "20 kN", "s_min": "13 cm", "cracked": "no", "cac": "30 cm"},
    WEDGE | {"pullout_listed": "no", "s_min": "6 cm", "c_at_smin": "20 cm", "c_min": "8 cm", "s_at_cmin": "45 cm"},
    WEDGE | {"slab": "deck-soffit", "Np_deck": "9 kN", "Vsa_deck": "12 kN"},
    WEDGE | {"slab": "deck-top", "mechanism": "screw", "edition": "318-19"},
    ADHESIVE | {"basis": "specify", "standoff": "10 mm", "plate": "8 mm"},
    # Its bond reaches farther than its cone.
    ADHESIVE | {"hef": "60 mm", "tau_cr": "9 MPa", "tau_uncr": "20 MPa", "alpha_N_seis": "0.9", "alpha_V_seis": "0.7"},
    ADHESIVE | {"tau_cr": "5 MPa", "tau_uncr": "9 MPa"},
    # Each of these three brings warnings, which a row that shares its work must still give.
    ADHESIVE | {"cracked": "no", "cac": "15 cm", "tau_uncr": "9 MPa", "alpha_N_seis": "1"},
    WEDGE | {"Np": "9 kN", "Vsa_eq": "90 kN", "lambda": "0.75"},
    WEDGE | {"pullout_listed": "no", "fc": "65 MPa", "c_min": "7 cm", "cover": "9 cm"},
    ADHESIVE | {"basis": "maker", "phiNn": "6 kN", "phiVn": "5 kN"},
    MASONRY | {"masonry_anchor": "cast-in"},
    MASONRY | {"masonry_anchor": "adhesive", "km": "12", "tau_cr": "3 MPa", "tau_uncr": "5 MPa"},
]


def site_of(code):
    example = {name: text for name, text in code.calculator.examples[0].inputs.items() if name != "anchor"}
    lacking = {name: text for name, text in FACTORS.items() if name in plan_of(code.calculator.id).fields}
    return example | lacking | SLAB | {"anchorage_Omega0" if "Omega0" in example else "Omega0": "2"}


def drawn_base(draw):
    def size(*ranges):
        return f"{draw.uniform(*draw.choice(ranges)):.3f} m"

    def maybe(chance, **cells):
        return cells if draw.random() < chance else {}

    spacings = (0.1, 0.3), (0.3, 0.5), (0.5, 2), (0.5, 2)
    base = {"nx": draw.choice("1222222233"), "ny": draw.choice("22223"), "sx": size(*spacings), "sy": size(*spacings)}
    base |= {"hcg": size((0.05, 1.2)), **maybe(0.5, mu="0.4"), **maybe(0.1, layout="perimeter")}
    base |= maybe(0.3, ex=size((-0.2, 0.2)), ey=size((0, 0), (-0.2, 0.2))) | maybe(0.2, bx="4.2 m", by="4.1 m")
    base |= maybe(0.4, anchorage_method="rigid-base") | maybe(0.3, mount=draw.choice(["wall", "ceiling"]))
    base |= maybe(0.06, layout="free", points="0 m|0 m; 0.9 m|0.1 m; 0.2 m|0.25 m", xcg=size((0.2, 0.4)), ycg="0.1 m")
    base |= maybe(0.04, mount="top", n_top="2", s_top=size(*spacings), d="1.8 m", be="0.3 m")
    base |= maybe(0.04, mount="brace", brace="strut", alpha="0.7 rad", drop="1 m")
    edges = draw.choice([(), (), (), "1", "2", "12", "13", "123", "1234"])
    return base | {f"ca{edge}": draw.choice(["90 mm", "250 mm", size((0.05, 0.6))]) for edge in edges}


def drawn_project(seed):
    """Rows come in families that differ in weight, in height or in one spacing, since those share their work."""
    draw, code = random.Random(seed), list(CODES.values())[seed % len(CODES)]
    rows = []
    for _ in range(6):
        base, changing = drawn_base(draw), draw.choice([(), ("sx",), (code.height,), ("sy", code.height)])
        if code.rows and draw.random() < 0.5:
            base["component"] = draw.choice(list(code.rows))
        for _ in range(7):
            own = {name: f"{draw.uniform(0.1, 1.5) * (9 if name == code.height else 1):.3f} m" for name in changing}
            own.pop(None, None)
            rows.append({code.weight: f"{draw.uniform(*draw.choice([(30, 400), (30, 3000)])):.5f} kg", **base, **own})
    return project_of(code.calculator.id, site_of(code) | ANCHORS[seed // 3 % len(ANCHORS)], *rows)


def table(project, brief):
    inventory = Inventory(project, plan_of(project.calculator), brief)
    summary = Summary(inventory, Display("en"))
    return [(outcome, summary.cells(outcome, state_of(outcome))) for outcome in inventory.run()]


def checks_of(outcome):
    checks = outcome.results["anchorage"].checks if "anchorage" in outcome.results else {}
    return {name: check.ok for name, check in checks.items()}, {
        name: check.ratio or 0 for name, check in checks.items()
    }


@pytest.mark.parametrize("seed", range(6 * len(ANCHORS)))
def test_the_quick_table_is_the_full_one(seed):
    project = drawn_project(seed)
    whole = table(project, False)
    assert any("anchorage.T_max" in cells for _, cells in whole)
    for (quick, cells), (full, expected) in zip(table(project, True), whole, strict=True):
        assert cells == {key: approx(cell) if isinstance(cell, float) else cell for key, cell in expected.items()}
        verdicts, ratios = checks_of(full)
        assert checks_of(quick) == (verdicts, approx(ratios))


def test_every_row_says_that_its_report_replaces_the_critical_distance():
    settings = site_of(CODES["ntm001"]) | WEDGE | {"cracked": "no", "cac": "30 cm", "ca1": "25 cm", "Np": "15 kN"}
    base = {"nx": "2", "ny": "2", "sy": "1 m", "hcg": "0.7 m"}
    rows = [base | {"Wp": f"{300 + row} kg", "sx": f"{1 + row // 7} m"} for row in range(14)]
    told = [cells["messages"] for _, cells in table(project_of("ntm001.force", settings, *rows), True)]
    # D.8.6 gives a torque-controlled anchor four embedments.
    assert all("300\u00a0mm, is used instead of 440\u00a0mm" in message for message in told)


def test_a_pass_on_a_specification_shows_its_condition_in_the_table():
    settings = site_of(CODES["ntm001"]) | SPECIFIED
    row = {"component": "chiller", "Wp": "80 kg", "nx": "2", "ny": "2", "sx": "1 m", "sy": "1 m", "hcg": "0.7 m"}
    ((_, cells),) = table(project_of("ntm001.force", settings, row), True)
    assert cells["state"] == "Passes on a specification"
    assert "ACI 355.2, category 3" in cells["messages"]
