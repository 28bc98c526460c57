"""The `macrogame` command."""

import gc
import os
import sys


def main() -> None:
    # The model's matrices are tiny: BLAS threads would only cost memory and start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.argv[1:2] in (["serve"], ["demo"]):
        _prepare_to_serve()

    from server.cli import cli

    cli(prog_name="macrogame")


def _prepare_to_serve() -> None:
    """gevent must replace sockets, locks and threads before any other module has taken hold of them."""
    gc.disable()  # until the server runs: importing makes no garbage, and looking for it slows the start
    from gevent import events, monkey

    # Patching would search all installed packages for plug-ins 25 times over. None is wanted.
    events.notify_and_call_entry_points = events.notify
    monkey.patch_all()


if __name__ == "__main__":
    main()
