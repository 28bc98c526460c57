"""How long results take to reach every phone after a world's last submission.

python -m benchmarks.classes [small] [large] [stored]
"""

import asyncio
import gc
import resource
import sys
from collections.abc import Sequence
from functools import partial

from benchmarks.lecture import Tokens, lecture, seat_class
from benchmarks.servers import Running, macrogame, running
from benchmarks.timing import median_seconds, p95, summary


def one_class(server: Running) -> list[float]:
    async def play(code: str, tokens: Tokens) -> list[float]:
        async with lecture(server, tokens, code) as present:
            for _ in range(30):
                await present.play_round(spread=0.3)
        return present.results

    return asyncio.run(play(*seat_class(server, worlds=1, students=40, rounds=30)))


def small() -> None:
    with macrogame() as server:
        print(f"40 phones in one world: {summary(one_class(server))}")


def large() -> None:
    with running("benchmarks.bare_server") as bare, macrogame() as server:
        asyncio.run(_take_turns(bare, server, rounds=30))


async def _take_turns(bare: Running, server: Running, rounds: int) -> None:
    """Round by round, so that both servers meet the same changes in the machine's speed, and the same submissions."""
    code, tokens = seat_class(server, worlds=50, students=20, rounds=rounds)
    async with (
        lecture(bare, [[str(world)] * 20 for world in range(50)]) as yardstick,
        lecture(server, tokens, code) as ours,
    ):
        for _ in range(rounds):
            await yardstick.play_round(spread=2)
            await ours.play_round(spread=2)
    print(f"1,000 phones, bare server: {summary(yardstick.results)}, {bare.peak_megabytes():.0f} MB")
    print(f"1,000 phones, macrogame: {summary(ours.results)}, {server.peak_megabytes():.0f} MB")
    print(f"p95 against the bare server: {p95(ours.results) / p95(yardstick.results):.2f}")
    print(f"All {len(ours.results)} results arrived.")
    print(f"Until a team's state shows its submission: {summary(ours.news)}")
    print(f"The console's view: {summary(ours.console)}")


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
