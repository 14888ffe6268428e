// A newcomer's first minutes: the demo's link, in a real browser.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { launchChromium, serve } from "./launch.js";

let browser;
let demo;

before(async () => {
  demo = await serve("--demo", "--graphiql-assets", import.meta.dirname);
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  await demo?.stop();
});

/** Opens a link on a closed network: the browser itself drops every request for another origin. */
async function open(link) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.route((url) => url.origin !== new URL(link).origin, (route) => route.abort());
  await page.goto(link);
  return page;
}

/** Presses the play button, and gives the response once the page shows it. */
async function run(page) {
  // For a moment after a change of tab, GraphiQL still holds the last tab's operation name.
  const editor = await page.locator(".graphiql-query-editor .CodeMirror").elementHandle();
  await page.waitForFunction(
    ({ CodeMirror }) => CodeMirror.getValue().match(/^(?:query|mutation) (\w+)/m)[1] === CodeMirror.operationName,
    editor,
  );
  const isExample = (response) =>
    response.request().method() === "POST" &&
    response.request().postDataJSON().operationName !== "IntrospectionQuery";
  const [response] = await Promise.all([
    page.waitForResponse(isExample),
    page.locator(".graphiql-execute-button").click(),
  ]);
  const body = await response.json();
  assert.equal(body.errors, undefined);
  await page.locator(".result-window").getByText(`"${Object.keys(body.data)[0]}"`, { exact: true }).waitFor();
  return body.data;
}

test("the demo's link opens signed in, and its first tab shows the tree with balances", async () => {
  const page = await open(demo.link);
  const { accountTree } = await run(page);
  assert.equal(accountTree.length, 5);
  for (const { name, balance } of accountTree) {
    assert.match(balance.balance, /^[1-9]\d*\.\d{3}$/, name);
  }
  const shown = await page.locator(".result-window").innerText();
  assert.ok(shown.includes(accountTree[0].balance.balance));
  assert.ok(shown.includes(accountTree[0].nameAr));
  assert.equal(new URL(page.url()).hash, "", "the token leaves the address bar");

  await page.reload();
  assert.deepEqual(await run(page), { accountTree });
});

test("every example runs without errors", async () => {
  const page = await open(demo.link);
  const tabs = page.locator(".graphiql-tab-button");
  await tabs.nth(1).waitFor();
  for (const tab of await tabs.all()) {
    await tab.click();
    for (const [field, result] of Object.entries(await run(page))) {
      assert.notEqual(result, null, field);
      assert.deepEqual(result.userErrors ?? [], [], field);
      assert.notDeepEqual(result.nodes ?? result.rows, [], field);
    }
  }
});

test("when GraphiQL's files do not load, the page says what to do", async (context) => {
  const server = await serve();
  context.after(server.stop);
  const page = await open(server.link);
  await page.getByRole("heading", { name: "GraphiQL has not loaded" }).waitFor();
  assert.match(await page.locator("body").innerText(), /mizan serve --graphiql-assets/);
});
