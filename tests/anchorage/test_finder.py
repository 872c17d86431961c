"""The search for a design: what it offers passes, and nothing lighter was overlooked."""

import json
import random
import re
from html import unescape

import pytest
from pytest import approx

import sismocalc
from sismocalc import terminal
from sismocalc.anchorage.finder import search, space
from sismocalc.codes.aci318.catalogue import BOLTS
from sismocalc.core import Display
from sismocalc.forces import CODES
from sismocalc.view.answer import answer_html, summary

NTM = {"code": "ntm001", "ntm001_component": "spring-isolated", "ntm001_zone": "2", "ntm001_soil": "B"}
NTM |= {"ntm001_category": "II", "ntm001_z": "20 m", "ntm001_h": "20 m"}
NSR = {"code": "nsr10", "nsr10_component": "hvac", "nsr10_municipality": "41001", "nsr10_soil": "D"}
NSR |= {"nsr10_group": "II", "nsr10_hx": "24 m", "nsr10_hn": "24 m", "nsr10_system": "concrete-frame"}
ASCE = {"code": "asce7-16", "Omega0": "2", "asce7_16_SDS": "1", "asce7_16_ap": "1", "asce7_16_Rp": "2.5"}
ASCE |= {"asce7_16_Ip": "1", "asce7_16_z": "9 m", "asce7_16_h": "9 m"}
BOX = {"Wp": "2000 kgf", "nx": "2", "ny": "2", "sx": "2.4 m", "sy": "1.1 m", "hcg": "0.9 m"}
SLAB = {"anchor": "post-installed", "fc": "25 MPa", "ha": "200 mm"}
CHILLER = NTM | BOX | SLAB
PRODUCT = {"size": "M12", "hef": "80 mm", "grade": "5.8", "Np": "20 kN", "Vsa_eq": "25 kN", "saved_anchor": "Cuña 12"}
EN = Display("en")


def run(inputs):
    return sismocalc.run("anchors.design", inputs)


def offered(inputs):
    return run(inputs).proposals.found


def seeded(seed):
    draw = random.Random(seed)
    case = draw.choice([NTM, NSR, ASCE]) | BOX | SLAB | {"Wp": f"{draw.choice([150, 400, 900, 2000])} kgf"}
    case |= {"anchor": draw.choice(["cast-in", "post-installed", "adhesive"]), "ha": draw.choice([0.15, 0.22, 0.35])}
    case |= {"mount": draw.choice(["floor", "floor", "wall", "ceiling"]), "sx": draw.choice([0.5, 1.0, 2.4])}
    return case | {"method": draw.choice(["elastic", "rigid-base"]), "ca1": draw.choice([None, None, 0.12, 0.3])}


def test_the_chiller_on_springs_reaches_a_passing_design_in_one_click():
    first = run(CHILLER)
    assert (first.verdict, [error.field for error in first.lacks]) == ("incomplete", ["size", "hef"])
    assert {"ntm001_gap", "ha", "edition"} <= {name for each in first.proposals.found for name in each.remedies}
    assert len(CHILLER) + 1 <= 22
    for proposal in first.proposals.found:
        assert run(CHILLER | proposal.inputs).verdict == "pass"
    # Table 5 doubles the force on a restraint whose gap is over 6 mm.
    assert run(CHILLER | first.proposals.found[0].inputs).values["Fa"] == approx(first.values["Fa"] / 2)


def test_a_transformer_in_san_jose_takes_few_entries():
    table = {"aef": "0.33", "Ip": "1.25", "Xp": "1", "Rp": "3", "hx": "0 m", "hr": "12 m"}
    case = {"code": "cscr2010", **{f"cscr2010_{name}": text for name, text in table.items()}, **BOX, **SLAB}
    case |= {"Wp": "900 kgf", "Fpv": "0 N", "gamma_min": "0.95", "gamma_max": "1.05", "gamma_E": "1"}
    del case["anchor"]  # The equipment job starts with it.
    assert len(case) + 1 <= 22
    case["anchor"] = "post-installed"
    assert run(case | offered(case)[0].inputs).verdict == "pass"


def test_a_forms_defaults_are_no_product():
    assert run(CHILLER | {"pullout_listed": "yes", "category": "3"}).inputs["basis"] == "specify"


def test_the_worked_example_passes_on_a_specification_and_says_so():
    example = next(each for each in sismocalc.calculator("anchors.design").examples if each.key == "isolated-chiller")
    result = run(example.inputs)
    assert (result.verdict, result.proposals) == ("pass", None)
    assert summary(result, EN).startswith("Passes on a specification")
    assert "category 1" in result.to_json(EN)["condition"]


@pytest.mark.parametrize("seed", range(16))
def test_what_is_offered_passes_when_applied(seed):
    case = seeded(seed)
    found = offered(case)
    for proposal in found:
        applied = run(case | proposal.inputs)
        assert (applied.verdict, applied.values["n"]) == ("pass", proposal.values["n"])
        assert "Not used" not in " ".join(map(EN.plain, applied.assumptions))
    if found and not found[0].remedies:
        assert len(found) <= 4
        assert sorted(found, key=lambda each: each.values["mass"]) == found


@pytest.mark.parametrize("seed", range(10))
def test_trying_everything_finds_nothing_lighter(seed):
    case = run(seeded(seed))
    every, masses = search.Search(case), []
    for layout in every.layouts[:3]:
        for size in every.sizes:
            depths = (hef for hef in space.depths(every.inputs, size) if not every._trial(layout, size, hef).failures)
            if hef := next(depths, None):
                masses.append(space.mass(layout.anchors, BOLTS.number(size, "da") / 1e3, hef))
    quick = search.Search(case)
    assert [design.mass for design in quick.lightest(quick.layouts[:3])] == approx(sorted(masses)[:3])


def test_the_layout_given_takes_no_place_from_the_three_lightest():
    case = CHILLER | {"ntm001_gap": "5 mm", "Wp": "1200 kgf"}
    every = search.Search(run(case))
    passing = [
        (space.mass(layout.anchors, BOLTS.number(size, "da") / 1e3, min(depths)), layout.anchors)
        for layout in every.layouts
        for size in every.sizes
        if (depths := [h for h in space.depths(every.inputs, size) if not every._trial(layout, size, h).failures])
    ]
    lightest, of_four = sorted(passing)[:3], min(each for each in passing if each[1] == 4)
    assert of_four not in lightest
    assert [(each.values["mass"], each.values["n"]) for each in offered(case)] == [*lightest, of_four]


def test_the_force_is_worked_again_for_each_depth():
    case = NSR | BOX | SLAB | {"anchor": "cast-in", "ha": "300 mm", "nsr10_group": "IV"}
    lightest = offered(case)[0]
    assert lightest.values["hef"] > 8 * lightest.values["da"]
    shallow = run(case | lightest.inputs | {"hef": 8 * lightest.values["da"]})
    # A.9.4.9: Rp is 3 for a ductile anchor and 1.5 for one that is not.
    assert shallow.values["Fa"] == approx(2 * run(case | lightest.inputs).values["Fa"])


def test_more_of_the_product_in_hand_is_offered_and_its_figures_go_to_no_other_size():
    case = CHILLER | PRODUCT | {"Wp": "500 kgf"}
    found = offered(case)
    (own,) = [each for each in found if "size" not in each.inputs]
    assert run(case | own.inputs).condition is None
    assert "Cuña 12" in EN.plain(own.label)
    assert any(each.values["n"] == 4 for each in found)
    for other in (each for each in found if each is not own):
        assert run(case | other.inputs).inputs.keys().isdisjoint(("Np", "Vsa_eq", "saved_anchor"))


def test_added_anchors_stay_on_the_outline():
    for proposal in offered(CHILLER | {"ntm001_gap": "5 mm", "bx": "2.4 m", "by": "1.1 m"}):
        inputs = run(CHILLER | proposal.inputs).inputs
        assert 2.39 < (inputs["nx"] - 1) * inputs["sx"] <= 2.4 + 1e-9
        assert proposal.values["n"] == 2 * (inputs["nx"] + inputs["ny"]) - 4


def test_a_near_edge_is_named_and_a_hopeless_case_is_told():
    near = CHILLER | {"Wp": "300 kgf", "ca1": "50 mm"}
    assert "ca1" in offered(near)[0].remedies
    hopeless = run(near | {"Wp": "60000 kgf"}).proposals
    assert not hopeless.found
    assert "through bolts" in EN.plain(hopeless.note)


@pytest.mark.parametrize(
    "mounting",
    [
        {"mount": "top", "n_top": "2", "s_top": "0.6 m", "d": "1.8 m", "be": "0.2 m", "hcg": "0.9 m"},
        {"mount": "brace", "brace": "strut", "alpha": "45", "drop": "0.8 m"},
        {"layout": "free", "points": "0 m|0 m; 2 m|0 m; 1 m|1 m", "xcg": "1 m", "ycg": "0.4 m", "hcg": "0.5 m"},
        {**BOX, "anchor": "masonry", "basis": "specify", "masonry_anchor": "mechanical", "fm": 14e6, "km": "12"},
    ],
)
def test_every_mounting_gets_a_design(mounting):
    case = ASCE | SLAB | mounting | {"Wp": "150 kgf"}
    found = offered(case)
    assert found
    assert not any(check.ok is False for check in run(case | found[0].inputs).checks.values())


@pytest.mark.parametrize("code", CODES.values(), ids=lambda code: code.id)
def test_every_code_gets_a_design(code):
    own = {code.edition.input_prefix + n: v for n, v in code.calculator.examples[0].inputs.items() if n != code.weight}
    case = {"code": code.id, **own, **BOX, **SLAB, "Wp": "200 kgf", "Fpv": "0 N", "Omega0": "2"}
    case |= {"gamma_min": "0.9", "gamma_max": "1.2", "gamma_E": "1", "cscr2010_shallow": "no"}
    found = offered(case)
    assert len(found) == 3
    assert run(case | found[0].inputs).verdict != "fail"


def test_every_renderer_gives_the_same_inputs_and_typing_does_not_search(monkeypatch):
    result = run(CHILLER | {"ntm001_gap": "5 mm"})
    inputs = [each["inputs"] for each in result.to_json()["proposals"]]
    assert [json.loads(unescape(each)) for each in re.findall('data-apply="(.*?)"', answer_html(result, EN))] == inputs
    assert f'hef="{inputs[0]["hef"]}"' in terminal.result_text(result, EN)
    monkeypatch.setattr(search, "designs", lambda case: pytest.fail("searched"))
    assert "data-apply" not in answer_html(run(CHILLER), EN, later=["working"])


def test_resize_gives_the_thinnest_bolt_under_the_force_that_it_takes():
    case = NSR | BOX | SLAB | {"anchor": "cast-in", "size": "M10", "grade": "F1554-36", "hef": 0.1, "ha": 0.35}
    values = run(case | {"resize": "yes"}).values
    found = case | {"size": f"M{values['anchor_da_min'] * 1e3:.0f}", "hef": values["anchor_hef_min"]}
    assert run(found).verdict == "pass"
    assert run(found | {"hef": found["hef"] - 0.005}).verdict == "fail"
