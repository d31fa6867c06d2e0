import { readdirSync } from "node:fs";
import { cell, compare, inRepository, next, printTable, ratio } from "./measure.mjs";

/** Prints each target's whole-process time and memory beside cpp's, and gives them by target. */
export function compareTargets(sources) {
  const langs = readdirSync(inRepository("builtin-maps"))
    .map((name) => name.replace(".map", ""))
    .filter((name) => name !== "base");
  const byTarget = compare(Object.fromEntries(langs.map((lang) => [lang, next(sources, lang)])), 3);
  printTable("Each target on 1,000 files", [
    ["target", "", "against cpp"],
    ...langs.map((lang) => [lang, cell(byTarget[lang]), ratio(byTarget[lang], byTarget.cpp)]),
  ]);
  return byTarget;
}
