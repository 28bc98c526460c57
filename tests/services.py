"""Real PostgreSQL and Redis, on loopback and in temporary folders, and a cable to them that can fail."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import pytest

from server.config import Config
from server.storage.database import Database
from tests.live import PATIENCE, eventually


def missing(what):
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{what} is not installed")


def binary(name):
    folders = [os.environ["PATH"], "/usr/sbin", *map(str, sorted(Path("/usr/lib/postgresql").glob("*/bin"))[::-1])]
    return shutil.which(name, path=os.pathsep.join(folders)) or missing(name)


def library(name):
    try:
        return __import__(name)
    except ImportError:
        return missing(name)


def free_port():
    """Below the range from which the system hands out ports, so that it stays free while its service is down."""
    while True:
        port = 12_000 + secrets.randbelow(20_000)
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port


def listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True


class Service:
    stop_signal = signal.SIGTERM

    def __init__(self, command, port, folder, **options):
        self.command, self.port, self.log, self.options = command, port, folder / "output.log", options
        self.folder = folder

    def ready(self):
        return listening(self.port)

    def start(self):
        with self.log.open("a") as log:
            self.process = subprocess.Popen(self.command, cwd=self.folder, stdout=log, stderr=log, **self.options)
        eventually(lambda: self.process.poll() is not None or self.ready(), f"{self.command[0]} to start")
        assert self.process.poll() is None, self.log.read_text()
        return self

    def stop(self):
        self.process.send_signal(self.stop_signal)
        self.process.wait(PATIENCE)

    @contextmanager
    def down(self):
        self.stop()
        try:
            yield
        finally:
            self.start()

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()


class Postgres(Service):
    stop_signal = signal.SIGQUIT  # as in a crash: it recovers from its log at the next start

    def url(self, name):
        return f"postgresql://macrogame@127.0.0.1:{self.port}/{name}"

    def execute(self, statement):
        with library("psycopg").connect(self.url("postgres"), autocommit=True) as connection:
            return connection.execute(statement)

    def ready(self):
        with suppress(library("psycopg").OperationalError):
            return self.execute("SELECT 1")

    def new_database(self):
        name = f"test_{secrets.token_hex(6)}"
        self.execute(f"CREATE DATABASE {name}")
        return self.url(name)


@pytest.fixture(scope="session")
def postgres():
    library("psycopg")
    initdb, port = Path(binary("initdb")), free_port()
    # PostgreSQL refuses to run as root, and no other user may enter pytest's own folders.
    user = {"user": "nobody"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory(prefix="macrogame-postgres-") as folder:
        if user:
            shutil.chown(folder, **user)
        options = ["--auth=trust", "--username=macrogame", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([initdb, "-D", "data", *options], cwd=folder, check=True, capture_output=True, **user)
        command = [initdb.with_name("postgres"), "-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", "", "-F"]
        with Postgres(command, port, Path(folder), **user) as service:
            yield service


@pytest.fixture
def postgres_url(postgres):
    return postgres.new_database()


@pytest.fixture(params=["sqlite", "postgres"])
def database(request):
    """The variables that choose each kind of database in turn."""
    return {"MACROGAME_DATABASE_URL": request.getfixturevalue("postgres_url")} if request.param == "postgres" else {}


@pytest.fixture(scope="session")
def redis(tmp_path_factory):
    library("redis")
    port = free_port()
    command = [binary("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    with Service(command, port, tmp_path_factory.mktemp("redis")) as service:
        service.url = f"redis://127.0.0.1:{port}/0"
        yield service


def config_of(server):
    return Config(server.data_dir, database_url=server.variables.get("MACROGAME_DATABASE_URL"))


@contextmanager
def opened(config):
    database = Database(config)
    try:
        yield database
    finally:
        database.engine.dispose()


class Cable:
    """Carries connections to a loopback port. It can hang, or lose the answer to a request that did arrive."""

    def __init__(self, target):
        self._target, self._listener = target, socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self._flowing, self._fatal = threading.Event(), None
        self._flowing.set()
        threading.Thread(target=self._accept, daemon=True).start()

    def reroute(self, url):
        return url.replace(f":{self._target}/", f":{self.port}/")

    @contextmanager
    def hanging(self):
        self._flowing.clear()
        try:
            yield
        finally:
            self._flowing.set()

    def lose_the_answer_to(self, request):
        self._fatal = request

    def close(self):
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                try:
                    far, doomed = socket.create_connection(("127.0.0.1", self._target)), threading.Event()
                except ConnectionError:
                    near.close()
                    continue
                for ends in ((near, far, doomed, True), (far, near, doomed, False)):
                    threading.Thread(target=self._carry, args=ends, daemon=True).start()

    def _carry(self, source, sink, doomed, outward):
        with suppress(OSError):
            sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while (data := source.recv(65536)) and not doomed.is_set():
                self._flowing.wait()
                if outward and self._fatal and self._fatal in data:
                    self._fatal = None
                    doomed.set()
                sink.sendall(data)
        with suppress(OSError), closing(sink):
            sink.shutdown(socket.SHUT_RDWR)
