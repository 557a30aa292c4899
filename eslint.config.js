import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  // Tests pass functions to the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["web/shell/{start,updates}.js"], languageOptions: { globals: globals.browser } },
  { files: ["web/shell/*worker.js"], languageOptions: { globals: { ...globals.worker, ...globals.serviceworker, RELEASE: "readonly", wasm_bindgen: "readonly" } } },
];
