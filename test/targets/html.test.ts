import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { bitLayout } from "../../src/wire";
import { fixture, next, readFiles, workspace } from "../support/workspace";
import { modelOf } from "../wire/support/model";
import { outputOf, randomSchema, testWith } from "./support";

const HOSTILE = `package index;
/// # A heading
/// <script>window.hacked = 1</script> <img src="https://example.invalid/a.png" onerror="window.hacked = 1">
/// [run](javascript:window.hacked=1) [encoded](&#106;avascript:window.hacked=1) ![fetch](https://example.invalid/b.png)
/// [nowhere](other.html) [fine](https://example.invalid/) **bold**
///
///     first
///       second
@deprecated("<script>window.hacked = 1</script>")
struct Hostile {
    @next(default="</code><script>window.hacked = 1</script>", json_name="<script>window.hacked = 1</script>") string needle_field; // <b onclick="x">
}`;

let site;
function theSite() {
  if (site) return site;
  const random = [1, 2, 3].map((seed) => randomSchema(seed, { unicodeNames: true }).files);
  const cwd = workspace(Object.assign({ "index.next": HOSTILE }, ...random));
  const sources = [".", fixture("evolving.next"), fixture("tour"), fixture("hard")];
  const { status, stderr } = next(["-O", "html=site", "--head", "A -- header --> DO NOT EDIT */", ...sources], { cwd });
  expect(status === 0 ? "" : stderr).toBe("");
  return (site = { url: `${pathToFileURL(join(cwd, "site"))}/`, files: readFiles(join(cwd, "site")) });
}

let browser;
afterAll(() => browser?.close());

async function open(name: string, options = {}) {
  browser ??= await chromium.launch({ executablePath: outputOf("sh", ["-c", "command -v chromium"]).trim() });
  const page = await browser.newPage(options);
  const [requests, errors] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(theSite().url + name);
  return { page, requests, errors };
}

testWith(["chromium"], "no link is dead, no request leaves the folder, and every page fits a phone", async () => {
  const names = Object.keys(theSite().files).filter((name) => name.endsWith(".html"));
  const { page, requests, errors } = await open("index.html", { viewport: { width: 360, height: 700 } });
  const [places, links, tooWide] = [new Set(), new Set<string>(), []];
  for (const name of names) {
    await page.goto(theSite().url + name);
    const found = await page.evaluate(() => ({
      here: location.href,
      ids: [...document.querySelectorAll("[id]")].map(({ id }) => new URL(`#${id}`, location.href).href),
      hrefs: [
        ...[...document.links].map(({ href }) => href),
        ...globalThis.searchEntries.map((entry) => new URL(entry[2], location.href).href),
      ],
      width: document.documentElement.scrollWidth,
    }));
    [found.here, ...found.ids].forEach((place) => places.add(place));
    found.hrefs.forEach((href) => links.add(href));
    if (found.width > 360) tooWide.push(name);
  }
  expect([...links].filter((href) => !places.has(href) && !/^https?:/.test(href))).toEqual([]);
  expect(links.size).toBeGreaterThan(400);
  expect(requests.filter((url) => !url.startsWith(theSite().url))).toEqual([]);
  expect([tooWide, errors]).toEqual([[], []]);
});

testWith(["chromium"], "search finds a field, and leads to it", async () => {
  const { page } = await open("index.html");
  await page.keyboard.press("/");
  await page.keyboard.type("needleF");
  expect(await page.locator("#results li").allInnerTexts()).toEqual([
    expect.stringMatching(/^index\.Hostile\.needle_field\s+field$/),
  ]);
  await page.keyboard.press("Enter");
  await page.waitForURL(/#Hostile\.needle_field$/);
  expect(await page.locator(":target .name").innerText()).toBe("needle_field");
});

testWith(["chromium"], "a doc is Markdown, and its HTML and scripts stay text", async () => {
  const { page, requests } = await open("index_.html");
  const doc = page.locator("#Hostile > .doc");
  expect(
    await page.evaluate(() => [
      globalThis.hacked,
      document.querySelectorAll("main :is(script, img, [onclick])").length,
    ]),
  ).toEqual([undefined, 0]);
  expect(await doc.innerText()).toMatch(/<script>window.hacked[^]*\[run\]\(javascript:/);
  expect(await doc.locator("a").evaluateAll((all) => all.map(({ protocol }) => protocol))).toEqual([
    "https:",
    "https:",
  ]);
  expect(await doc.locator("h4, strong, pre").allInnerTexts()).toEqual(["A heading", "bold", "first\n  second\n"]);
  expect(requests.filter((url) => !url.startsWith("file:"))).toEqual([]);
});

testWith(["chromium"], "the colours follow the system, and the switch lasts from page to page", async () => {
  const { page } = await open("index.html", { colorScheme: "dark" });
  const isDark = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]) < 128);
  expect(await isDark()).toBe(true);
  await page.click("#theme");
  await page.goto(`${theSite().url}evolving.html`);
  expect(await isDark()).toBe(false);
});

testWith(["chromium"], "a page shows values, defaults, bounds, users and a sample", async () => {
  const { page } = await open("evolving.html");
  const textOf = async (selector) => (await page.locator(selector).innerText()).replace(/\s+/g, " ");
  expect(await textOf('[id="Limits.step"]')).toBe("int8 step default 1 ≥ -5 ≤ 5 @1");
  expect(await textOf('[id="Limits.ratios"]')).toBe("vector<float32 ≥ -1.5 ≤ 1.5> ratios length ≤ 3 @8");
  expect(await textOf("#Tag .users")).toBe("Used by Profile.tags, Limits.routes");
  expect(JSON.parse(await textOf("#Failure pre"))).toEqual({ code: 1 });
});

test.each([
  ["uint2 a; bool b; uint16 c;", "a:2 b:1 -:5 c:16"],
  ["uint8 a; uint32 b; bool c;", "a:8 b:24 b:8 c:1 -:7"],
  ["bool a; In b; uint3 c;", "a:1 b:7 c:3 -:5"],
  ["bool a; string b; uint3 c;", "a:1 -:7 b:? c:3 -:5"],
  ["optional<bool> a; bool b; uint8 c;", "a:1 a:? b:1 -:? c:8"],
  ["array<uint8, 100> a; @varint uint16 b;", "a:?800 b:?"],
  ["uint8 b @2; array<uint3, 3> a @1;", "a:9 -:7 b:8"],
])("the bits of { %s } lie as %s", (fields, expected) => {
  const struct = modelOf({ "p.next": `struct In { bool x; } struct S { ${fields} }` }).packages[0].decls.structs[1];
  const pieces = bitLayout(struct, 32).map(
    ({ field, span, bits }) => `${field?.name ?? "-"}:${span ?? `?${bits ?? ""}`}`,
  );
  expect(pieces.join(" ")).toBe(expected);
});
