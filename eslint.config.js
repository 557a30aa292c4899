import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  // Tests pass functions to the page.
  { files: ["tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["web/shell/{host-check,start,updates}.js"], languageOptions: { globals: { ...globals.browser, hostFault: "readonly" } } },
  // The browsers are listed in package.json, and the oldest of them knows the syntax of 2022.
  { ...compat.configs["flat/recommended"], files: ["web/shell/*.js"], languageOptions: { ecmaVersion: 2022 } },
  // It tells older browsers that they are too old, so they must be able to run it.
  { files: ["web/shell/host-check.js"], languageOptions: { ecmaVersion: 2017 } },
  { files: ["web/shell/*worker.js"], languageOptions: { globals: { ...globals.worker, ...globals.serviceworker, RELEASE: "readonly", wasm_bindgen: "readonly" } } },
];
