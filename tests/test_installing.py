"""The committed project, installed away from its checkout. This fetches packages, so it runs only in CI."""

import os
import re
import subprocess
import sys

import pytest
import requests

from tests.live import ROOT, Lecturer, LiveServer

pytestmark = pytest.mark.skipif(not os.environ.get("CI"), reason="needs the internet and a minute; set CI=true")


def run(*command, cwd):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert result.returncode == 0, result.stdout + result.stderr


def assert_serves_a_game(folder, *command):
    folder.mkdir()
    with LiveServer(folder / "data", command=command, cwd=folder) as server:
        for page in ("/", "/console", "/lab"):
            files = re.findall(r'"(/static/[^"]+)"', requests.get(server.url + page).text)
            assert any(".js?" in file for file in files)
            assert all(requests.get(server.url + file).ok for file in files)
        game = Lecturer(server).create(rounds=1)
        for student in game.start_with_teams().values():
            student.submit(1, spending=105)
        assert len(game.export()) == 16
        assert requests.get(f"{server.url}/api/lab").ok


def test_a_wheel_and_a_git_url_each_install_a_copy_that_serves_a_game_with_its_pages_and_migrations(tmp_path):
    """One environment serves both, since fetching the dependencies takes longest."""

    def pip(*arguments):
        run(sys.executable, "-m", "pip", "--python", "venv", *arguments, cwd=tmp_path)

    run("git", "clone", "--quiet", ROOT, "clone", cwd=tmp_path)
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=tmp_path)
    pip("install", "--no-compile", f"git+{(tmp_path / 'clone').as_uri()}")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", "clone", cwd=tmp_path)
    (tmp_path / "clone").rename(tmp_path / "gone")
    assert_serves_a_game(tmp_path / "from-git", tmp_path / "venv/bin/macrogame")

    pip("install", "--no-compile", "--force-reinstall", "--no-deps", *(tmp_path / "dist").glob("*.whl"))
    assert_serves_a_game(tmp_path / "from-wheel", tmp_path / "venv/bin/macrogame")
