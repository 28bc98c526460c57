"""Prints the JSON Schema of all that the server sends, from which the browser's types are generated."""

import json
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from game.catalogue import Catalogue
from game.debrief import Debrief
from game.forecast import Forecast
from game.views import TeamView
from game.what_if import OtherHistory
from server.actions.chat import Chat
from server.actions.joining import Door
from server.benchmarking import Search
from server.lab.views import LabDescription, LabIndex, LabRun
from server.live import SeatView
from server.routes.console import GameRecord
from server.routes.games import GameList
from server.routes.play import Ranking
from server.routes.replay import Edits, Replay
from server.views import ConsoleView, History, ProjectorView

VIEWS: list[type[BaseModel]] = [
    Catalogue, Chat, ConsoleView, Debrief, Door, Edits, Forecast, GameList, GameRecord, History, OtherHistory,
    ProjectorView, Ranking, Replay, Search, SeatView, TeamView, LabDescription, LabIndex, LabRun,
]  # fmt: skip


class _WithoutFieldTitles(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])


_, schema = models_json_schema([(view, "serialization") for view in VIEWS], schema_generator=_WithoutFieldTitles)
print(json.dumps({"title": "Protocol", "type": "object", **schema}))
