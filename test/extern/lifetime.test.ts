import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, built, codesOf, eventually, project, start } from "../cli/support";
import { readFiles, writeFiles } from "../support/workspace";

const PLUGIN = ["-O", "md=docs", "-P", "md=sh tool.sh"];
const REPLY = `echo '{"files": [{"path": "a.md", "content": "a"}]}'`;
/** Starts a child that holds both pipes, and notes both process ids. */
const WITH_CHILD = 'sleep 100 &\necho "$$ $!" > ids.tmp; mv ids.tmp ids\n';

const idsIn = (cwd: string) => readFileSync(join(cwd, "ids"), "utf8").trim().split(" ").map(Number);
/** One that has ended may still wait to be reaped. */
const isRunning = (id: number) => existsSync(`/proc/${id}`) && !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));
const allEnd = (cwd: string) => eventually(() => expect(idsIn(cwd).filter(isRunning)).toEqual([]));

test.each([
  ["wait", "program-timeout"],
  ["exit 3", "program-failed"],
  ["echo rubbish", "program-bad-reply"],
])("after a plugin's `%s`, its children end too", async (ending, code) => {
  const cwd = project({ "tool.sh": WITH_CHILD + ending });
  expect(codesOf(build(cwd, ...PLUGIN, "--timeout", "1").stderr)).toEqual([code]);
  await allEnd(cwd);
});

test.each(["SIGTERM", "SIGINT", "SIGHUP"] as const)(
  "%s ends a plugin that ignores it, and its children",
  async (signal) => {
    const cwd = project({ "tool.sh": `trap '' TERM INT HUP\n${WITH_CHILD}wait` });
    const { child, ended } = start(cwd, ["build", ...PLUGIN]);
    await eventually(() => expect(idsIn(cwd).filter(isRunning)).toHaveLength(2));
    child.kill(signal);
    await ended;
    expect(child.signalCode).toBe(signal);
    await allEnd(cwd);
  },
);

test("a signal in the instant of a plugin's start ends it too", async () => {
  // Holds the command inside `spawn` until the plugin has sent the signal.
  const stall = `const processes = require("node:child_process");
    const { spawn } = processes;
    processes.spawn = (...args) => {
      const child = spawn(...args);
      while (!require("node:fs").existsSync("sent"));
      return child;
    };`;
  const cwd = project({ "tool.sh": `${WITH_CHILD}kill $PPID; touch sent; wait`, "stall.cjs": stall });
  const { child, ended } = start(cwd, ["build", ...PLUGIN], ["--require", "./stall.cjs"]);
  await ended;
  expect(child.signalCode).toBe("SIGTERM");
  await allEnd(cwd);
});

test("a plugin hears the signal, also in a watch that has written before", async () => {
  const slow = `trap 'touch heard; exit' TERM\n${WITH_CHILD}wait`;
  const cwd = project({ "tool.sh": `if [ -e docs ]; then\n${slow}\nfi\n${REPLY}` });
  const running = start(cwd, ["build", "--watch", ...PLUGIN]);
  await eventually(() => expect(running.output).toContain("watching"));
  writeFiles(cwd, { "schema/c.next": "package c;" });
  await eventually(() => expect(idsIn(cwd)).toHaveLength(2));
  running.child.kill("SIGTERM");
  await running.ended;
  expect([running.child.signalCode, existsSync(join(cwd, "heard"))]).toEqual(["SIGTERM", true]);
  await allEnd(cwd);
});

test.each([
  ["plugin", PLUGIN, REPLY, "docs/a.md"],
  ["formatter", ["-F", "txt=sh tool.sh"], "", "gen/a.txt"],
])("a %s that succeeds may leave a child that holds its pipes", (_, flags, ending, output) => {
  const cwd = project({ "tool.sh": WITH_CHILD + ending });
  built(cwd, ...flags, "--timeout", "50");
  const [, child] = idsIn(cwd);
  expect([isRunning(child), existsSync(join(cwd, output))]).toEqual([true, true]);
  process.kill(child);
});

test("a reply may come from a child, after the plugin has ended", () => {
  const cwd = project({ "tool.sh": `(sleep 0.6; ${REPLY}) &` });
  built(cwd, ...PLUGIN);
  expect(readFiles(cwd)["docs/a.md"]).toBe("a");
});
