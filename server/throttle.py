"""Rate limits. Each server process keeps its own."""

import math
import time
from collections import OrderedDict
from collections.abc import Hashable

from game.text import Refused

_MOST_KEYS = 50_000


class Throttle:
    """Allows a burst of `limit`, which refills evenly over `seconds`."""

    def __init__(self, limit: int, seconds: float) -> None:
        self._seconds, self._cost = seconds, seconds / limit
        self._full_at: OrderedDict[Hashable, float] = OrderedDict()

    def check(self, key: Hashable) -> None:
        wait = self._full_at.get(key, -math.inf) + self._cost - self._seconds - time.monotonic()
        if wait > 1e-6:
            raise Refused("too_fast", "Too many tries. Wait {seconds} seconds and try again.", seconds=math.ceil(wait))

    def count(self, key: Hashable) -> None:
        self._full_at[key] = max(self._full_at.pop(key, -math.inf), time.monotonic()) + self._cost
        if len(self._full_at) > _MOST_KEYS:
            self._full_at.popitem(last=False)

    def spend(self, key: Hashable) -> None:
        self.check(key)
        self.count(key)

    def refund(self, key: Hashable) -> None:
        if key in self._full_at:
            self._full_at[key] -= self._cost


class Throttles:
    """A whole class shares one address, so no limit on an address alone can shut a class out."""

    def __init__(self) -> None:
        self.passwords = Throttle(10, 60)  # wrong ones, per account and address, or per known browser
        self.passwords_anywhere = Throttle(100, 600)  # wrong ones, per account, from browsers it has never used
        self.accounts = Throttle(30, 120)  # wrong passwords, per address, over all accounts; not for known browsers
        self.pins = Throttle(10, 120)  # wrong ones, per team; asking the lecturer still works
        self.codes = Throttle(200, 600)  # wrong ones, per address; see check_code
        self.events = Throttle(200, 10)  # per device
        self.chat = Throttle(20, 20)  # per student
        self.proposals = Throttle(20, 60)  # per team
        self.forecasts = Throttle(60, 10)  # per device
        self.practice = Throttle(1500, 3600)  # per game
        self.computing = Throttle(300, 60)  # previews and what-ifs, per viewer
        self.lab = Throttle(600, 60)  # runs that must be computed, per page and address
        self._codes_found: OrderedDict[tuple[str, str], None] = OrderedDict()

    def check_code(self, address: str, code: str) -> None:
        """An address that guesses is stopped, except for the codes that someone there has already got right."""
        if (address, code) not in self._codes_found:
            self.codes.check(address)

    def code_found(self, address: str, code: str) -> None:
        self._codes_found[address, code] = None
        self._codes_found.move_to_end((address, code))
        if len(self._codes_found) > _MOST_KEYS:
            self._codes_found.popitem(last=False)
