import js from "@eslint/js";
import globals from "globals";

export default [
  {
    files: ["sci_forms/app/static/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      complexity: ["error", 15],
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["benchmarks/*.cjs"],
    languageOptions: { globals: globals.node },
    rules: js.configs.recommended.rules,
  },
];
