"""The real server is killed fifty times during play. Whatever it acknowledged must still be there."""

import random
import signal
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from itertools import count

from game.settings import MOST_ROUNDS
from tests import stored
from tests.live import PATIENCE, Lecturer, LiveServer
from tests.raw_socket import HUNG_UP, RawSocket

KILLS = 50
WORLDS = 10  # two play at a time, and together they have rounds to spare


class Team:
    """Submits as fast as it is answered, and never the same decision twice."""

    def __init__(self, game, world, country):
        self.url, self.world, self.country = game.server.url, world, country
        self.token = game.knock(name=country, country=country, world=world).json()["token"]
        self.sent, self.acknowledged, self._serial = [], [], count(1)

    def play(self, phone, progress):
        round = phone.hear("state")["round"]
        with suppress(*HUNG_UP), closing(phone):
            while round <= MOST_ROUNDS:
                decision = round, 100 + next(self._serial) / 10_000
                self.sent.append(decision)
                answer = phone.call("submit", {"round": round, "decisions": {"spending": decision[1]}})
                if answer is None:  # the server was killed
                    return
                if "ok" in answer:
                    self.acknowledged.append(decision)
                    progress.release()
                else:
                    assert answer["error"]["code"] in ("round_closed", "game_over"), answer
                    round += 1

    def check(self, game):
        recorded = [
            (event.round, event.detail["decision"]["spending"])
            for event in stored.events(game, "submitted")
            if (event.world, event.detail["country"]) == (self.world, self.country)
        ]
        assert set(self.acknowledged) <= set(recorded) <= set(self.sent)
        assert recorded == sorted(set(recorded))

        world = game.world(self.world)
        played = [report for report in game.reports(self.world)[1:] if not report.legacy]
        standing = {report.round: report.policies[self.country]["spending"] for report in played}
        if submission := world.desks[self.country].submission:
            standing[world.round] = submission.decision["spending"]
        assert standing == dict(recorded)


def test_nothing_acknowledged_is_lost_in_fifty_kills(tmp_path):
    chance = random.Random(1985)
    with LiveServer(tmp_path) as server:
        game = Lecturer(server).create(worlds=WORLDS, rounds=MOST_ROUNDS, scenario="calm")
        teams = [Team(game, world, country) for world in range(1, WORLDS + 1) for country in "ABC"]
        game.do("/bots", bot="passive")
        game.do("/start")

        for kill in range(KILLS):
            progress = threading.Semaphore(0)
            with stored.viewing(game) as row:
                behind = sorted(row.worlds(), key=lambda world: world.round)[:2]
            playing = [team for team in teams if team.world in {world.number for world in behind}]
            phones = [RawSocket.admitted(server.url, {"token": team.token}) for team in playing]
            with ThreadPoolExecutor(len(playing)) as pool:
                runs = [pool.submit(team.play, phone, progress) for team, phone in zip(playing, phones, strict=True)]
                try:
                    for _ in range(chance.randint(1, 10)):
                        assert progress.acquire(timeout=PATIENCE), f"Play stalled before kill {kill}"
                    threading.Event().wait(chance.uniform(0, 0.02))  # to land anywhere in a request
                finally:
                    server.kill()
                for run in runs:
                    run.result()
            assert server.process.returncode == -signal.SIGKILL
            server.start()

        with stored.viewing(game) as row:
            assert row.session.connection().exec_driver_sql("PRAGMA integrity_check").scalar() == "ok"
            for team in teams:
                team.check(row)
            closes = Counter((event.world, event.round) for event in stored.events(row, "closed"))
            assert closes == {(world.number, round): 1 for world in row.worlds() for round in range(1, world.round)}
            assert len(closes) >= 10
            for world in row.worlds():
                stored.assert_equals_a_fresh_simulation(row, world.number)
