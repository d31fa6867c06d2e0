import { readFileSync } from "node:fs";
import { writeFiles } from "../../support/workspace";
import { C_WARNINGS, complaintsOfHeaders } from "../support/headers";
import { oneByOne, type Toolchain } from "../support/toolchain";
import { complaintsOf, pathsIn, withScratch } from "../support/tools";

export const FLAGS = ["-std=c11", ...C_WARNINGS];

const STANDARD_HEADERS =
  `assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
  stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string threads time uchar wchar wctype`.split(/\s+/);

/** A compiler does not look into a macro until it is used. This also puts the output after every standard header. */
function complaintsOfMacros(folder: string) {
  const headers = pathsIn([folder], ".h");
  const macros = headers.flatMap((path) => readFileSync(path, "utf8").match(/(?<=^#define (?!NEXT_))\S+(?= )/gm) ?? []);
  const program = [
    ...STANDARD_HEADERS.map((name) => `#include <${name}.h>`),
    ...headers.map((path) => `#include "${path}"`),
    // Using what is deprecated rightly warns.
    '#pragma GCC diagnostic ignored "-Wdeprecated-declarations"',
    `int main(void) {\n${macros.map((name) => `(void)${name};\n`).join("")}}\n`,
  ];
  return withScratch((cwd) => {
    writeFiles(cwd, { "macros.c": program.join("\n") });
    return complaintsOf("gcc", [...FLAGS, "-I", folder, "-fsyntax-only", "macros.c"], { cwd });
  });
}

export const toolchain: Toolchain = {
  tools: ["gcc"],
  ending: ".h",
  check: (folders) =>
    oneByOne(folders, (folder) => complaintsOfHeaders([folder], "gcc", FLAGS, ".c") || complaintsOfMacros(folder)),
};
