#!/usr/bin/env bash
# Remakes web/fonts/ and the diagram crate's table of letter widths from STIX Two. The results are
# committed, so this is needed only to add a symbol. Needs npm and Python 3.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

for family in text math; do
  mkdir "$family"
  tar -xzf "$(npm pack --silent "@fontsource/stix-two-$family@5.3.0")" -C "$family" --strip-components=1
done
python3 -m venv python
python/bin/pip install --quiet --disable-pip-version-check fonttools==4.69.1 brotli==1.2.1

python/bin/python "$root/scripts/fonts.py" "$work" "$root"
{
  echo 'Lab Math is a renamed subset of STIX Two Text and STIX Two Math.'
  echo
  cat math/LICENSE
} >"$root/web/fonts/OFL.txt"
