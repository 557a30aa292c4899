#!/usr/bin/env bash
# Regenerates crates/catalogue/data. Needs GAP with its smallgrp, transgrp and primgrp packages, and
# takes about a quarter of an hour.
set -euo pipefail
cd "$(dirname "$0")/.."

data=crates/catalogue/data
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

gap -q --quitonbreak -c "OUTPUT := \"$scratch/groups.tsv\";; Read(\"scripts/catalogue.g\"); QuitGap(0);" </dev/null
mv "$scratch/groups.tsv" "$data/groups.tsv"

cargo run --quiet --release -p subgroup-catalogue --example fingerprints >"$scratch/fingerprints.txt"
mv "$scratch/fingerprints.txt" "$data/fingerprints.txt"

gap -q --quitonbreak -c "Read(\"scripts/catalogue.libraries.g\");
  WriteSmallGroups(\"$scratch/small.tsv\");
  WriteDescriptions(\"$scratch/descriptions.tsv\");
  WriteTransitiveGroups(\"$scratch/transitive.tsv\");
  QuitGap(0);" </dev/null
cargo run --quiet --release -p subgroup-catalogue --example pack -- "$scratch" "$data"
