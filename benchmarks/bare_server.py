"""The yardstick for benchmarks.classes: Flask-SocketIO that commits each submission and broadcasts 10 kB."""

from gevent import monkey

monkey.patch_all()

import argparse  # noqa: E402
import random  # noqa: E402
import sqlite3  # noqa: E402
from collections import Counter  # noqa: E402
from typing import Any  # noqa: E402

from flask import Flask, session  # noqa: E402
from flask_socketio import SocketIO, emit, join_room  # noqa: E402


def main(port: int, data_dir: str) -> None:
    app = Flask(__name__)
    app.add_url_rule("/", view_func=lambda: "ready")
    socketio = SocketIO(app, async_mode="gevent")
    database = sqlite3.connect(f"{data_dir}/bare.sqlite3")
    database.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE decisions (world, body)")
    submitted: Counter[str] = Counter()
    results = {f"figure_{index:03}": round(random.uniform(-10, 110), 6) for index in range(430)}

    def connect(auth: dict[str, str]) -> None:
        session["world"] = auth["token"]
        join_room(session["world"])
        emit("state", {"round": 1, "results": results})

    def submit(body: dict[str, Any]) -> dict[str, bool]:
        world = session["world"]
        with database:
            database.execute("INSERT INTO decisions VALUES (?, ?)", (world, str(body)))
        submitted[world] += 1
        emit("state", {"round": body["round"] + (submitted[world] % 4 == 0), "results": results}, to=world)
        return {"ok": True}

    socketio.on_event("connect", connect)
    socketio.on_event("submit", submit)
    socketio.run(app, host="127.0.0.1", port=port, log_output=False, backlog=2048)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--port", type=int)
    parser.add_argument("--data-dir")
    main(**vars(parser.parse_args()))
