import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import { forbiddenImports } from "./scripts/source-order.mjs";

export default typescript.config(
  { ignores: ["**/dist", "**/gen", "**/target/debug", "**/target/release", "**/*.generated.js", ".toolchains"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: ["error", "smart"] } },
  {
    files: ["src/**/*.ts", "playground/**/*.ts"],
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".js", ".json"] })] },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "import-x/no-restricted-paths": ["error", { zones: forbiddenImports(import.meta.dirname) }],
    },
  },
  {
    files: ["builtin-templates/html/**", "test/playground/**", "bench/playground.mjs", "test/targets/html.test.ts"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
);
