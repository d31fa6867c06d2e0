// The packaged extension in a real VS Code.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { eventually } from "../cli/support";
import { ROOT, workspace } from "../support/workspace";
import { outputOf, testWith } from "../targets/support";

const EXTENSION = join(ROOT, "editors/vscode");

const PROJECT = {
  "shop.nextproj": "sources: [.]\noutput: { go: gen }\n",
  "shop.next": "import net;\nstruct Shop {\nnet.Port    port;\n    Nothing other;\n}\n",
  "net.next": "const Retries = 3;\n\n// Where to listen.\ntype Port = uint16;\n",
};

/** Among other things, they keep it from calling anyone. */
const SETTINGS = {
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
};

const path = (tool: string) => outputOf("sh", ["-c", `command -v ${tool}`]).trim();

async function inEditor(project: string, work) {
  const home = workspace({ "config.yaml": "auth: none\n", "data/User/settings.json": JSON.stringify(SETTINGS) });
  const env = { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const folders = ["--config", "config.yaml", "--user-data-dir", "data", "--extensions-dir", "extensions"];
  outputOf("npm", ["run", "package"], { cwd: EXTENSION });
  outputOf(path("code-server"), [...folders, "--install-extension", join(EXTENSION, "next-idl.vsix")], {
    cwd: home,
    env,
  });

  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust", "--disable-proxy"];
  const args = [...folders, ...quiet, "--bind-addr", "127.0.0.1:0"];
  const server = spawn(path("code-server"), args, { cwd: home, env, detached: true });
  const browser = await chromium.launch({
    executablePath: path("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    let log = "";
    server.stdout.on("data", (text) => (log += text));
    await eventually(() => expect(log).toContain("listening on http"));
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(log)![0];
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    await page.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    );
    await page.goto(`${origin}/?folder=${project}`);
    await work(page, join(home, "extensions"));
  } finally {
    await browser.close();
    process.kill(-server.pid!, "SIGKILL");
    await once(server, "exit");
  }
}

testWith(
  ["code-server", "chromium"],
  "VS Code shows an error and a hover, goes to a definition, and formats",
  async () => {
    const project = workspace(PROJECT);
    mkdirSync(join(project, "node_modules"));
    symlinkSync(ROOT, join(project, "node_modules/next-idl"));
    await inEditor(project, async (page, extensions) => {
      const word = (text: string) => page.locator(".view-line").getByText(text, { exact: true });
      // Playwright takes the text cursor, when it stands in the word, for something in the way.
      const clickOn = (text: string) => word(text).click({ force: true });
      const hoverWith = (text: string) => page.locator(".monaco-hover", { hasText: text }).waitFor();

      await page.getByRole("treeitem", { name: "shop.next", exact: true }).dblclick();
      await page.locator(".squiggly-error").waitFor();
      await word("Nothing").hover();
      await hoverWith("unknown-type");
      await page.keyboard.press("Escape");
      await word("Port").hover();
      await hoverWith("Where to listen.");

      await clickOn("Port");
      await page.keyboard.press("Control+Shift+I");
      await page.locator(".tab.dirty").waitFor();
      await page.keyboard.press("Control+S");
      await eventually(() =>
        expect(readFileSync(join(project, "shop.next"), "utf8")).toContain("\n    net.Port port;\n"),
      );

      await clickOn("Port");
      await page.keyboard.press("F12");
      await page.locator(".tab.active", { hasText: "net.next" }).waitFor();
      await page.getByText("Ln 4, Col 6").waitFor();

      const installed = readdirSync(extensions).find((name) => name.startsWith("next-idl"))!;
      const notices = readFileSync(join(extensions, installed, "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
      expect(notices).toMatch(/^vscode-languageclient \(MIT\)\n\n\s*Copyright/m);
    });
  },
  600_000,
);
