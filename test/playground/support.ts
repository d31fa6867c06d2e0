import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { chromium } from "playwright-core";
import { ROOT, workspace } from "../support/workspace";
import { outputOf } from "../targets/support";

let command: string | undefined;

/** The command of the built checkout, packed and installed into a new project. */
export function installed() {
  if (command) return command;
  const cwd = workspace({ "package.json": '{ "private": true }' });
  const tarball = outputOf("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", cwd], { cwd: ROOT });
  outputOf("npm", ["install", "--offline", "--no-audit", "--no-fund", `./${tarball.trim()}`], { cwd });
  return (command = join(cwd, "node_modules/.bin/next-idl"));
}

const children = [];
let [served, browser, context] = [undefined, undefined, undefined];

afterEach(() => context?.close());
afterAll(async () => {
  for (const child of children) child.kill();
  await browser?.close();
});

/** Starts a server, and gives the address that it prints. */
export async function start(program: string, args: string[], cwd?: string) {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "ignore"] });
  children.push(child);
  const [printed] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  return /http:\/\/[\d.:]+\//.exec(String(printed))![0];
}

export const address = () => (served ??= start(installed(), ["playground", "--port", "0"]));

export function linkTo(files: Record<string, string>, rest = {}) {
  const shown = { schema: "", template: "", output: "" };
  const work = { files, lang: "ts", view: "output", type: "", json: "", shown, ...rest };
  return `#1:${deflateRawSync(JSON.stringify(work)).toString("base64url")}`;
}

export async function open(fragment = "", options = {}, url?: string) {
  browser ??= await chromium.launch({ executablePath: outputOf("sh", ["-c", "command -v chromium"]).trim() });
  await context?.close();
  context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  const [requests, errors] = [[], []];
  context.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto((url ?? (await address())) + fragment);

  const settled = () => page.waitForSelector('#result[aria-busy="false"]', { timeout: 60_000 });
  await settled();

  /** An editor draws only the lines in sight, so its text is copied, as a user would. */
  async function textOf(pane: string) {
    await settled();
    await page.focus(`#${pane} .cm-content`);
    await page.keyboard.press("Control+a");
    return page.$eval(`#${pane} .cm-content`, (content) => {
      const clipboardData = new DataTransfer();
      content.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
      return clipboardData.getData("text/plain");
    });
  }

  async function write(pane: string, text: string) {
    await page.focus(`#${pane} .cm-content`);
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
    await settled();
  }

  const texts = (selector: string) => page.locator(selector).allTextContents();
  return { page, requests, errors, settled, textOf, write, texts };
}
