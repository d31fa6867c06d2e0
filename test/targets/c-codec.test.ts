import { join } from "node:path";
import { generateFrom } from "../support/render";
import { fixture, next, workspace } from "../support/workspace";
import { checkCases, hardCases, outputOf, randomCases, testWith, tourCase } from "./support";
import { FLAGS } from "./toolchains/c";

const SHARED = {
  name: "two packages with one prefix, and the codec's own names",
  files: {
    "a.next": '@next(c_package="both_") package a; @open union U { unrecognized; bool form; } const UUnrecognized = 1;',
    "b.next": '@next(c_package="both_") package b; struct Tick { @next(delta) uint8 value; } struct TickEncoder;',
    "next.next": "const Ok = 1; enum Error { Range; } struct Arena;",
  },
};

const evolving = { name: "evolving", sources: [fixture("evolving.next")] };
checkCases(
  "c",
  [tourCase(), ...hardCases(), evolving, SHARED, ...randomCases("c", { codecs: true }, 4)],
  ["-M", "c.codec=binary"],
);

const SCHEMA = String.raw`
struct Names { set<string> all; }
@open struct Note { @next(default="a\x00\\000") string text @1; }`;

const PROGRAM = String.raw`#include <stdio.h>
#include "one/shop.h"
#include "two/store.h"
int main(void) {
    const char *all[] = {"b", "a\300\200", NULL, "a\1"};
    shop_Names names = {{all, 4}};
    store_Names theirs;
    store_Note note;
    uint8_t bytes[16];
    char memory[64];
    next_arena arena = {memory, 8, 0};
    next_error error;
    size_t size;
    printf("%d", shop_Names_encode(&names, bytes, sizeof bytes, &size, NULL));
    for (size_t at = 0; at < size; ++at) printf(" %x", bytes[at]);
    printf("|%s", next_status_name(store_Names_decode(&theirs, bytes, size, &arena, &error)));
    printf(" %s %s|", error.path, error.reason);
    arena.size = sizeof memory;
    printf("%d", store_Names_decode(&theirs, bytes, size, &arena, NULL));
    printf("%d|", strcmp(theirs.all.items[1], all[1]));
    all[3] = "b";
    printf("%s", next_status_name(shop_Names_encoded_size(&names, &size, &error)));
    printf(" %s|%d", error.path, store_Note_decode(&note, (const uint8_t *)"", 1, NULL, NULL));
    printf("%d%d", strcmp(note.text, "a\300\200\\000"), strcmp(note.text, store_Note_defaults.text));
}`;

testWith(["gcc"], "two trees live in one program, keys need no order, and a string keeps its NUL", () => {
  const cwd = workspace({ "shop.next": SCHEMA, "store.next": SCHEMA, "main.c": PROGRAM });
  expect(next(["-O", "c=one", "-M", "c.codec=binary", "shop.next"], { cwd }).status).toBe(0);
  expect(next(["-O", "c=two", "-M", "c.codec=binary", "store.next"], { cwd }).status).toBe(0);
  outputOf("gcc", [...FLAGS, "-O2", "main.c", "-o", "main"], { cwd });
  expect(outputOf(join(cwd, "main"), [])).toBe(
    "0 4 0 2 61 0 2 61 1 1 62|limit all the arena is too small|00|duplicate all[3]|000",
  );
});

test("a mapping that the codec would misread is an error", () => {
  const mapping = { codec: "binary", vector: "void*" };
  expect(generateFrom({ "p.next": "struct S { vector<int> v; }" }, { lang: "c", mapping }).problems).toMatchObject([
    { message: "the C codec cannot hold `vector` as `void*`" },
  ]);
});

test("a struct without a codec gets a warning, and the wrappers of its collections none", () => {
  const files = { "p.next": "struct S { vector<any> v; }" };
  expect(generateFrom(files, { lang: "c", mapping: { codec: "binary" } }).problems).toMatchObject([
    { code: "no-codec", message: expect.stringContaining("`S` has no binary codec") },
  ]);
});
