// Starts the real binary and a real browser.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";

import { chromium } from "playwright-core";

const target = resolve(import.meta.dirname, "../..", process.env.CARGO_TARGET_DIR ?? "target");

export const binary = join(target, "debug/mizan");

/** Without the settings of whoever runs the tests. */
export const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("MIZAN_")));

/** Runs `mizan serve` on a new database, and gives the link that it prints. `cargo test` builds it. */
export async function serve(...options) {
  const folder = await mkdtemp(join(tmpdir(), "mizan-"));
  const server = spawn(
    binary,
    ["serve", "--listen", "127.0.0.1:0", "--log", "warn", ...options],
    { cwd: folder, env: environment, stdio: ["ignore", "pipe", "inherit"] },
  );
  await once(server, "spawn");
  const ended = once(server, "exit");
  const stop = async () => {
    server.kill();
    await ended;
    await rm(folder, { recursive: true });
  };
  for await (const line of createInterface(server.stdout)) {
    const link = line.match(/http:\S+\/(#token=\S+)?$/);
    if (link) {
      const { origin, hash } = new URL(link[0]);
      return { link: link[0], url: origin, token: hash.replace("#token=", ""), folder, stop };
    }
  }
  await stop();
  throw new Error("mizan serve ended without printing a link");
}

export function launchChromium() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  if (!executablePath) {
    throw new Error("chromium is not on the PATH");
  }
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
