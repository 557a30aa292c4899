# Every target installs what it is missing, and says so.
.PHONY: run dist test test-slow lint package bench oracle

.DEFAULT_GOAL := run

run: dist/index.html
	@node scripts/serve.js

dist: dist/index.html
	tar -czf subgroup-lab.tar.gz -C dist .

test: dist/index.html
	@scripts/setup.sh browser firefox webkit
	node --test tests/scripts/*.test.js
	cargo test --workspace --locked
	npx playwright test

# Checks that need GAP, Sage, SymPy, Graphviz or LaTeX, or take minutes.
test-slow: dist/index.html
	@scripts/setup.sh browser gap algebra documents
	scripts/build-release.sh 93d754b
	SLOW=1 npx playwright test
	cargo test --workspace --locked --no-fail-fast -- --ignored

lint:
	@scripts/setup.sh build lint
	cargo fmt --all --check
	cargo clippy --workspace --all-targets --locked -- -D warnings
	scripts/wasm.sh clippy --locked -p subgroup-page -p subgroup-worker -- -D warnings
	npx eslint --max-warnings 0
	node scripts/check-styles.js
	npx tsc -p tsconfig.json
	npx tsc -p web/shell/tsconfig.json
	shellcheck -x scripts/*.sh .ci/run

# Packages the crates, and installs the command from those packages alone.
package:
	scripts/check-packages.sh

bench: dist/index.html
	@scripts/setup.sh browser gap
	cargo build --release --locked
	node tests/bench/main.js $(ONLY)

# The comparison with GAP on several thousand groups.
oracle:
	@scripts/setup.sh gap
	cargo test --release --locked -p subgroup-engine --test engine -- oracle --ignored --nocapture

SOURCES := index.html Trunk.toml Cargo.toml Cargo.lock scripts/package.js scripts/styles.js scripts/wasm.sh \
	$(wildcard docs/*.md) $(shell find crates web -not -path '*/tests/*')

dist/index.html: $(SOURCES)
	@scripts/setup.sh build
	scripts/wasm.sh trunk build
