import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { builtinTargets } from "../../src/generate";
import { readFiles, ROOT, workspace } from "../support/workspace";
import { outputOf, runTool, testWith } from "../targets/support";
import { address, installed, linkTo, open, start } from "./support";

const TOOLS = ["chromium", "npm"];
const POINT = { "schema/p.next": "struct Point {\n    int x;\n    int y;\n}\n" };

const generated = (folder: string) =>
  Object.fromEntries(Object.entries(readFiles(folder)).filter(([path]) => !path.startsWith(".next")));

testWith(
  TOOLS,
  "the demo's output is the command's in every target, and nothing is asked of any other place",
  async () => {
    const targets = builtinTargets();
    const demo = readFiles(join(ROOT, "examples/demo"));
    const project = workspace({ "schema/shop.next": demo["shop.next"], "schema/money.next": demo["money.next"] });
    const outputs = targets.flatMap((lang) => ["-O", `${lang}=gen/${lang}`]);
    outputOf(installed(), [...outputs, "-T", `cpp=${join(ROOT, "examples/demo/message-id.tpl")}`, "schema"], {
      cwd: project,
    });

    const { page, requests, errors, settled, textOf, texts } = await open();
    expect(await texts("#target option")).toEqual(targets);
    for (const lang of targets) {
      await page.selectOption("#target", lang);
      await settled();
      const files = {};
      for (const path of await texts("#output .bar button")) {
        await page.dispatchEvent(`#output .bar button[value="${path}"]`, "click");
        files[path] = await textOf("output");
      }
      expect(files).toEqual(generated(join(project, "gen", lang)));
      if (lang !== "html") expect([lang, (await texts("#output [class^=tok-]")).length > 0]).toEqual([lang, true]);
    }
    const own = await address();
    expect(requests.filter((url) => !url.startsWith(own) && !/^(blob|data):/.test(url))).toEqual([]);
    expect(errors).toEqual([]);
  },
);

testWith(TOOLS, "a line tells its block, and one click overrides it", async () => {
  const { page, textOf, texts } = await open(linkTo(POINT));
  const before = await textOf("output");
  await page.hover("#output .cm-line:has-text('x: number;')");
  expect(await texts("#output .is-written")).toEqual(["  x: number;"]);
  expect((await texts("#writers button")).slice(-3)).toEqual(["struct:body", "struct.fields", "struct.field"]);
  await page.click("#override");
  await page.keyboard.type(" // mine");
  expect(await textOf("template")).toBe('{{#define "ts/struct.field"}}\n{{super}} // mine\n{{/define}}\n');
  expect(await textOf("output")).toBe(before.replace(/(?<=[xy]: number;)/g, " // mine"));

  await page.hover("#output .cm-line:has-text('y: number;')");
  expect(await page.textContent("#override")).toBe("Edit your struct.field");
  await page.click("#output .cm-line:has-text('y: number;')");
  await page.click("#writers button[title^='Override struct ']");
  expect((await textOf("template")).match(/(?<=define ").*(?=")/g)).toEqual(["ts/struct.field", "ts/struct"]);
});

testWith(TOOLS, "the keyboard alone reaches the output, and overrides a block", async () => {
  const { page, textOf } = await open(linkTo(POINT));
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  const passed = [];
  while (passed.at(-1) !== "Output" && passed.length < 30) {
    await page.keyboard.press("Tab");
    passed.push(await focused());
  }
  expect(passed).toEqual(expect.arrayContaining(["Examples", "Schema", "Template", "Target", "Output"]));
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  expect(await focused()).toBe("Template");
  expect(await textOf("template")).toContain('"ts/struct.field"');
});

testWith(TOOLS, "errors of schemas, templates and maps are marked at their place, and go again", async () => {
  const { page, write, texts, textOf } = await open(linkTo(POINT));
  await write("schema", "struct Point { itn x; }");
  expect(await texts("#schema .cm-lintRange-error")).toEqual(["itn"]);
  expect(await texts("#problems li")).toEqual([expect.stringMatching(/did you mean int.*schema\/p\.next:1:16/)]);
  await write("schema", "struct Point { int x; }");
  await write("template", '{{#define "struct.field"}}{{nope 1}}{{/define}}');
  expect([await texts("#schema .cm-lintRange"), await texts("#template .cm-lintRange-error")]).toEqual([[], ["nope"]]);
  await write("template", " ");
  await page.click("#template nav >> text=ts.map");
  await write("template", "structs=record");
  await page.click("#template nav >> text=overrides.tpl");
  await page.click("#problems button");
  expect((await texts("#template .cm-lintRange-error")).join()).toMatch(/structs|record/);
  await write("template", "structs=interface");
  expect([await texts("#problems li"), await textOf("output")]).toEqual([
    [],
    expect.stringContaining("interface Point"),
  ]);
});

testWith(TOOLS, "a value's bits are marked with their fields", async () => {
  const schema = `union U { none; uint8 n; } @open struct O { bool on @3; }
    struct S { uint3 a; optional<uint8> b; vector<bool> c; U u; O o; @next(delta) int5 d; }`;
  const json = '{"a":5,"b":9,"c":[true],"u":{"n":1},"o":{"on":true},"d":-2}';
  const { page, write, texts } = await open(linkTo({ "schema/p.next": schema }, { view: "bytes", type: "p.S", json }));
  const rows = () =>
    page.$$eval("#message tr:has(td)", (all) => all.map((row) => row.innerText.replaceAll("\t", " | ")));
  expect((await texts(".octet b")).join(" ")).toBe("0d 09 01 01 02 01 01 01 03 01 01 1e");
  expect(await rows()).toEqual([
    "0–2 | a | 5",
    "3 | b | present",
    "8–15 | b | 9",
    "16–23 | c | count 1",
    "24 | c[0] | true",
    "32–47 | u | variant 2, and its length",
    "48–55 | u.n | 1",
    "56–63 | o | count of fields 1",
    "64–79 | o | field 3, and its length",
    "80 | o.on | true",
    "88–92 | d | -2",
  ]);
  const marks = await page.$$eval(".octet:first-child span", (bits) => bits.map((bit) => bit.textContent + bit.title));
  expect(marks).toEqual(["1a", "0a", "1a", "1b", "0padding", "0padding", "0padding", "0padding"]);
  await write("bytes", json.replace("5", "4"));
  expect((await texts(".octet b")).join(" ")).toMatch(/^0c .* 1e$/);
  await write("bytes", json.replace("5", "8"));
  expect(await texts("#problems li")).toEqual([expect.stringMatching(/\.a: 8 is outside/)]);
});

testWith(TOOLS, "each example compiles in each of its views, and Back returns to the work before", async () => {
  const { page, settled, texts, textOf } = await open(linkTo(POINT));
  const seen = {};
  const names = (await texts("#examples option")).slice(1);
  for (const name of names) {
    await page.selectOption("#examples", name);
    await settled();
    seen[name] = (await page.isVisible("#changes"))
      ? (await texts("#changes .row")).join("\n")
      : await textOf("output");
    for (const view of await texts("#views button")) {
      await page.click(`#views >> text=${view}`);
      await settled();
      expect([name, view, await texts("#problems li")]).toEqual([name, view, []]);
    }
  }
  expect(seen).toEqual({
    "An override": expect.stringContaining("static constexpr int message_id = 1;"),
    "The tour": expect.stringContaining("pub struct Job"),
    "A house language": expect.stringContaining("module Shop"),
    "A change of schema": expect.stringMatching(/breaks source.*shelf was removed[^]*safe.*language was added/),
  });
  await page.evaluate((steps) => history.go(-steps), names.length);
  await page.waitForSelector("#schema nav >> text=p.next");
  expect(await textOf("schema")).toBe(POINT["schema/p.next"]);
});

testWith([...TOOLS, "python3"], "a reload and a link keep the work, and its download builds", async () => {
  const first = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await first.page.selectOption("#examples", "A house language");
  // The first name is refused.
  const names = ["../extra.next", "more/extra.next"];
  first.page.on("dialog", (dialog) => dialog.accept(names.shift()));
  await first.page.click("#schema .add");
  await first.page.focus("#schema .cm-content");
  await first.page.keyboard.insertText('const Word = "né 😀";');
  await first.page.reload();
  const output = await first.textOf("output");
  expect(output).toContain('WORD = "né 😀"');

  await first.page.click("#share");
  await first.page.waitForSelector("text=The link is copied.");
  const link = await first.page.evaluate(() => navigator.clipboard.readText());
  const { page, textOf } = await open("", {}, link);
  expect(await textOf("output")).toBe(output);

  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const cwd = workspace();
  outputOf("python3", ["-m", "zipfile", "-e", await download.path(), cwd]);
  outputOf(installed(), ["build", "playground"], { cwd });
  expect(readFileSync(join(cwd, "playground/gen/ruby/more/extra.rb"), "utf8")).toBe(output);
});

testWith(TOOLS, "a link's content stays text", async () => {
  const markup = "<img src=x onerror='window.ran = 1'><script>window.ran = 1</script>";
  const files = {
    "schema/p.next": `/// */ ${markup}\nstruct S { @next(json_name="${markup}") string s; }`,
    "templates/html/t.tpl": `{{#define "meta/path"}}${markup}.html{{/define}}${markup}{{warn "${markup}"}}`,
  };
  const json = JSON.stringify({ [markup]: markup });
  const { page, settled, texts, textOf, write, errors } = await open(linkTo(files, { lang: "html", json }));
  expect(await textOf("output")).toContain(markup);
  expect((await texts("#problems, #output nav")).filter((text) => text.includes(markup))).toHaveLength(2);
  await write("template", '{{constructor.constructor "postMessage(0)"}}');
  expect(await texts("#problems .error")).toEqual(["error"]);
  await page.click("#views >> text=Bytes");
  await settled();
  expect(await page.textContent("#message")).toContain(markup);
  expect([await page.evaluate(() => window.ran), await page.locator("body img, body script").count(), errors]).toEqual([
    undefined,
    0,
    [],
  ]);
});

testWith(TOOLS, "a link that is cut short, or names other files than a project's, is refused", async () => {
  const links = [
    linkTo(POINT).slice(0, -9),
    linkTo({ "schema/../../a.next": "" }),
    linkTo({ "templates/ts/helpers.js": "" }),
  ];
  const { page, texts } = await open();
  for (const link of links) {
    await page.$eval("#status", (status) => status.replaceChildren());
    await page.evaluate((hash) => (location.hash = hash), link);
    await page.waitForSelector("text=This link cannot be read");
    expect(await texts("#schema nav button")).toEqual(["money.next", "shop.next"]);
  }
});

testWith(TOOLS, "a template that never ends is stopped, and the next edit compiles", async () => {
  const loops = `${"{{#each all}}".repeat(6)}{{#if (eq this 1)}}x{{/if}}${"{{/each}}".repeat(6)}`;
  const { write, texts, textOf } = await open(linkTo(POINT));
  await write("template", `{{#let all=(split "," (repeat 999 "a,"))}}${loops}{{/let}}`);
  expect(await texts("#problems li")).toEqual([expect.stringMatching(/stopped after 5 seconds.*never ends/)]);
  await write("template", "ended");
  expect(await textOf("output")).toMatch(/^ended/);
});

testWith(
  [...TOOLS, "python3"],
  "the static files work below any path of another server, in light and in dark",
  async () => {
    const cwd = workspace({ "mine/index.html": "mine" });
    for (let round = 0; round < 2; round++) outputOf(installed(), ["playground", "--out", "a/b"], { cwd });
    expect(runTool(installed(), ["playground", "--out", "mine"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a file of yours"),
    });
    expect(readFiles(join(cwd, "mine"))).toEqual({ "index.html": "mine" });

    const url = await start("python3", ["-u", "-m", "http.server", "--bind", "127.0.0.1", "0"], cwd);
    const { page, textOf } = await open(linkTo(POINT), { colorScheme: "light" }, `${url}a/b/`);
    expect(await textOf("output")).toContain("class Point");
    const redOf = (property) =>
      page.$eval("#schema", (pane, name) => parseInt(getComputedStyle(pane)[name].slice(4)), property);
    expect((await redOf("backgroundColor")) - (await redOf("color"))).toBeGreaterThan(150);
    await page.emulateMedia({ colorScheme: "dark" });
    expect((await redOf("color")) - (await redOf("backgroundColor"))).toBeGreaterThan(150);
  },
);

testWith(["npm"], "the server is on the loopback address, and has only the page's files", async () => {
  const { hostname, port } = new URL(await address());
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ hostname, port, path, agent: false }, (reply) => resolve(reply.resume().statusCode)),
    );
  const paths = ["/", "/worker.js?v=1", "/../next.js", "/%2e%2e/next.js", "/package.json", "/constructor"];
  expect([hostname, await Promise.all(paths.map(statusOf))]).toEqual(["127.0.0.1", [200, 200, 404, 404, 404, 404]]);
  // The table of listening sockets has 127.0.0.1 as 0100007F.
  expect(readFileSync("/proc/net/tcp", "utf8")).toMatch(
    new RegExp(`0100007F:0*${Number(port).toString(16)} \\S+ 0A`, "i"),
  );
  expect(runTool(installed(), ["playground", "--port", port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("it is in use"),
  });
  expect(runTool(installed(), ["playground", "--port", "65536"]).stderr).toContain("--port");
});
