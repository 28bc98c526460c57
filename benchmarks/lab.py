"""Times every lab model's runs, from the request to its JSON text, against the limit of 200 ms.

    python -m benchmarks.lab [--extremes] [MODEL ...]

Each numbered experiment is run as it is, and with every display number (such as the horizon) at its maximum.
--extremes adds every control at each end of its range, which includes runs that break down.
"""

import argparse
import json
import statistics
import sys
import time
from collections.abc import Iterator

from model.lab.controls import Number, Value
from model.lab.interface import About, LabModel
from model.lab.plain import plain
from model.lab.registry import models

LIMIT_MS = 200
REPEATS = 3


def requests(about: About, extremes: bool) -> Iterator[dict[str, Value]]:
    longest = {c.name: c.high for c in about.controls if isinstance(c, Number) and c.role == "display"}
    for experiment in about.experiments:
        yield {"experiment": experiment.number}
        if longest:
            yield {"experiment": experiment.number, **longest}
    if extremes:
        for control in about.controls:
            ends = (control.low, control.high) if isinstance(control, Number) else [o.value for o in control.options]
            shown = {name: allowed[0] for name, allowed in control.when.items()}
            yield from ({"experiment": about.opening, **shown, control.name: end} for end in ends)


def milliseconds(model: LabModel, request: dict[str, Value]) -> float:
    """The median of a few tries. No run is cached, so each does all the work."""
    tries = []
    for _ in range(REPEATS):
        started = time.perf_counter()
        json.dumps(plain(model.run(request)), allow_nan=False)
        tries.append(1000 * (time.perf_counter() - started))
    return statistics.median(tries)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="MODEL")
    parser.add_argument("--extremes", action="store_true")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(models()):
        parser.error(f"no model {', '.join(sorted(unknown))}; the models are {', '.join(models())}")
    print(f"{'model':<20}{'runs':>5}{'median ms':>11}{'slowest ms':>12}  slowest run")
    too_slow = 0
    for name in arguments.names or models():
        model = models()[name]
        timed = [(milliseconds(model, request), request) for request in requests(model.about, arguments.extremes)]
        slowest, request = max(timed, key=lambda each: each[0])
        print(f"{name:<20}{len(timed):>5}{statistics.median(ms for ms, _ in timed):>11.1f}{slowest:>12.1f}  {request}")
        too_slow += sum(ms > LIMIT_MS for ms, _ in timed)
    print(f"Runs over {LIMIT_MS} ms: {too_slow}")
    return 1 if too_slow else 0


if __name__ == "__main__":
    sys.exit(main())
