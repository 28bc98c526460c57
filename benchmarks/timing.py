"""What the benchmarks share."""

import statistics
import time
from collections.abc import Callable, Sequence


def seconds(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def median_seconds(job: Callable[[], object], runs: int) -> float:
    return statistics.median(seconds(job) for _ in range(runs))


def summary(times: Sequence[float]) -> str:
    ordered = [1000 * value for value in sorted(times)]
    return f"median {statistics.median(ordered):.0f} ms, p95 {1000 * p95(times):.0f} ms, worst {ordered[-1]:.0f} ms"


def p95(times: Sequence[float]) -> float:
    return sorted(times)[min(int(0.95 * len(times)), len(times) - 1)]
