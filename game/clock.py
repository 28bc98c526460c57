"""A round's timer. Times are seconds since 1970, by the server's clock."""

from game.records import Record


class Clock(Record):
    """Running towards a deadline, paused with some time remaining, or neither."""

    deadline: float | None = None
    remaining: float | None = None

    @classmethod
    def started(cls, seconds: float | None, now: float) -> "Clock":
        return cls() if seconds is None else cls(deadline=now + seconds)

    def has_run_out(self, now: float) -> bool:
        return self.deadline is not None and self.deadline <= now

    def paused(self, now: float) -> "Clock":
        return self if self.deadline is None else Clock(remaining=max(self.deadline - now, 0))

    def resumed(self, now: float) -> "Clock":
        return self if self.remaining is None else Clock.started(self.remaining, now)

    def extended(self, seconds: float) -> "Clock":
        if self.deadline is not None:
            return Clock(deadline=self.deadline + seconds)
        return self if self.remaining is None else Clock(remaining=self.remaining + seconds)
