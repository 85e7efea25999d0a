// Works with no signal, prints what the phone then holds as JSON, and sends it all:
// node field-work.mjs CHROMIUM ADDRESS EMAIL PASSWORD PHOTO
import { chromium } from "playwright-core";

const [executablePath, baseURL, email, password, photo] = process.argv.slice(2);
const draftPath = "/elements/5/field";

// Runs in the page. JSON has no files, so each becomes an object with the key "$blob".
async function readStorage() {
  const resultOf = (request) =>
    new Promise((resolve, reject) => {
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });

  async function plain(value) {
    if (value instanceof Blob) {
      const bytes = new Uint8Array(await value.arrayBuffer());
      return { $blob: btoa(String.fromCharCode(...bytes)), type: value.type, name: value.name };
    }
    if (value === null || typeof value !== "object") return value;
    if (Array.isArray(value)) return Promise.all(value.map(plain));
    if (value.constructor !== Object) throw new Error(`Teach this script to keep a ${value.constructor.name}.`);
    const fields = await plain(Object.values(value));
    return Object.fromEntries(Object.keys(value).map((name, index) => [name, fields[index]]));
  }

  async function readStore(database, name) {
    const store = database.transaction(name).objectStore(name);
    if (store.indexNames.length > 0 || store.autoIncrement) throw new Error(`Teach this script the keys of ${name}.`);
    const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
    return { name, keyPath: store.keyPath, keys, values: await plain(values) };
  }

  const databases = [];
  for (const { name, version } of await indexedDB.databases()) {
    const database = await resultOf(indexedDB.open(name));
    const stores = await Promise.all([...database.objectStoreNames].map((store) => readStore(database, store)));
    databases.push({ name, version, stores });
  }
  return databases;
}

const browser = await chromium.launch({ executablePath });
try {
  const context = await browser.newContext({ baseURL, viewport: { width: 390, height: 800 } });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  const sees = (selector, hasText) => page.locator(selector, { hasText }).waitFor();

  async function send() {
    await page.getByRole("button", { name: "Send", exact: true }).first().click();
    await page.locator("#readiness").waitFor();
  }

  async function enter(path, date, values) {
    await page.goto(path);
    await page.fill("[name=date]", date);
    await page.fill("[name=instrument]", "Invented probe");
    await page.fill("[name=location]", "P7");
    await page.fill("[name=values]", values);
  }

  await page.goto("/account/sign-in?returnUrl=/structures/1/field");
  await page.fill("[name=email]", email);
  await page.fill("[name=password]", password);
  await page.click("main button.btn-primary");
  await sees("#readiness", "ready for work with no connection. Statuses");
  await context.setOffline(true);

  await enter("/elements/1/field", "2025-03-01", "21 22.5");
  await page.click("li:has-text('North') .marks [value=same]");
  await page.setInputFiles("#photo", photo);
  await page.locator("#photos img").waitFor();
  await send();

  await page.goto("/structures/1/walk-round");
  await page.fill("[name=date]", "2025-03-02");
  await page.click("[aria-label=Shell] [value='0']");
  await page.click("[aria-label=Ring] [value='5']");
  await send();

  await enter(draftPath, "2025-03-03", "18");
  await sees("#unsent", "Not sent: 4.");
  const databases = await page.evaluate(readStorage);

  await context.setOffline(false);
  await page.goto("/field");
  await sees("#unsent", "Not sent: 1.");
  await page.goto(draftPath);
  await send();
  await sees("#unsent", "Everything is sent.");
  console.log(JSON.stringify({ databases, draftPath }));
} finally {
  await browser.close();
}
