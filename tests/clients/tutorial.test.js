// The tutorial's commands, in one shell, must print what the page says that they do.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";

import { binary, environment } from "./launch.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("the tutorial works as written", async (context) => {
  const address = `127.0.0.1:${await freePort()}`;
  const page = readFileSync(join(import.meta.dirname, "../../docs/tutorial.md"), "utf8").replaceAll("127.0.0.1:8000", address);
  const blocks = (language) => [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map((match) => match[1]).join("");
  const cwd = mkdtempSync(join(tmpdir(), "mizan-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  const env = { ...environment, MIZAN_LISTEN: address, PATH: dirname(binary) + delimiter + process.env.PATH, no_proxy: "127.0.0.1" };
  const script = `set -eo pipefail; trap 'kill $(jobs -p) 2>/dev/null || true' EXIT\n${blocks("sh")}`;
  assert.equal(execFileSync("bash", ["-c", script], { cwd, env, encoding: "utf8" }), blocks("text"));
});
