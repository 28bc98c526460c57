"""What people wait for: the first page, a forecast, the optimiser, the lab and the benchmarks.

python -m benchmarks.waiting
"""

import asyncio
import gzip
import importlib
import re
import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks.phones import Phone
from benchmarks.servers import Running, macrogame, running
from benchmarks.timing import seconds, summary
from game import bots, rounds
from game import world as desks
from game.outlook import outlook_of
from game.settings import Plan
from game.years import opening_year


def start_up() -> float:
    begun = time.perf_counter()
    with running("server", "serve", "--host", "127.0.0.1"):
        return time.perf_counter() - begun


def first_load(server: Running) -> tuple[int, int]:
    """Bytes on the wire for the join page and all that it loads, and for the largest translation."""
    packed = server.fetch("/join/BBBBB", Accept_Encoding="gzip")
    sizes = {
        url: len(server.fetch(url, Accept_Encoding="gzip"))
        for url in re.findall(r'"(/static/[^"]+)"', gzip.decompress(packed).decode())
    }
    languages = [size for url, size in sizes.items() if "/locale." in url]
    return len(packed) + sum(sizes.values()) - sum(languages), max(languages)


async def forecasts(server: Running) -> list[float]:
    code = server.api("/games", {})["code"]
    token = server.api(f"/games/{code}/join", {"name": "Student", "country": "A"})["token"]
    server.api(f"/games/{code}/start", {})
    phone, times = await Phone.connect(server.port, {"token": token}), []
    await asyncio.sleep(2)
    for step in range(100):
        begun = time.perf_counter()
        await phone.call("forecast", {"round": 1, "decisions": {"spending": 90 + step / 5, "money_impulse": 1}})
        times.append(time.perf_counter() - begun)
        await asyncio.sleep(0.2)
    await phone.close()
    return times


def optimiser() -> list[float]:
    importlib.import_module("scipy.optimize")  # as a worker does when the bot takes its seat
    plan, times = Plan(), []
    world, year = rounds.start(plan, desks.new_world(plan, 1), 0), opening_year(plan)
    while world.phase == "running":
        begun = time.perf_counter()
        decision = bots.decide("optimiser", outlook_of(plan, world, year, "A"))
        times.append(time.perf_counter() - begun)
        ((world, years),) = rounds.close(plan, [(desks.submit(plan, world, "A", world.round, decision), year)], 0)
        year = years[-1]
    print(f"the optimiser's welfare against passive opponents: {year.report.countries['A'].welfare:.1f}")
    return times


def benchmarks(server: Running, rounds: int) -> None:
    code = server.api("/games", {"rounds": rounds})["code"]
    server.api(f"/games/{code}/start", {})
    for round in range(1, rounds + 1):
        server.api(f"/games/{code}/close-round", {"round": round})

    def wait() -> None:
        for _ in range(600):
            if server.api(f"/games/{code}/worlds/1/benchmarks")["benchmarks"]:
                return
            time.sleep(0.2)

    print(f"the benchmarks of a game of {rounds} rounds: {seconds(wait):.1f} s")


def lab(server: Running) -> None:
    def run(viewer: int, debt: float) -> None:
        server.fetch(f"/api/lab/tilburg/run?debt={debt}", Authorization=f"Bearer viewer{viewer}")

    def class_opens(debts: list[float]) -> None:
        with ThreadPoolExecutor(len(debts)) as phones:
            list(phones.map(run, range(len(debts)), debts))

    print(f"the lab's first run after a start: {seconds(lambda: run(0, 0.4)):.1f} s")
    print(f"60 viewers of one lab link: {seconds(lambda: class_opens([0.5] * 60)):.1f} s")
    print(f"60 different lab runs: {seconds(lambda: class_opens([(60 + n) / 100 for n in range(60)])):.1f} s")


def main() -> None:
    print(f"from the command to the first page, with a new database: {summary([start_up() for _ in range(7)])}")
    print(f"the optimiser's decision: {summary(optimiser())}")
    with macrogame() as server:
        english, translation = first_load(server)
        print(f"a student's first load: {english / 1000:.0f} kB, and {translation / 1000:.0f} kB for a translation")
        print(f"a forecast, over the socket: {summary(asyncio.run(forecasts(server)))}")
        lab(server)
        for length in (8, 20, 40):
            benchmarks(server, length)


if __name__ == "__main__":
    main()
