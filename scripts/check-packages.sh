#!/usr/bin/env bash
# Packages the crates into target/package, then installs the command from those files and runs it.
set -euo pipefail
# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

cd "$ROOT"
rm -f target/package/*.crate
# The installation below builds every package, so Cargo need not build each by itself.
cargo package --quiet --locked --no-verify --allow-dirty

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
for package in target/package/*.crate; do tar -xzf "$package" -C "$folder"; done
patches=()
for library in "$folder"/subgroup-*; do
  name=$(basename "${library%-*}")
  patches+=(--config "patch.crates-io.$name.path='$library'")
done
cargo install --quiet --debug --root "$folder" --path "$folder"/subgroups-* "${patches[@]}"
"$folder/bin/subgroups" "SmallGroup(120,5)" --json | grep '"subgroups": *76' >/dev/null ||
  fail "the installed command did not find the 76 subgroups of SL(2,5)"
say "The command installs from the packages, and runs"
