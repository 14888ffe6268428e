// Paths are from the repository's root, where `npm run lint` runs ESLint.
import js from "@eslint/js";
import graphql from "@graphql-eslint/eslint-plugin";
import globals from "globals";

export default [
  { ignores: ["**/generated/"] },
  { files: ["**/*.js"], ...js.configs.recommended },
  { files: ["src/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["schema.graphql"],
    languageOptions: { parser: graphql.parser, parserOptions: { graphQLConfig: { schema: "schema.graphql" } } },
    plugins: { "@graphql-eslint": graphql },
    rules: {
      ...graphql.configs["flat/schema-recommended"].rules,
      ...graphql.configs["flat/schema-relay"].rules,
    },
  },
];
