"""A class of phones on one server, which plays round by round and notes how long everybody waits."""

import asyncio
import random
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

from benchmarks.phones import Phone
from benchmarks.servers import Running
from model.tilburg.countries import COUNTRIES

Tokens = list[list[str]]  # per world; the first four are one of each team


def seat_class(server: Running, worlds: int, students: int, rounds: int) -> tuple[str, Tokens]:
    code = server.api("/games", {"worlds": worlds, "rounds": rounds + 1})["code"]
    tokens = [
        [
            server.api(f"/games/{code}/join", {"name": f"Student {n}", "country": COUNTRIES[n % 4], "world": world})[
                "token"
            ]
            for n in range(students)
        ]
        for world in range(1, worlds + 1)
    ]
    server.api(f"/games/{code}/start", {})
    return code, tokens


class Lecture:
    def __init__(self, worlds: list[list[Phone]]) -> None:
        self._worlds, self._dice, self._round = worlds, random.Random(1), 1
        # In seconds.
        self.results: list[float] = []  # for each phone, from its world's last submission
        self.news: list[float] = []  # from each submission until its sender's state shows it
        self.console: list[float] = []  # for each fetch of the console's view

    async def play_round(self, spread: float) -> None:
        """It fails if a phone misses the results."""
        sent = await asyncio.gather(
            *(asyncio.gather(*(self._submit(phone, spread) for phone in world[:4])) for world in self._worlds)
        )
        played, opened = self._round, self._round + 1
        await _until(lambda: all(opened in phone.results_at for world in self._worlds for phone in world))
        for world, times in zip(self._worlds, sent, strict=True):
            self.results += [phone.results_at[opened] - max(times) for phone in world]
            self.news += [
                phone.submitted_at.get(played, phone.results_at[opened]) - at
                for phone, at in zip(world, times, strict=False)
            ]
        self._round = opened
        await asyncio.sleep(spread / 2)

    async def watch(self, server: Running, code: str) -> None:
        """Fetches the console's view whenever it has changed, and as often as its page does."""
        console = await Phone.connect(server.port, {"game": code}, server.cookie())
        while await console.changed.wait():
            console.changed.clear()
            asked = time.perf_counter()
            await asyncio.to_thread(server.fetch, f"/api/games/{code}/console", Accept_Encoding="gzip")
            self.console.append(time.perf_counter() - asked)
            await asyncio.sleep(1 if len(self._worlds) > 10 else 0.25)

    async def _submit(self, phone: Phone, spread: float) -> float:
        decisions = {
            "spending": self._dice.uniform(98, 106),
            "wage_policy": self._dice.uniform(-1, 1),
            "devaluation": self._dice.uniform(-2, 2),
        }
        await asyncio.sleep(self._dice.uniform(0, spread))
        sent = time.perf_counter()
        await phone.call("submit", {"round": self._round, "decisions": decisions, "sequence": sent})
        return sent


@asynccontextmanager
async def lecture(server: Running, tokens: Tokens, code: str | None = None) -> AsyncIterator[Lecture]:
    """Connects a phone for each token. With `code`, a console watches."""
    worlds = [await asyncio.gather(*(Phone.connect(server.port, {"token": token}) for token in own)) for own in tokens]
    phones = [phone for world in worlds for phone in world]
    await _until(lambda: all(phone.results_at for phone in phones))
    present = Lecture(worlds)
    async with asyncio.TaskGroup() as tasks:
        console = tasks.create_task(present.watch(server, code)) if code else None
        await asyncio.sleep(2)
        yield present
        if console:
            console.cancel()
    for phone in phones:
        await phone.close()


async def _until(check: Callable[[], bool]) -> None:
    async with asyncio.timeout(90):
        while not check():
            await asyncio.sleep(0.02)
