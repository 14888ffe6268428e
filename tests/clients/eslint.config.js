// Paths are from the repository's root, where `npm run lint` runs ESLint.
import js from "@eslint/js";
import graphql from "@graphql-eslint/eslint-plugin";
import globals from "globals";

const recommended = graphql.configs["flat/schema-recommended"].rules;

export default [
  { files: ["**/*.js"], ...js.configs.recommended },
  { files: ["src/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["tests/**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["schema.graphql"],
    languageOptions: { parser: graphql.parser, parserOptions: { graphQLConfig: { schema: "schema.graphql" } } },
    plugins: { "@graphql-eslint": graphql },
    rules: {
      ...recommended,
      ...graphql.configs["flat/schema-relay"].rules,
      // A report's rows have no id, so that a cache cannot merge two periods. Every `Node` has one.
      "@graphql-eslint/strict-id-in-types": "off",
      // A connection also has `nodes`, and may list such rows.
      "@graphql-eslint/relay-edge-types": ["error", { listTypeCanWrapOnlyEdgeType: false, shouldImplementNode: false }],
      // `accountType`, `revenueType`, `revenueAccount` and `PayType` are accountants' terms.
      "@graphql-eslint/no-typename-prefix": "off",
      "@graphql-eslint/naming-convention": ["error", { ...recommended["@graphql-eslint/naming-convention"][1], "ObjectTypeDefinition,ObjectTypeExtension": { forbiddenPrefixes: ["Type"] } }],
    },
  },
];
