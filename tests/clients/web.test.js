// The example app as `npm run build` leaves it, in a real browser. MIZAN_TEST_SCREENSHOTS names a folder for pictures.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { preview } from "../../examples/web/node_modules/vite/dist/node/index.js";
import { ask, fils } from "./api.js";
import { launchChromium, serve } from "./launch.js";

const LANGUAGES = [
  {
    locale: "en", direction: "ltr", cash: "Cash on Hand", typed: ["1200.0001", "1200.5"], tooPrecise: /too many decimals/, partner: "Al Safat Trading", other: "العربية",
    words: ["Description", "Amount", "Tax", "Save draft", "Approve", "Cancel", "Partner statement", "Partner", "Net the balances", "Aging", "Income statement"],
    description: "Budgeting workshop",
  },
  {
    locale: "ar", direction: "rtl", cash: "النقدية بالصندوق", typed: ["١٢٠٠٫٠٠٠١", "١٢٠٠٫٥"], tooPrecise: /الخانات العشرية/, partner: "شركة الصفاة التجارية", other: "English",
    words: ["البيان", "المبلغ", "الضريبة", "حفظ المسودة", "اعتماد", "إلغاء", "كشف حساب", "الشريك", "إجراء المقاصة", "أعمار الديون", "قائمة الدخل"],
    description: "ورشة إعداد الموازنة",
  },
];

let browser;
let demo;
let site;

before(async () => {
  demo = await serve("--demo");
  process.env.MIZAN_URL = demo.url;
  site = await preview({ root: join(import.meta.dirname, "../../examples/web"), preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
  browser = await launchChromium();
});

after(async () => {
  await browser?.close();
  await site?.close();
  await demo?.stop();
});

/** Waits until a cell shows this many fils. */
async function shows(cell, expected) {
  const deadline = Date.now() + 20_000;
  while (fils(await cell.innerText()) !== expected && Date.now() < deadline) {
    await cell.page().waitForTimeout(50);
  }
  assert.equal(fils(await cell.innerText()), expected);
}

for (const { locale, direction, cash, typed, tooPrecise, partner, other, words, description } of LANGUAGES) {
  const [descriptionLabel, amount, tax, save, approve, cancel, statement, partnerLabel, net, aging, income] = words;

  async function open(context) {
    const page = await browser.newPage({ locale, viewport: { width: 1440, height: 900 } });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(`${site.resolvedUrls.local[0]}#token=${demo.token}`);
    page.on("load", () => faults.push("the page was loaded again"));
    context.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    return {
      page,
      field: (name) => page.getByLabel(name, { exact: true }),
      press: (name, within = page) => within.getByRole("button", { name, exact: true }).click(),
      balance: (code) => page.locator("aside tr", { has: page.getByText(code, { exact: true }) }).locator(".amount"),
      picture: (name) => process.env.MIZAN_TEST_SCREENSHOTS && page.screenshot({ path: join(process.env.MIZAN_TEST_SCREENSHOTS, `${name}-${locale}.png`), animations: "disabled" }),
    };
  }

  test(`${locale}: approving a revenue changes the tree's balances, and cancelling changes them back`, async (context) => {
    const { page, field, press, balance, picture } = await open(context);
    await page.locator("aside").getByText(cash).waitFor();
    assert.equal(await page.locator("html").getAttribute("dir"), direction);
    const [cashBefore, assetsBefore] = [fils(await balance("1101").innerText()), fils(await balance("1").innerText())];

    await field(descriptionLabel).fill(description);
    await field(tax).selectOption({ index: 1 });
    await field(amount).fill(typed[0]);
    await press(save);
    await page.locator(".field", { has: field(amount) }).getByText(tooPrecise).waitFor();
    await picture("error");
    await field(amount).fill(typed[1]);
    await press(save);

    // 1200.500 and 5% of it, which is 60.025.
    const row = page.locator("main tr", { hasText: description });
    await shows(row.locator(".amount"), 1_260_525n);
    await shows(balance("1101"), cashBefore);
    await press(approve, row);
    await shows(balance("1101"), cashBefore + 1_260_525n);
    await shows(balance("1"), assetsBefore + 1_260_525n);
    await picture("revenues");
    await press(cancel, row);
    await shows(balance("1101"), cashBefore);
  });

  test(`${locale}: netting takes the same off both sides of a partner`, async (context) => {
    const { page, field, press, balance, picture } = await open(context);
    await press(statement);
    await field(partnerLabel).selectOption({ label: partner });
    const { partners } = await ask(demo, '{ partners(filter: { search: "P-SAFAT" }) { nodes { balance(side: RECEIVABLE) } } }');
    const [owed, closing] = [fils(partners.nodes[0].balance), page.locator("main tr.strong .amount").last()];
    await shows(closing, owed);
    const payables = fils(await balance("2101").innerText());
    await page.locator("main form input").fill("1.25");
    await press(net);
    await shows(closing, owed - 1_250n);
    await shows(balance("2101"), payables - 1_250n);
    await picture("statement");
  });

  test(`${locale}: the aging ties to the tree, the chart has a year, and the language can change`, async (context) => {
    const { page, press, balance, picture } = await open(context);
    await press(aging);
    await shows(page.locator("main tr.strong .amount").last(), fils(await balance("1103").innerText()));
    await picture("aging");
    await press(income);
    await page.locator(".bars").first().waitFor();
    assert.equal(await page.getByRole("img").count(), 24);
    await picture("income");
    await press(other);
    await page.locator("aside").getByText(LANGUAGES.find((language) => language.locale !== locale).cash).waitFor();
  });
}
