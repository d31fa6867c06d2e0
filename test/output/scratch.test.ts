import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { createScratch, sweepScratch } from "../../src/output";
import { run, workspace } from "../support/workspace";

test("a sweep removes the scratch folders of runs that have ended, and no other", () => {
  const ended = run(process.execPath, ["-p", "process.pid"]).stdout.trim();
  const otherProcess = `.next-tmp-${process.ppid}-others`;
  const otherThread = `.next-tmp-${process.pid}-thread`;
  const earlierWithSameId = `.next-tmp-${process.pid}-before`;
  const names = [`.next-tmp-${ended}-killed`, otherProcess, otherThread, earlierWithSameId];
  const parent = workspace(Object.fromEntries(names.map((name) => [`${name}/0`, ""])));
  const own = createScratch(parent);
  for (const folder of [own, join(parent, earlierWithSameId), join(parent, otherProcess)]) utimesSync(folder, 0, 0);

  sweepScratch(parent);
  const left = readdirSync(parent).map((name) => join(parent, name));
  expect(left.sort()).toEqual([own, join(parent, otherProcess), join(parent, otherThread)].sort());
});
