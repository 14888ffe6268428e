// The BI recipes of the manual, run as written against the demo. PYTHON has pandas and DuckDB.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { serve } from "./launch.js";

const manual = readFileSync(join(import.meta.dirname, "../../docs/bi.md"), "utf8");
let demo;
let expected;

before(async () => {
  demo = await serve("--demo");
  const query = `{ trialBalance(to: "9999-12-31") { rows { code children { key } closingDebit closingCredit } } }`;
  const { data } = await (await get(`graphql?query=${encodeURIComponent(query)}`)).json();
  const balance = (row) => (row.closingCredit === "0.000" ? row.closingDebit : `-${row.closingCredit}`);
  const details = data.trialBalance.rows.filter((row) => row.children.length === 0);
  expected = details.map((row) => `${row.code},${balance(row)}`).sort();
  assert.ok(expected.length > 20);
});

after(() => demo?.stop());

function get(path) {
  return fetch(`${demo.url}/${path}`, { headers: { Authorization: `Bearer ${demo.token}` } });
}

function recipe(language) {
  return manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
}

function python(program, ...parameters) {
  const env = { ...process.env, MIZAN_URL: demo.url, MIZAN_TOKEN: demo.token, no_proxy: "127.0.0.1" };
  const output = execFileSync(process.env.PYTHON ?? "python3", ["-c", program, ...parameters], { cwd: demo.folder, env });
  return output.toString().trim().split("\n");
}

test("the pandas recipe gives the API's balances", () => {
  assert.deepEqual(python(recipe("python")), expected);
});

test("the DuckDB recipe gives the API's balances", async () => {
  writeFileSync(join(demo.folder, "journal.csv"), Buffer.from(await (await get("export/journal.csv")).arrayBuffer()));
  const run = "import duckdb, sys\nfor row in duckdb.sql(sys.argv[1]).fetchall(): print(*row, sep=',')";
  assert.deepEqual(python(run, recipe("sql")), expected);
});
