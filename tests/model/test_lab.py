"""What every lab model promises to the page, the route and the command that know none of them."""

import dataclasses
import json
import random
import sys

import pytest

import model
from model.lab.bad_input import BadInput
from model.lab.blocks import Cell, Chart, Curve, Diagram, Series, Table
from model.lab.controls import Choice, Number
from model.lab.plain import plain
from model.lab.printed import beside
from model.lab.registry import find, models
from model.lab.results import joined
from tests.lab import blocks, run

every_model = pytest.mark.parametrize("lab", models().values(), ids=models())


def ends(control):
    return (control.low, control.high) if isinstance(control, Number) else [o.value for o in control.options]


def assert_can_be_shown(result):
    json.dumps(plain(result), allow_nan=False)
    assert result.breakdowns or (result.sections and result.flat.rows)
    for stop in result.breakdowns:
        assert str(stop.message).endswith(".")
        assert stop.period is None or f" {stop.period}" in str(stop.message)
    for chart in blocks(result, Chart):
        assert chart.series and all(len(series.values) == len(chart.periods) for series in chart.series)
    for table in blocks(result, Table):
        assert all(len(row.cells) == len(table.columns) for row in table.rows)
    assert all(diagram.curves for diagram in blocks(result, Diagram))
    assert all(len(row) == len(result.flat.columns) for row in result.flat.rows)


def test_the_registry_lists_the_games_own_model_first():
    assert list(models()) == [
        "tilburg",
        *("fair-static", "fair-static-tax", "fair-dynamic", "fair-noncondensed", "fair-textbook"),
        *("pitfalls-static", "pitfalls-dynamic", "pitfalls-cycles", "pitfalls-income"),
    ]


def test_a_new_model_is_one_folder(tmp_path, monkeypatch):
    (tmp_path / "toy").mkdir()
    (tmp_path / "toy" / "__init__.py").touch()
    (tmp_path / "toy" / "lab.py").write_text(
        "from model.lab.interface import About, LabModel\n"
        "from model.lab.results import Findings, FlatTable\n"
        "about = About('toy', 'Toy', '', '', (), (), ())\n"
        "MODELS = (LabModel(about, lambda settings: Findings((), FlatTable(('x',), [(1.0,)]))),)\n"
    )
    monkeypatch.setattr(model, "__path__", [*model.__path__, str(tmp_path)])
    try:
        assert models.__wrapped__()["toy"].run().flat.rows == ((1.0,),)
    finally:
        del sys.modules["model.toy"], sys.modules["model.toy.lab"], model.toy


@every_model
def test_a_model_describes_itself(lab):
    about = lab.about
    assert json.dumps(plain(about), allow_nan=False) == json.dumps(dataclasses.asdict(about))
    assert about.title and about.description and about.credit and about.caveats
    assert about.opening in [experiment.number for experiment in about.experiments]
    controls = {control.name: control for control in about.controls}
    assert len(controls) == len(about.controls) and "experiment" not in controls
    for control in about.controls:
        assert control.label and control.help
        assert control.read(control.default) == control.default
        for name, allowed in control.when.items():
            assert isinstance(controls[name], Choice) and not controls[name].when
            assert set(allowed) < set(ends(controls[name]))
    for experiment in about.experiments:
        assert all(controls[name].read(value) == value for name, value in experiment.values.items())


@every_model
def test_every_experiment_runs_and_is_recognised(lab):
    results = lab.run_experiments()
    assert [result.experiment for result in results] == [each.number for each in lab.about.experiments]
    for result in results:
        assert_can_be_shown(result)
    assert len(joined(results).rows) == sum(len(result.flat.rows) for result in results)


@every_model
def test_a_link_gives_the_same_result_again(lab):
    parameters = [c for c in lab.about.controls if isinstance(c, Number) and c.role == "parameter" and not c.when]
    first = lab.run({"experiment": lab.about.opening} | {c.name: c.default + c.step for c in parameters[:2]})
    assert first.experiment is None and first.sections != lab.run({"experiment": lab.about.opening}).sections
    assert lab.run({name: str(value) for name, value in first.link.items()}) == first


@every_model
def test_every_control_at_both_ends_gives_a_result_or_a_clear_breakdown(lab):
    for control in lab.about.controls:
        shown = {name: allowed[0] for name, allowed in control.when.items()}
        for end in ends(control):
            if end != control.default or shown:
                assert_can_be_shown(lab.run({"experiment": lab.about.opening, **shown, control.name: end}))


@every_model
def test_many_controls_at_their_ends_at_once_do_so_too(lab):
    dice = random.Random(1)
    for share in (0.15, 0.15, 0.15, 0.3, 0.3, 0.3, 0.6, 1):
        assert_can_be_shown(
            lab.run({c.name: dice.choice(ends(c)) for c in lab.about.controls if dice.random() < share})
        )


@pytest.mark.parametrize(
    ("values", "name", "message"),
    [
        ({"purchases": "lots"}, "purchases", "must be a number, not “lots”"),
        ({"purchases": ""}, "purchases", "must be a number"),
        ({"purchases": "nan"}, "purchases", "must be a number"),
        ({"purchases": True}, "purchases", "must be a number"),
        ({"purchases": None}, "purchases", "must be a number"),
        ({"purchases": [1]}, "purchases", "must be a number"),
        ({"purchases": "inf"}, "purchases", "must lie between -40 and 40"),
        ({"purchases": 10**5000}, "purchases", "must lie between -40 and 40"),
        ({"purchases": 41}, "purchases", "must lie between -40 and 40, not 41"),
        ({"periods": 2.5}, "periods", "must be a whole number"),
        ({"guard": "maybe"}, "guard", "must be one of on, off, not “maybe”"),
        ({"guard": ["on"]}, "guard", "must be one of"),
        ({"purchase": 1}, "purchase", "Did you mean purchases?"),
        ({"XG": 1}, "XG", "Did you mean purchases?"),
        ({"{zzz}": 1}, "{zzz}", "has no setting “{zzz}”."),
        ({"experiment": 13}, "experiment", "Its experiments are 0 to 12"),
        ({"experiment": "one"}, "experiment", "has no experiment “one”"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_bad_input_is_refused_with_its_cause(values, name, message):
    with pytest.raises(BadInput) as refusal:
        find("fair-dynamic").run(values)
    assert refusal.value.name == name and message in str(refusal.value)


def test_an_unknown_model_is_refused_with_the_known_ones():
    with pytest.raises(BadInput, match=r"no model “solow”.*fair-static"):
        find("solow")


def test_a_given_value_overrides_the_experiments():
    assert run("fair-dynamic", experiment="5", bills="0").experiment == 1


def test_a_control_that_does_not_apply_has_no_effect():
    assert run("fair-static-tax", tax_rate=0.01).flat == run("fair-static-tax").flat


def test_blocks_hold_no_nan_or_infinity():
    nan, inf = float("nan"), float("inf")
    assert Series("", [1, nan, inf]).values == (1.0, None, None)
    assert Curve("", [(1, 2), (nan, 2), (1, inf)]).points == ((1.0, 2.0),)
    assert Cell(nan).value is None


@pytest.mark.parametrize(
    ("value", "fit"), [(1.2, "close"), (1.3, "close"), (1.0, "near"), (1.41, "miss"), (None, None)]
)
def test_a_figure_is_judged_against_the_printed_one(value, fit):
    assert beside(value, "1.20", 0.1, 0.2) == Cell(value, 3, "1.20", fit)
