import { existsSync } from "node:fs";
import { reference } from "../../support/workspace";
import { demoCase, findingCases, hardCases, problemsOf, tourCase, type Case } from "./cases";
import { toolchainOf } from "./toolchain";
import { testWith } from "./tools";

const SHOWN_CHARACTERS = 6000;

const isAbsentReference = (path: string) => path.startsWith(reference("")) && !existsSync(path);

export function standardCases(): Case[] {
  return [demoCase(), tourCase(), ...hardCases(), ...findingCases()];
}

/** Declares a test for each case. The first of them to run generates and checks the whole batch. */
export function checkCases(target: string, cases: Case[], flags: string[] = []) {
  // NEXT_CASES=tour narrows the batch itself, which jest's -t cannot.
  const wanted = cases.filter(({ name }) => new RegExp(process.env.NEXT_CASES ?? "").test(name));
  const present = wanted.filter(({ sources = [] }) => !sources.some(isAbsentReference));
  let problems: string[] | undefined;
  for (const schema of wanted) {
    const name = `${[target, ...flags].join(" ")}: ${schema.name} passes the check`;
    const body = () => {
      const problem = (problems ??= problemsOf(target, present, flags))[present.indexOf(schema)];
      if (problem !== "") throw new Error(problem.slice(0, SHOWN_CHARACTERS));
    };
    if (present.includes(schema)) testWith(toolchainOf(target).tools, name, body);
    else test.skip(`${name} [needs the reference files]`, body);
  }
}

export function standardChecks(target: string, flags: string[] = []) {
  checkCases(target, standardCases(), flags);
}
