import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings

from tests.live import Lecturer, LiveServer
from tests.services import database, postgres, postgres_url, redis  # noqa: F401

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with LiveServer(tmp_path_factory.mktemp("data")) as server:
        yield server


@pytest.fixture
def server(shared_server):
    """For tests that leave the server running and its limits unspent."""
    before = len(shared_server.output)
    yield shared_server
    shared_server.hang_up()
    assert "Traceback" not in shared_server.output[before:], shared_server.output[before:]


@pytest.fixture
def own_server(tmp_path):
    with LiveServer(tmp_path / "data") as server:
        yield server


@pytest.fixture(scope="session")
def shared_lecturer(shared_server):
    return Lecturer(shared_server)


@pytest.fixture
def lecturer(server, shared_lecturer):
    return shared_lecturer
