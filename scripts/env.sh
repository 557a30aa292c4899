# shellcheck shell=bash
# Sourced by the other scripts: where the tools live, and how to reach them.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# Outside the checkout, so that a second clone does not pay for the tools again.
TOOLS=${SUBGROUP_LAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/subgroup-lab}
WASM=wasm32-unknown-unknown
DEBIAN_RUST=$TOOLS/debian-rust/usr
export PATH="$TOOLS/bin:$ROOT/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# Asks the compiler itself: rustup's records and a folder's presence can both outlive the files.
rust_has_wasm() { "${RUSTC:-rustc}" --target "$WASM" --crate-type lib --emit metadata=- - </dev/null >/dev/null 2>&1; }

# Points Cargo at the compiler unpacked from Debian's packages.
use_debian_rust() {
  local linker
  linker=$(find "$(rustc --print sysroot)" -name rust-lld -print -quit)
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker
  export RUSTC=$DEBIAN_RUST/bin/rustc
  LD_LIBRARY_PATH=$DEBIAN_RUST/lib/$(uname -m)-linux-gnu${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
  export LD_LIBRARY_PATH
}

debian_rust_is_ready() (
  use_debian_rust
  rust_has_wasm && "$DEBIAN_RUST/bin/cargo-clippy" --version >/dev/null 2>&1
)
