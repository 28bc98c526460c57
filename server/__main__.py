"""The `macrogame` command."""

import os
import sys


def main() -> None:
    # The model's matrices are tiny: BLAS threads would only cost memory and start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.argv[1:2] in (["serve"], ["demo"]):
        # gevent must replace sockets, locks and threads before any other module has taken hold of them.
        from gevent import monkey

        monkey.patch_all()

    from server.cli import cli

    cli(prog_name="macrogame")


if __name__ == "__main__":
    main()
