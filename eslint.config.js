import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "crates/wasm/generated"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { files: ["web/workers/**"], languageOptions: { globals: { ...globals.serviceworker, RELEASE: "readonly" } } },
  { files: ["tests/**", "crates/**"], languageOptions: { globals: globals.node } },
];
