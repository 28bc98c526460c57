"""How long results take to reach every phone after a world's last submission.

python -m benchmarks.classes [small] [large] [stored]
"""

import asyncio
import gc
import random
import resource
import sys
import time
from collections.abc import Callable, Sequence
from functools import partial

from benchmarks.phones import Phone
from benchmarks.servers import Running, macrogame, running
from benchmarks.timing import median_seconds, p95, summary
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


async def play(server: Running, tokens: Tokens, rounds: int, spread: float, code: str | None = None) -> list[float]:
    """One latency per phone and round. It fails if a phone misses a round's results. With `code`, a console watches."""
    dice, latencies = random.Random(1), []
    worlds = [await asyncio.gather(*(Phone.connect(server.port, {"token": token}) for token in own)) for own in tokens]
    phones = [phone for world in worlds for phone in world]
    await until(lambda: all(phone.results_at for phone in phones))
    console = asyncio.create_task(watch(server, code, 1 if len(worlds) > 10 else 0.25)) if code else None
    await asyncio.sleep(2)

    async def submit(phone: Phone, round: int) -> float:
        decisions = {
            "spending": dice.uniform(98, 106),
            "wage_policy": dice.uniform(-1, 1),
            "devaluation": dice.uniform(-2, 2),
        }
        await asyncio.sleep(dice.uniform(0, spread))
        sent = time.perf_counter()
        await phone.call("submit", {"round": round, "decisions": decisions})
        return sent

    for round in range(1, rounds + 1):
        sent = await asyncio.gather(
            *(asyncio.gather(*(submit(phone, round) for phone in world[:4])) for world in worlds)
        )
        await until(partial(lambda opened: all(opened in phone.results_at for phone in phones), round + 1))
        latencies += [
            phone.results_at[round + 1] - max(times)
            for world, times in zip(worlds, sent, strict=True)
            for phone in world
        ]
        await asyncio.sleep(spread / 2)
    if console:
        console.cancel()
    for phone in phones:
        await phone.close()
    return latencies


async def watch(server: Running, code: str, pause: float) -> None:
    """Fetches the console's view whenever it has changed, as its page does."""
    console = await Phone.connect(server.port, {"game": code}, server.cookie())
    while await console.changed.wait():
        console.changed.clear()
        await asyncio.to_thread(server.fetch, f"/api/games/{code}/console", Accept_Encoding="gzip")
        await asyncio.sleep(pause)


async def until(check: Callable[[], bool]) -> None:
    async with asyncio.timeout(90):
        while not check():
            await asyncio.sleep(0.02)


def one_class(server: Running) -> list[float]:
    code, tokens = seat_class(server, worlds=1, students=40, rounds=30)
    return asyncio.run(play(server, tokens, rounds=30, spread=0.3, code=code))


def small() -> None:
    with macrogame() as server:
        print(f"40 phones in one world: {summary(one_class(server))}")


def large() -> None:
    yardsticks = {}
    for name, options in {"10 kB per submission": (), "10 kB per close": ("--quiet",)}.items():
        with running("benchmarks.bare_server", *options) as server:
            bare = asyncio.run(play(server, [[str(world)] * 20 for world in range(50)], rounds=6, spread=2))
            print(f"1,000 phones, bare server, {name}: {summary(bare)}, {server.peak_megabytes():.0f} MB")
            yardsticks[name] = p95(bare)
    with macrogame() as server:
        code, tokens = seat_class(server, worlds=50, students=20, rounds=6)
        ours = asyncio.run(play(server, tokens, rounds=6, spread=2, code=code))
        print(f"1,000 phones, macrogame: {summary(ours)}, {server.peak_megabytes():.0f} MB; all {len(ours)} arrived")
    for name, yardstick in yardsticks.items():
        print(f"p95 against the bare server with {name}: {p95(ours) / yardstick:.1f}")


def stored() -> None:
    with macrogame() as server:
        code, _ = seat_class(server, worlds=1, students=4, rounds=7)
        for round in range(1, 9):
            server.api(f"/games/{code}/close-round", {"round": round})
        played, count = server.api(f"/games/{code}/export.json"), 1
        for games in (100, 1000):
            for _ in range(games - count):
                server.api("/games/import", played)
            count, listing = games, median_seconds(partial(server.api, "/games"), 20)
            print(f"{games} games stored: {summary(one_class(server))}; listing them {listing * 1000:.0f} ms")


def main(parts: Sequence[str]) -> None:
    gc.disable()  # or the pauses of this one process, which plays every phone, would count against the server
    _, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most, 8192), most))
    for part in (small, large, stored):
        if part.__name__ in parts or not parts:
            part()


if __name__ == "__main__":
    main(sys.argv[1:])
