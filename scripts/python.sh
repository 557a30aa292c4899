#!/usr/bin/env bash
# Runs the Python into which `setup.sh algebra` installs Sage and SymPy.
set -euo pipefail
# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

[ -x "$TOOLS/python/bin/python" ] || fail "run scripts/setup.sh algebra first"
exec "$TOOLS/python/bin/python" "$@"
