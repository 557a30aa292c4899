#!/usr/bin/env bash
# Installs what is missing for each named part:
# wasm, build, browser, firefox, webkit, lint, gap, algebra, documents.
set -euo pipefail
# shellcheck source=scripts/env.sh
. "$(dirname "$0")/env.sh"

TRUNK_VERSION=0.21.14

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Other systems, Ubuntu among them, have no browser package that can be driven.
is_debian() { grep -qs '^ID=debian' /etc/os-release; }

apt_update() {
  [ -n "${apt_is_fresh:-}" ] || as_root apt-get update -qq
  apt_is_fresh=1
}

apt_install() {
  have apt-get || fail "please install these with your package manager: $*"
  say "Installing system packages: $*"
  apt_update
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# The first dependency of package $1 whose name matches $2: the versions in the names move.
apt_dependency() {
  apt-cache depends "$1" | awk -v name="$2" '$1 == "Depends:" && $2 ~ name && !seen++ { print $2 }'
}

unpack_debian_rust() {
  have apt-get || fail "Rust has no $WASM target, and rustup cannot supply it"
  say "rustup cannot supply the $WASM target: unpacking Debian's Rust into $TOOLS (860 MB)"
  apt_update
  local std llvm debs
  std=$(apt_dependency libstd-rust-web-dev '^libstd-rust-web-[0-9]')
  llvm=$(apt_dependency "$std" '^libllvm')
  debs=$(mktemp -d)
  chmod 777 "$debs"
  (cd "$debs" && apt-get download -qq rustc-web "$std" libstd-rust-web-dev rust-web-src \
    rust-web-clippy "$llvm" libz3-4 libedit2 libxml2 libffi8)
  rm -rf "$TOOLS/debian-rust"
  mkdir -p "$TOOLS"
  for deb in "$debs"/*.deb; do dpkg -x "$deb" "$TOOLS/debian-rust"; done
  rm -rf "$debs"
}

build_wasm_std() (
  say "Building Rust's standard library for $WASM (about a minute)"
  use_debian_rust
  crate=$(mktemp -d)
  cd "$crate"
  cargo init -q --lib --name empty --vcs none
  RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" CARGO_TARGET_DIR=target \
    cargo build -q --release -Zbuild-std=std,panic_abort --target "$WASM"
  rm "target/$WASM/release/deps"/libempty-*
  mkdir -p "$DEBIAN_RUST/lib/rustlib/$WASM/lib"
  cp "target/$WASM/release/deps"/*.{rlib,rmeta} "$DEBIAN_RUST/lib/rustlib/$WASM/lib"
  rm -rf "$crate"
)

# Builds program $1 at version $2 from the `cargo install` arguments that follow. These tools
# run for a second or two, so compiling them quickly matters more than optimising them.
cargo_tool() {
  local program=$1 version=$2
  shift 2
  if have "$program" && [ "$("$program" --version)" = "$program $version" ]; then return; fi
  say "Installing $program $version into $TOOLS (a few minutes)"
  (cd / && CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install -q --force --root "$TOOLS" --version "$version" --no-default-features "$@")
}

node_packages() {
  have npm || fail "Node.js 20 or later is needed: https://nodejs.org"
  if [ "$ROOT/node_modules/.package-lock.json" -nt "$ROOT/package-lock.json" ]; then return; fi
  say "Installing the npm packages (wasm-opt, the browser driver, the linters)"
  (cd "$ROOT" && npm ci --no-audit --no-fund --loglevel=error)
}

part_wasm() {
  have cargo || fail "Rust is needed: https://rustup.rs"
  if rust_has_wasm || debian_rust_is_ready; then return; fi
  say "Adding Rust's $WASM target"
  # rustup also succeeds when it merely believes the target to be there.
  if have rustup && RUSTUP_MAX_RETRIES=0 rustup target add "$WASM" 2>/dev/null && rust_has_wasm; then return; fi
  unpack_debian_rust
  build_wasm_std
  debian_rust_is_ready || fail "the Rust in $DEBIAN_RUST cannot build for $WASM"
}

part_build() {
  part_wasm
  # Trunk's locked libdeflate asks for a feature that GCC 16 has dropped, unless this is defined.
  CFLAGS="${CFLAGS:-} -D__EVEX512__" cargo_tool trunk "$TRUNK_VERSION" --locked trunk
  # The command must match the library exactly.
  cargo_tool wasm-bindgen "$(awk -F'"' '/^name = "wasm-bindgen"$/ { getline; print $2 }' "$ROOT/Cargo.lock")" \
    --bin wasm-bindgen wasm-bindgen-cli
  node_packages
  (cd "$ROOT" && cargo fetch -q --locked)
}

part_browser() {
  node_packages
  if node "$ROOT/tests/browser/support/find-chromium.js" >/dev/null; then return; fi
  if is_debian; then
    apt_install chromium
  else
    say "Installing Chromium"
    playwright-core install --with-deps chromium
  fi
}

part_lint() {
  node_packages
  have shellcheck || apt_install shellcheck
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
}

part_gap() {
  [ -x /usr/bin/time ] || apt_install time
  if have gap && echo 'QuitGap(ForAll(["smallgrp", "transgrp", "primgrp", "tomlib"], p -> LoadPackage(p) = true));' |
    gap -q >/dev/null; then return; fi
  apt_install gap-core gap-smallgrp gap-transgrp gap-primgrp gap-table-of-marks
}

part_algebra() {
  local packages=("sympy==1.14.0" passagemath-{groups,gap,modules,pari,repl}"==10.8.13")
  local record=$TOOLS/python/installed
  if [ -f "$record" ] && [ "$(cat "$record")" = "${packages[*]}" ]; then return; fi
  python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
  say "Installing Sage and SymPy into $TOOLS (1.4 GB)"
  python3 -m venv "$TOOLS/python"
  "$TOOLS/python/bin/pip" install -q --only-binary :all: "${packages[@]}"
  echo "${packages[*]}" >"$record"
}

part_documents() {
  have dot || apt_install graphviz
  if have pdflatex && kpsewhich standalone.cls tikz.sty >/dev/null; then return; fi
  apt_install texlive-latex-base texlive-latex-recommended texlive-pictures texlive-latex-extra
}

part_firefox() {
  node_packages
  if [ -n "${FIREFOX:-}" ] || have firefox || have firefox-esr; then return; fi
  if is_debian; then
    apt_install firefox-esr
  else
    say "Installing Firefox into $TOOLS"
    ln -sf "$(browsers install firefox@stable --path "$TOOLS" | tail -n 1 | cut -d ' ' -f 2-)" "$ROOT/node_modules/.bin/firefox"
  fi
}

part_webkit() {
  if have WebKitWebDriver && have xvfb-run; then return; fi
  if have apt-get && apt_install webkit2gtk-driver xvfb xauth dbus-x11 libgl1-mesa-dri; then return; fi
  [ -z "${CI:-}" ] || fail "WebKit could not be installed, and CI must test in it"
  say "WebKit cannot be installed here, so its tests will be skipped"
}

for part in "$@"; do "part_$part"; done
