import { existsSync } from "node:fs";
import { reference } from "../../support/workspace";
import { demoCase, findingCases, hardCases, problemsOf, tourCase, type Case } from "./cases";
import type { RandomOptions } from "../../../src/prove/random";
import { randomCase } from "./random-cases";
import { reservedCases } from "./vocabulary";
import { toolchainOf } from "./toolchain";
import { testWith } from "./tools";

const SHOWN_CHARACTERS = 6000;

const lacksReference = ({ sources = [] }: Case) =>
  sources.some((path) => path.startsWith(reference("")) && !existsSync(path));

/** A test of one case. CI excuses a skip for want of the reference files, but not one for want of a tool. */
export function testCase(schema: Case, tools: string[], name: string, body: () => void) {
  if (lacksReference(schema)) test.skip(`${name} [needs the reference files]`, body);
  else testWith(tools, name, body);
}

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
  const present = wanted.filter((schema) => !lacksReference(schema));
  let problems: string[] | undefined;
  for (const schema of wanted) {
    const name = `${[target, ...flags].join(" ")}: ${schema.name} passes the check`;
    const body = () => {
      const problem = (problems ??= problemsOf(target, present, flags))[present.indexOf(schema)];
      if (problem !== "") throw new Error(problem.slice(0, SHOWN_CHARACTERS));
    };
    testCase(schema, toolchainOf(target).tools, name, body);
  }
}

export function standardChecks(target: string, flags: string[] = []) {
  checkCases(target, standardCases(target), flags);
}
