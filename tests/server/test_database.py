"""What the database keeps exactly, and what it leaves no trace of."""

import json
import random
import threading

import pytest
from sqlalchemy import JSON, literal, select

from server.config import Config
from server.storage.tables import LecturerRow
from tests.services import opened

DICE = random.Random(1985)
VALUES = {
    "floats": [DICE.uniform(-1, 1) * 10.0 ** DICE.randint(-300, 300) for _ in range(2000)] + [5e-324, 1e22, 1.0],
    "text": 'Zoë "😀" \\ \n',
    "half a surrogate pair": "\ud83d",
    "deep": json.loads("[" * 300 + "]" * 300),
}


@pytest.mark.parametrize("kind", VALUES)
def test_json_comes_back_to_the_last_bit(tmp_path, database, kind):
    with opened(Config(tmp_path, database_url=database.get("MACROGAME_DATABASE_URL"))) as db, db.reading() as session:
        assert repr(session.scalar(select(literal({"value": VALUES[kind]}, JSON)))) == repr({"value": VALUES[kind]})


def test_a_deleted_name_leaves_no_trace_although_somebody_is_still_reading(tmp_path):
    def files():
        return b"".join(file.read_bytes() for file in tmp_path.iterdir())

    with opened(Config(tmp_path)) as db:
        db.migrate()
        with db.writing() as session:
            session.add(LecturerRow(name="Wilhelmina", password_hash=""))
        scrubber = threading.Thread(target=db.scrub)
        with db.reading() as reader:
            assert reader.scalar(select(LecturerRow.name)) == "Wilhelmina"
            with db.writing() as session:
                session.delete(session.scalar(select(LecturerRow)))
            scrubber.start()
            scrubber.join(0.25)
            assert b"Wilhelmina" in files()
        scrubber.join()
        assert b"Wilhelmina" not in files()
