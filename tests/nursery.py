"""Runs `macrogame` again and again, each time in a forked process, so that only the first waits for imports.

A line of arguments on standard input starts one. An empty line kills it, and is answered once it has gone.
"""

# ruff: noqa: E402
from gevent import monkey

monkey.patch_all()

import json
import os
import signal
import sys

import server.serving  # noqa: F401
from server.cli import cli

for line in sys.stdin:
    if not (child := os.fork()):
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        cli(json.loads(line))
    sys.stdin.readline()
    os.kill(child, signal.SIGKILL)
    print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
