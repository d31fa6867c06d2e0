import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { hostname } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { next, ROOT, workspace } from "../support/workspace";
import { complaintsOf, outputOf, runTool, testWith } from "../targets/support";
import { TOOLCHAIN_CACHE } from "../targets/support/tools";

const EXAMPLE = join(ROOT, "examples/monitor");
const TOOLS = ["cargo", "chromium"];
const FIRST_BUILD = 900_000;
const PATIENCE = 90_000;
// A name that would vanish if it were taken for HTML.
const PROBE = "<b>Probe";

const children = [];
let browser;
let started;

afterAll(async () => {
  await browser?.close();
  children.forEach((child) => child.kill());
});

/** A copy of the example with its code generated, after an edit to the schema. */
function generatedCopy(edit = (schema) => schema) {
  const cwd = workspace({ "telemetry.next": edit(readFileSync(join(EXAMPLE, "telemetry.next"), "utf8")) });
  for (const name of ["page", "monitor.nextproj", "tsconfig.json"])
    cpSync(join(EXAMPLE, name), join(cwd, name), { recursive: true });
  expect(next(["build"], { cwd })).toMatchObject({ status: 0, stderr: expect.not.stringContaining("warning") });
  return cwd;
}

const serverEnvironment = () => ({
  PATH: outputOf("printenv", ["PATH"]).trim(),
  CARGO_TARGET_DIR: join(TOOLCHAIN_CACHE, "monitor-target"),
});

async function start() {
  const server = spawn(process.execPath, [join(EXAMPLE, "start.mjs"), "0"], {
    env: { ...process.env, ...serverEnvironment() },
  });
  children.push(server);
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on("line", (line) => /http:\S+/.exec(line)?.forEach(resolve));
    server.on("close", () => reject(new Error(`The server did not start:\n${log}`)));
  });
  expect(new URL(url).hostname).toBe("127.0.0.1");
  browser = await chromium.launch({
    executablePath: outputOf("sh", ["-c", "command -v chromium"]).trim(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  return { url, log: () => log };
}

/** A test with the server, which the first one starts, and a new tab. */
function testPage(name, body) {
  const run = async () => {
    const server = await (started ??= start());
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    page.setDefaultTimeout(PATIENCE);
    try {
      await body(page, server);
      expect(errors).toEqual([]);
    } finally {
      await page.close();
    }
  };
  testWith(TOOLS, name, run, FIRST_BUILD);
}

const cellsOf = (page, id) =>
  page.$$eval(`#${id} tr`, (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the page's types check", () => {
  expect(complaintsOf("tsc", [], { cwd: generatedCopy() })).toBe("");
});

testPage("every panel fills, and the charts move", async (page, { url }) => {
  await page.goto(url);
  await page.locator("#frames tr").nth(5).waitFor();
  expect(await page.textContent("#status")).toBe("Live from monitor 0.1.0");
  expect(await page.isVisible("#problem")).toBe(false);
  expect(await page.textContent("#system")).toContain(hostname());
  expect(await page.textContent("#cpu-now")).toMatch(/^\d+\.\d%$/);
  expect(await page.textContent("#cores")).toMatch(/^#0\d+%/);
  expect(await page.textContent("#memory-now")).toMatch(/^[1-9][\d.]* [MGT]iB$/);
  expect(await page.textContent("#disks")).toMatch(/ of [\d.]+ [MGT]iB|^None found$/);
  expect(await page.textContent("#rates")).toMatch(/^Binary[\d.]+ \w+\/sAs JSON[\d.]+ \w+\/s$/);
  expect(parseInt(await page.textContent("#saving"))).toBeGreaterThan(60);
  await page.locator("#links tr", { hasText: /^lo/ }).waitFor();
  for (const chart of ["cpu", "memory", "network"])
    await page.locator(`#${chart}-chart polyline[points*=" "]`).first().waitFor({ state: "attached" });
});

testPage("processes are searched by name and PID, and sorted by a column", async (page, { url }) => {
  // Two shells, which take the name only after the server has seen them.
  const program = join(workspace(), PROBE);
  symlinkSync("/bin/sleep", program);
  const probes = [1, 2].map(() => spawn("sh", ["-c", 'read line; exec "$0" 1234.5', program]));
  children.push(...probes);
  const probePids = probes.map(({ pid }) => pid).sort((a, b) => a - b);
  const rowOf = (pid) => page.locator(`#processes tr:has(td:nth-child(2):text-is("${pid}"))`);
  await page.goto(url);
  for (const pid of probePids) await rowOf(pid).waitFor();
  probes.forEach((probe) => probe.stdin.end());
  for (const pid of probePids) await rowOf(pid).getByText(PROBE).waitFor();

  const pids = async () => (await cellsOf(page, "processes")).map(([, pid]) => Number(pid));
  await page.getByRole("button", { name: "PID" }).click();
  const ascending = await pids();
  expect(ascending).toContain(process.pid);
  expect(ascending).toEqual(ascending.toSorted((a, b) => a - b));

  await page.fill("#search", PROBE.toUpperCase());
  expect(new Set((await cellsOf(page, "processes")).map(([name]) => name))).toEqual(new Set([PROBE]));
  await page.getByRole("button", { name: "PID" }).click();
  expect((await pids()).filter((pid) => probePids.includes(pid))).toEqual(probePids.toReversed());

  await page.fill("#search", String(probePids[0]));
  expect(await pids()).toContain(probePids[0]);
  expect(await pids()).not.toContain(probePids[1]);
  await page.fill("#search", "1234.5");
  expect(await page.textContent("#process-count")).toMatch(/^0 of \d+$/);
});

testPage("a page from another schema says so, and shows no data", async (page, { url }) => {
  const cwd = generatedCopy((schema) => schema.replace("Percent = uint7", "Percent = uint8"));
  const body = outputOf("esbuild", ["--bundle", "page/main.ts"], { cwd });
  await page.route("**/page.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
  await page.goto(url);
  expect(await page.getByRole("alert").textContent()).toMatch(/built from different schemas\. Reload the page/);
  expect([await page.textContent("#status"), await cellsOf(page, "frames")]).toEqual(["Stopped", []]);
});

testPage("the server sends no frame after a wrong hash", async (page, { url }) => {
  await page.goto(url);
  const outcome = await page.evaluate(`new Promise((resolve) => {
    const socket = new WebSocket("ws://" + location.host + "/telemetry");
    let messages = 0;
    socket.onopen = () => socket.send(new Uint8Array(33));
    socket.onmessage = () => ++messages > 1 && resolve({ messages });
    socket.onclose = ({ code }) => resolve({ messages, code });
  })`);
  expect(outcome).toEqual({ messages: 1, code: 1008 });
});

testPage("the page reconnects, and stops at a frame that it cannot read", async (page, { url }) => {
  let connections = 0;
  let current;
  await page.routeWebSocket("**/telemetry", (socket) => {
    current = socket;
    if (++connections > 1) socket.connectToServer();
  });
  await page.goto(url);
  while (!current) await page.waitForTimeout(50);
  await current.close();
  await page.locator("#frames tr").first().waitFor();
  expect([connections, await page.isVisible("#problem")]).toEqual([2, false]);
  current.send(Buffer.from([1, 9, 0]));
  expect(await page.getByRole("alert").textContent()).toMatch(/cannot read: Frame: the input ends too soon/);
});

testPage("the WebSocket opens only for the server's own host and origin", async (_, { url }) => {
  const { host, port } = new URL(url);
  const upgrade = {
    connection: "upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": Buffer.alloc(16).toString("base64"),
  };
  async function statusFor(headers) {
    const request = get(`${url}telemetry`, { headers: { ...upgrade, ...headers } });
    const [response] = await Promise.race([once(request, "upgrade"), once(request, "response")]);
    response.socket.destroy();
    return response.statusCode;
  }
  for (const own of [host, `localhost:${port}`])
    expect(await statusFor({ host: own, origin: `http://${own}` })).toBe(101);
  for (const origin of ["http://other.test", "http://127.0.0.1:1", `http://${host}.other.test`, "null"])
    expect([origin, await statusFor({ host, origin })]).toEqual([origin, 403]);
  for (const other of [`other.test:${port}`, `localhost.other.test:${port}`])
    expect([other, await statusFor({ host: other, origin: `http://${other}` })]).toEqual([other, 403]);
});

testPage("the server builds without a warning, and explains a port that it cannot use", (_, { url, log }) => {
  expect(log()).not.toContain("warning");
  const program = join(serverEnvironment().CARGO_TARGET_DIR, "debug/monitor");
  for (const [port, message] of [
    [new URL(url).port, "npm run monitor -- 0"],
    ["http", "`http` is not a port"],
  ])
    expect(runTool(program, [port])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
