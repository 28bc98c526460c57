"""Measurements of speed. docs/performance.md has the method and the results."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the `macrogame` command does
