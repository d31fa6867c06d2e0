import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "..";
import { fixture, writeFiles } from "../../support/workspace";
import { outputOf } from "../../targets/support";

const streamOf = (name: string) =>
  `\t"${name}": func(steps string) string { return stream[probe.${name}](steps, new(probe.${name}Encoder), new(probe.${name}Decoder), func(v *probe.${name}) { v.Small = 8 }) },\n`;

export const driver: Driver = {
  tools: ["go"],
  cannotHold: ["octet", "negative", "fraction", "wide", "tally", "single", "pair", "span"],
  build({ home, types }) {
    const table = `package main

import "example.com/check/case/gen/probe"

var types = map[string]func() any{
${types.map(({ name }) => `\t"${name}": func() any { return new(probe.${name}) },\n`).join("")}}

var frugal = map[string]func(bool, string, int64) (any, error){
${types
  .map(
    ({ name }) =>
      `\t"${name}": func(j bool, s string, n int64) (any, error) { return within(probe.CodecOf${name}(), j, s, n) },\n`,
  )
  .join("")}}

var streams = map[string]func(string) string{
${types.map(({ name, stream }) => (stream ? streamOf(name) : "")).join("")}}
`;
    writeFiles(home, { "main.go": readFileSync(fixture("programs/wire.go"), "utf8"), "types.go": table });
    // The runtime works with addresses, which this checks as the program runs.
    outputOf("go", ["build", "-gcflags=example.com/check/...=-d=checkptr", "-o", "driver", "."], {
      cwd: home,
      env: { GOWORK: "off" },
    });
    return { command: join(home, "driver") };
  },
};
