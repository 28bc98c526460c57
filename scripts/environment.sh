# Shared by the scripts beside it: finds a Python, and lets environment.py do the rest.
root=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)

set_up() {
    for python in ${PYTHON:+"$PYTHON"} python3 python python3.14 python3.13 python3.12 python3.11; do
        if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            "$python" "$root/scripts/environment.py" "$@"
            return
        fi
    done
    echo "macrogame needs Python 3.11 or later. Get it from https://www.python.org/downloads/" >&2
    exit 1
}
