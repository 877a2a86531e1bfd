// Run by .ci/javascript, which keeps the packages outside the repository.
import { createRequire } from "node:module";
import { resolve } from "node:path";

const require = createRequire(resolve(process.env.WAYOUT_NODE_DIR, "package.json"));
const js = require("@eslint/js");
const globals = require("globals");

export default [
  { ignores: ["**/target/", "benchmark/src/main/resources/org/wayout/benchmark/mesh.cjs"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["**/*.mjs"], languageOptions: { globals: globals.nodeBuiltin } },
];
