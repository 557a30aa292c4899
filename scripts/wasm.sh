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

# A panic's message names its source file, which must not give away the builder's folders.
cargo fetch --quiet --locked --target "$WASM"
flags=(-Ctarget-feature=+simd128 "--remap-path-prefix=$("${RUSTC:-rustc}" --print sysroot)=rust")
for registry in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*; do
  flags+=("--remap-path-prefix=$registry=registry")
done
# This form allows spaces in paths, and takes precedence over the user's RUSTFLAGS.
CARGO_ENCODED_RUSTFLAGS=$(IFS=$'\x1f' && echo "${flags[*]}")
export CARGO_ENCODED_RUSTFLAGS

if [ "$1" = clippy ]; then
  shift
  exec "${clippy[@]}" --target "$WASM" "$@"
fi
exec "$@"
