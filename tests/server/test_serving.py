"""Starting and stopping a server, its first secrets, and its accounts."""

import os
import re
import signal
import subprocess

import pytest
import requests

from server.config import Config, write_private
from tests.live import MACROGAME, PATIENCE, ROOT, Lecturer, LiveServer, environment, eventually, macrogame


def sign_in(server, password, name=""):
    body = {"password": password, "name": name}
    return requests.post(f"{server.url}/api/login", json=body, timeout=PATIENCE).status_code


def printed_password(run):
    assert run.returncode == 0, run.stderr
    return run.stdout.split()[-1]


def read_banner(stream):
    lines = []
    while "Ctrl-C" not in (line := stream.readline()):
        assert line, lines
        lines.append(line)
    return "".join(lines)


def test_a_port_in_use_gets_one_clear_message(server, tmp_path):
    run = macrogame("serve", "--host", "127.0.0.1", "--port", server.port, "--data-dir", tmp_path)
    assert run.returncode == 1
    assert run.stderr == (
        f"Error: Port {server.port} is in use, perhaps by another macrogame. "
        f"Stop that, or add --port {server.port + 1}.\n"
    )


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_server_in_full_use_stops_cleanly(own_server, stop):
    game = Lecturer(own_server).create()
    student = game.join("A", transport="polling")
    game.join("B")
    game.do("/bots", bot="optimiser")
    game.do("/start")
    student.ok("forecast", round=1, decisions={})
    before = own_server.output

    own_server.process.send_signal(stop)

    assert own_server.process.wait(PATIENCE) == 0
    assert own_server.output == before


def test_the_first_start_makes_a_password_and_a_secret_and_keeps_both_out_of_the_log(tmp_path):
    with LiveServer(tmp_path / "new", command=MACROGAME, MACROGAME_PASSWORD="") as server:
        files = [server.data_dir / name for name in ("password.txt", "secret.key")]
        password, secret = (file.read_text().strip() for file in files)
        assert all(path.stat().st_mode & 0o077 == 0 for path in (server.data_dir, *files))
        lecturer = Lecturer(server, password)

        server.restart()

        assert [file.read_text().strip() for file in files] == [password, secret]
        assert lecturer.create()
        assert sign_in(server, "") == 401
        assert str(files[0]) in server.output
        assert password not in server.output
        assert secret not in server.output


def test_a_terminal_is_shown_the_first_password_and_ctrl_c_works_at_once(tmp_path):
    screen, terminal = os.openpty()
    command = [*MACROGAME, "serve", "--host", "127.0.0.1", "--port", "0", "--data-dir", tmp_path]
    with subprocess.Popen(command, cwd=ROOT, env=environment(), stdout=terminal) as process, os.fdopen(screen) as shown:
        os.close(terminal)
        try:
            banner = read_banner(shown)
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) == 0
    assert (tmp_path / "password.txt").read_text().strip() in banner


def test_of_two_processes_that_make_a_secret_together_the_first_wins(tmp_path):
    first = Config(tmp_path).secret()
    write_private(tmp_path / "secret.key", "x" * 64, keep_existing=True)
    assert Config(tmp_path).secret() == first
    assert [file.name for file in tmp_path.iterdir()] == ["secret.key"]


def test_a_reset_password_works_at_once_and_signs_the_lecturer_out(tmp_path):
    with LiveServer(tmp_path, MACROGAME_PASSWORD="") as server:
        old = (tmp_path / "password.txt").read_text().strip()
        lecturer = Lecturer(server, old)

        new = printed_password(macrogame("reset-password", "--data-dir", tmp_path))

        assert (sign_in(server, old), sign_in(server, new)) == (401, 200)
        assert lecturer.request("GET", "/api/games").status_code == 401
        assert not (tmp_path / "password.txt").exists()


def test_lecturers_are_added_listed_and_removed_while_the_server_runs(tmp_path, database):
    def manage(*arguments, stdin=None):
        return macrogame("lecturer", *arguments, "--data-dir", tmp_path, stdin=stdin, **database)

    with LiveServer(tmp_path, **database) as server:
        game = Lecturer(server, printed_password(manage("add", "Ada")), "ada").create()
        student = game.join("A")
        assert manage("list").stdout.split() == ["ada", "lecturer"]
        assert manage("add", "ADA").stderr == "Error: There is already a lecturer called ada.\n"

        assert manage("remove", "ada", stdin="y\n").returncode == 0

        assert game.knock(name="Ann").status_code == 404
        eventually(lambda: student.all("removed"), "the student to be told")


def test_a_typed_password_must_be_long_enough(own_server):
    def reset(password):
        options = "--ask", "--data-dir", own_server.data_dir
        return subprocess.run(
            [*MACROGAME, "reset-password", *options], cwd=ROOT, env=environment(), input=f"{password}\n" * 2,
            capture_output=True, text=True, start_new_session=True,  # away from any terminal, which it would prefer
        )  # fmt: skip

    assert "needs 8 to 200 characters" in reset("short").stderr
    assert reset("long enough").returncode == 0
    assert sign_in(own_server, "long enough") == 200


def test_the_demo_serves_a_finished_game_and_keeps_nothing(tmp_path):
    command = [*MACROGAME, "demo", "--no-open", "--port", "0"]
    variables = environment(TMPDIR=str(tmp_path))
    with subprocess.Popen(command, cwd=ROOT, env=variables, stdout=subprocess.PIPE, text=True) as process:
        try:
            url, link = re.search(r"(http://127.0.0.1:\d+)/replay/(\S+)", read_banner(process.stdout)).groups()
            assert requests.get(f"{url}/replay/{link}", timeout=PATIENCE).ok
            history = requests.get(f"{url}/api/replays/{link}/worlds/1/history", timeout=PATIENCE).json()
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(PATIENCE) == 0
    assert (history["phase"], bool(history["winners"])) == ("finished", True)
    assert list(tmp_path.iterdir()) == []
