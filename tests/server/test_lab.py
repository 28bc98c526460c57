"""The lab from the command line and over HTTP."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files

import gevent
import pytest
import requests
from click.testing import CliRunner

from game.text import Refused
from model.lab.registry import models
from server.app import create_app
from server.cli import cli
from server.config import Config
from server.lab import jobs
from server.lab.bench import Bench
from server.throttle import Throttle
from tests.live import PATIENCE, ROOT, csv_rows, macrogame

BREAKS_DOWN = {"experiment": 1, "lasts": "kept", "periods": 60}


def lab(*arguments):
    return CliRunner().invoke(cli, ["lab", *map(str, arguments)], catch_exceptions=False)


def get(server, path, **query):
    return requests.get(server.url + path, params=query, timeout=PATIENCE)


def test_without_a_model_the_command_lists_them_all():
    assert all(name in lab().stdout for name in models())
    assert [row["model"] for row in json.loads(lab("--format", "json").stdout)] == list(models())


@pytest.mark.parametrize("name", models())
def test_every_model_lists_its_settings_and_prints_a_run_with_its_caveats(name):
    about = models()[name].about
    listing = lab(name, "--list").stdout
    assert all(control.name in listing for control in about.controls)
    assert all(experiment.title in listing for experiment in about.experiments)
    printed = " ".join(lab(name, "--experiment", about.opening).stdout.split())
    assert all(caveat[:25] in printed for caveat in about.caveats)


@pytest.mark.parametrize(
    ("name", "table", "tolerance"),
    [("fair-static", "7_5", 0.09), ("fair-static-tax", "7_6", 0.02), ("fair-dynamic", "6_6", 0.35)],
)
def test_the_csv_has_the_columns_and_cells_of_the_printed_table(name, table, tolerance):
    printed = csv_rows((files("model.fair") / "printed" / f"fair_table_{table}.csv").read_text())
    ours = csv_rows(lab(name, "--format", "csv").stdout)
    assert list(ours[0]) == list(printed[0])
    computed = {tuple(row.values())[:-1]: float(row["value"]) for row in ours}
    assert computed == pytest.approx({tuple(row.values())[:-1]: float(row["value"]) for row in printed}, abs=tolerance)


def test_setting_an_experiments_impulse_by_hand_gives_that_experiment():
    by_hand = lab("fair-static", "--set", "purchases=−2,5", "--format", "json").stdout
    assert by_hand == lab("fair-static", "--experiment", 2, "--format", "json").stdout


def test_a_table_explains_an_experiment_only_while_the_run_is_that_experiment():
    def explained(*arguments):
        return models()["tilburg"].about.experiments[18].help in " ".join(lab("tilburg", *arguments).stdout.split())

    assert explained("--experiment", 18)
    assert explained("--set", "shock_productivity=-1.5", "--set", "view=levels")
    assert not explained("--experiment", 18, "--set", "beta=0.6")


def test_the_table_of_all_experiments_skips_a_base_run_of_zeros_and_the_csv_keeps_it():
    printed = lab("tilburg").stdout
    headings = [line.split(":")[0] for line in printed.splitlines() if line.startswith("== ")]
    assert headings == [f"== Experiment {number}" for number in range(1, 21)]
    assert "--experiment 0 prints it" in printed
    assert "== Experiment 0" in lab("tilburg", "--experiment", 0).stdout
    assert csv_rows(lab("tilburg", "--format", "csv").stdout)[0]["experiment"] == "0"


def test_a_base_run_with_levels_to_read_stays_in_the_table():
    assert "== Experiment 0" in lab("fair-static").stdout


def test_a_table_marks_a_miss_in_words():
    assert "MISS]" in lab("pitfalls-static", "--experiment", 3).stdout


def test_a_breakdown_goes_to_standard_error_and_the_periods_before_it_to_the_csv():
    done = lab("fair-dynamic", "--format", "csv", *(f"--set={name}={value}" for name, value in BREAKS_DOWN.items()))
    assert done.exit_code == 0 and csv_rows(done.stdout) and "stopped" not in done.stdout
    assert "stopped in period" in done.stderr and "inventories" in done.stderr


def test_a_run_without_any_result_fails():
    done = lab("fair-dynamic", "--set", "decisions=printed", "--set", "purchases=1", "--format", "csv")
    assert done.exit_code == 1 and "no result" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("keynes", "There is no model “keynes”"),
        ("--experiment 1", "Name a model"),
        ("fair-static --experiment 11", "0 to 10"),
        ("fair-static --experiment one", "no experiment “one”"),
        ("fair-static --set purchases", "NAME=VALUE"),
        ("fair-static --set purchase=1", "Did you mean purchases?"),
        ("fair-static --set purchases=nan", "must be a number"),
        ("fair-static --set tax_rate=1%", "must be a number"),
        ("fair-static --set purchases=1e9", "must lie between"),
        ("fair-static --set closure={x}", "must be one of"),
    ],
)
def test_bad_input_gets_one_message(arguments, message):
    done = lab(*arguments.split())
    assert done.exit_code == 1 and not done.stdout
    assert message in done.stderr and len(done.stderr.splitlines()) == 1


def test_the_real_command_shows_no_traceback():
    done = macrogame("lab", "tilburg", "--set", "rounds=2.5")
    assert done.returncode == 1 and "whole number" in done.stderr and "Traceback" not in done.stderr


def test_the_server_starts_without_the_labs_models():
    check = "import sys, server.cli, server.serving; assert not {'scipy', 'model.fair'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", check], cwd=ROOT, check=True)


def test_every_model_opens_and_runs_without_signing_in(server):
    assert [entry["name"] for entry in get(server, "/api/lab").json()["models"]] == list(models())
    for name in models():
        assert "lab.js" in get(server, f"/lab/{name}").text
        opening = get(server, f"/api/lab/{name}").json()["about"]["opening"]
        run = get(server, f"/api/lab/{name}/run", experiment=opening).json()
        assert run["experiment"] == opening and run["sections"] and not run["breakdowns"]
    assert "Warning" not in server.output


def test_the_download_is_the_commands_csv(server):
    answer = get(server, "/api/lab/fair-static/run.csv", experiment=3)
    assert answer.headers["Content-Disposition"] == 'attachment; filename="fair-static.csv"'
    assert answer.text == lab("fair-static", "--experiment", 3, "--format", "csv").stdout


def test_a_breakdown_is_an_answer_with_its_period(server):
    run = get(server, "/api/lab/fair-dynamic/run", **BREAKS_DOWN).json()
    assert run["sections"] and run["breakdowns"][0]["period"] > 2


@pytest.mark.parametrize(
    ("path", "status", "code"),
    [
        ("/api/lab/keynes", 404, "not_found"),
        ("/api/lab/keynes/run.csv", 404, "not_found"),
        ("/api/lab/tilburg/run?spending=inf", 400, "invalid"),
        ("/api/lab/tilburg/run?model=1", 400, "invalid"),
        ("/api/lab/tilburg/run.csv?experiment=", 400, "invalid"),
        ("/api/lab-address", 401, "not_signed_in"),
    ],
)
def test_a_bad_request_is_refused_with_a_reason(server, path, status, code):
    answer = get(server, path)
    assert (answer.status_code, answer.json()["error"]["code"]) == (status, code)


def test_a_lecturer_is_told_when_links_would_not_reach_students(lecturer):
    assert lecturer.ok("GET", "/api/lab-address").json()["warning"] == "loopback"


def test_a_class_behind_one_address_can_each_run_their_own(server):
    with ThreadPoolExecutor(60) as students:
        answers = students.map(lambda n: get(server, "/api/lab/pitfalls-static/run", size=n / 3), range(60))
    assert {answer.status_code for answer in answers} == {200}


def test_one_page_that_runs_too_much_stops_neither_its_neighbour_nor_shared_links(tmp_path):
    app = create_app(Config(data_dir=tmp_path))
    hub = app.extensions["macrogame"]
    hub.throttles.lab, hub.lab = Throttle(2, 600), Bench(CountingPool())

    def status(page, size):
        path = f"/api/lab/pitfalls-static/run?size={size}"
        return app.test_client().get(path, headers={"Authorization": f"Bearer {page}"}).status_code

    assert [status("eager", size) for size in (1, 2, 3, 1)] == [200, 200, 429, 200]
    assert status("neighbour", 3) == 200
    hub.database.engine.dispose()


class CountingPool:
    runs = 0

    def run(self, job, *arguments):
        self.runs += 1
        gevent.sleep(0.01)
        return job(*arguments)


@pytest.mark.parametrize("name", ["fair-static", "keynes"])
def test_those_who_ask_the_same_at_once_share_one_answer_or_refusal(name):
    bench = Bench(CountingPool())

    def ask():
        try:
            return bench.answer(jobs.run, name, {}, before_work=lambda: None)
        except Refused as refusal:
            return refusal.code

    answers = {student.get() for student in [gevent.spawn(ask) for _ in range(60)]}
    assert len(answers) == 1 and bench.pool.runs == 1
