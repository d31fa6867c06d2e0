import { existsSync } from "node:fs";
import { reference } from "../../support/workspace";
import { demoCase, findingCases, hardCases, problemsOf, tourCase, type Case } from "./cases";
import { randomCase, type RandomOptions } from "./random";
import { reservedCases } from "./reserved";
import { toolchainOf } from "./toolchain";
import { testWith } from "./tools";

const SHOWN_CHARACTERS = 6000;

const isAbsentReference = (path: string) => path.startsWith(reference("")) && !existsSync(path);

export const fixedCases = (): Case[] => [demoCase(), tourCase(), ...hardCases(), ...findingCases()];

export function randomCases(target: string, options: RandomOptions = {}, count = 8): Case[] {
  return Array.from({ length: count }, (_, index) => randomCase(target, index + 1, options));
}

export function standardCases(target: string): Case[] {
  return [...fixedCases(), ...reservedCases(target), ...randomCases(target)];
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
  checkCases(target, standardCases(target), flags);
}
