"""Drafts a migration from the difference between the tables and the migrations so far.

Usage: python scripts/new_migration.py "Add a column for something"
"""

import sys
import tempfile
from pathlib import Path

from alembic import command
from alembic.script import ScriptDirectory

from server.config import Config
from server.storage.database import Database, alembic_config

with tempfile.TemporaryDirectory() as folder:
    database = Database(Config(Path(folder)))
    database.migrate()
    with database.engine.begin() as connection:
        config = alembic_config(connection)
        number = len(list(ScriptDirectory.from_config(config).walk_revisions())) + 1
        command.revision(config, message=sys.argv[1], autogenerate=True, rev_id=f"{number:04}")
    database.engine.dispose()
