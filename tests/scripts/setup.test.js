// Which Rust the set-up chooses for WebAssembly, tried against stand-ins for the real programs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "node:test";

const DEBIAN = "tools/debian-rust/usr/bin";
const MACHINE = {
  "bin/rustc": 'if [ "$1" = --print ]; then echo "$HOME"; else [ -e "$HOME/has-target" ]; fi',
  "bin/cargo": "echo rustup\\'s cargo",
  "bin/rustup": "exit 1",
  "bin/sudo": '"$@"',
  "bin/apt-get": "exit 1",
};

/** Runs the lint for wasm on a machine with these further programs. */
function lint(t, programs, variables = {}) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "setup-"));
  t.after(() => fs.rmSync(home, { recursive: true }));
  for (const [file, script] of Object.entries({ ...MACHINE, ...programs })) {
    fs.mkdirSync(path.dirname(path.join(home, file)), { recursive: true });
    fs.writeFileSync(path.join(home, file), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { ...variables, HOME: home, PATH: `${home}/bin:${process.env.PATH}`, SUBGROUP_LAB_TOOLS: `${home}/tools` };
  const { stdout, stderr } = spawnSync("scripts/wasm.sh", ["clippy"], { env, encoding: "utf8" });
  return stderr.includes("unpacking Debian's Rust") ? "unpacks" : stdout.trim().split("\n").at(-1);
}

test("rustup's target is added where it can be", (t) => {
  assert.equal(lint(t, { "bin/rustup": 'touch "$HOME/has-target"' }), "rustup's cargo");
});

test("Debian's Rust is unpacked when rustup fails", (t) => {
  assert.equal(lint(t, {}), "unpacks");
});

test("Debian's Rust is unpacked when rustup succeeds without adding the target", (t) => {
  assert.equal(lint(t, { "bin/rustup": "exit 0" }), "unpacks");
});

test("Debian's Rust is used again only if it is whole", (t) => {
  const [rustc, clippy] = [`${DEBIAN}/rustc`, `${DEBIAN}/cargo-clippy`];
  assert.equal(lint(t, { [rustc]: "exit 0", [clippy]: "echo Debian\\'s clippy" }), "Debian's clippy");
  assert.equal(lint(t, { [rustc]: "exit 0" }), "unpacks");
  assert.equal(lint(t, { [rustc]: "exit 1", [clippy]: "exit 0" }), "unpacks");
});

test("the user's RUSTFLAGS do not turn SIMD off", (t) => {
  const programs = { "bin/rustup": 'touch "$HOME/has-target"', "bin/cargo": 'echo "$CARGO_ENCODED_RUSTFLAGS"' };
  assert.match(lint(t, programs, { RUSTFLAGS: "-Cdebuginfo=0" }), /target-feature=\+simd128/);
});
