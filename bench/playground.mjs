// The playground's first load, and the time from a key to the output that shows it, in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { median, NEXT, printTable } from "./measure.mjs";

const [WARM_UP_KEYS, KEYS] = [10, 30];

const server = spawn(NEXT[0], [NEXT[1], "playground", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const url = String((await once(server.stdout, "data"))[0]).trim();
const browser = await chromium.launch({
  executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
});
const page = await browser.newPage();
const settled = () => page.waitForSelector('#result[aria-busy="false"]');

const loaded = new Set();
page.context().on("request", (request) => request.url().startsWith(url) && loaded.add(request.url()));
await page.goto(url);
await settled();
const sizeOf = async (file) => gzipSync(await (await fetch(file)).arrayBuffer()).length;
const sizes = await Promise.all([...loaded].map(async (file) => [new URL(file).pathname, await sizeOf(file)]));
const total = ["all", sizes.reduce((sum, [, size]) => sum + size, 0)];
printTable(
  "The first load, in kB under gzip",
  [...sizes, total].map(([name, size]) => [name, (size / 1000).toFixed(0)]),
);

/** In the page: from the next key until the frame after the result is in place. */
function timeNextKey() {
  const result = document.querySelector("#result");
  window.timed = new Promise((resolve) => {
    const watch = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (result.ariaBusy !== "false") return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - timeStamp));
      });
      observer.observe(result, { attributeFilter: ["aria-busy"] });
    };
    addEventListener("keydown", watch, { once: true, capture: true });
  });
}

/** Types at the end of the pane's first line, which in the schema is a doc, so that each key changes the output. */
async function timeKeys(pane, letter) {
  await settled();
  await page.focus(`#${pane} .cm-content`);
  for (const key of ["Control+Home", "End"]) await page.keyboard.press(key);
  const times = [];
  for (let count = 0; count < WARM_UP_KEYS + KEYS; count++) {
    await page.evaluate(timeNextKey);
    await page.keyboard.press(count % 2 === 0 ? letter : "Backspace");
    times.push(await page.evaluate(() => window.timed));
  }
  const sorted = times.slice(WARM_UP_KEYS).sort((a, b) => a - b);
  return [median(sorted).toFixed(0), sorted[0.9 * KEYS - 1].toFixed(0)];
}

const rows = [
  ["edit", "median", "9 in 10"],
  ["template, cpp", ...(await timeKeys("template", "Space"))],
];
for (const lang of await page.locator("#target option").allTextContents()) {
  await page.selectOption("#target", lang);
  rows.push([`schema, ${lang}`, ...(await timeKeys("schema", "a"))]);
}
await page.click("#views >> text=Bytes");
rows.push(
  ["value, bytes", ...(await timeKeys("bytes", "Space"))],
  ["schema, bytes", ...(await timeKeys("schema", "a"))],
);
printTable(`Milliseconds from a key in the demo to its result, over ${KEYS} keys`, rows);
await browser.close();
server.kill();
