"""The sockets of this process, and whether they have been told of every change to their game.

A broadcast can be lost after its commit: its process is killed, Redis is away, or the database fails in between.
Each change has a version, so a loss shows as a version that is in the database and was never reported as told.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass
class _Followers:
    complete: int  # nothing up to this version is missing
    due: int  # the version at the last look, whose broadcast has had time to arrive
    told: set[int] = field(default_factory=set)
    doubted: bool = False
    sockets: dict[str, str | None] = field(default_factory=dict)  # each one's device; None for a console


class Audience:
    def __init__(self) -> None:
        self._games: dict[int, _Followers] = {}
        self._game_of: dict[str, int] = {}

    @property
    def games(self) -> list[int]:
        return list(self._games)

    def sockets(self, game: int) -> dict[str, str | None]:
        return dict(self._games[game].sockets) if game in self._games else {}

    def add(self, game: int, version: int, socket: str, device: str | None) -> None:
        """For a socket that knows the game as it was at `version`."""
        followers = self._games.setdefault(game, _Followers(complete=version, due=version))
        followers.complete = min(followers.complete, version)
        followers.sockets[socket], self._game_of[socket] = device, game

    def remove(self, socket: str) -> None:
        if (game := self._game_of.pop(socket, None)) is not None:
            del self._games[game].sockets[socket]
            if not self._games[game].sockets:
                del self._games[game]

    def told(self, game: int, version: int) -> None:
        if game in self._games:
            self._games[game].told.add(version)

    def doubt(self, only: int | None = None) -> None:
        for game, followers in self._games.items():
            followers.doubted |= only in (None, game)

    def behind(self, versions: Mapping[int, int]) -> list[int]:
        """Given the stored versions, the games whose sockets must be greeted afresh. The caller sees to that."""
        behind = []
        for game, followers in self._games.items():
            if game not in versions:
                continue
            awaited = range(followers.complete + 1, followers.due + 1)
            if followers.doubted or not followers.told.issuperset(awaited):
                behind.append(game)
                followers.due = versions[game]
            followers.complete, followers.due = max(followers.complete, followers.due), versions[game]
            followers.told = {version for version in followers.told if version > followers.complete}
            followers.doubted = False
        return behind
