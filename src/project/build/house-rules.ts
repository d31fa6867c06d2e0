import { readSource, type LoadedFile } from "../../load";
import { parseYaml } from "../../load/yaml";
import type { Project } from "../../model";
import { checkRules, readRules, type Rules } from "../../rules";
import { collecting } from "../options/resolve";
import type { Run } from "./run";

/** `--grammar` and `-s`. */
export async function applyHouseRules(run: Run, project: Project, files: readonly LoadedFile[]): Promise<void> {
  const { grammar, strict, root, env } = run.options;
  run.step("checking house rules");
  await collecting(run.diagnostics, async () => {
    const source = grammar === undefined ? undefined : readSource(grammar, root, run.report);
    const rules: Rules = source ? readRules(parseYaml(source), env, run.report) : new Map();
    if (!run.failed) checkRules(project, files, { rules, strict }, run.report);
  });
}
