#!/usr/bin/env bash
# Runs a command with a Rust that can target WebAssembly. `clippy ARGS` runs that Rust's clippy.
set -euo pipefail
# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

"$ROOT/scripts/setup.sh" wasm
clippy=(cargo clippy)
if ! rust_has_wasm; then
  use_debian_rust
  clippy=("$DEBIAN_RUST/bin/cargo-clippy" clippy)
fi
# Two compilers sharing one folder would keep rebuilding each other's macros.
export CARGO_TARGET_DIR=$ROOT/target/web

if [ "$1" = clippy ]; then
  shift
  exec "${clippy[@]}" --target "$WASM" "$@"
fi
exec "$@"
