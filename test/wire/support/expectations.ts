import { isSameJson, jsonText } from "../reference/json";
import type { Json } from "../reference/shapes";
import type { Ask, Reply, Request } from "./program";

export interface Expectation {
  wanted: string;
  accepts(reply: Reply): boolean;
}

export type Exchange = [Request, Expectation];

const KINDS = "truncated|invalid|range|unknown|duplicate|missing|limit|mismatch";

export const packed = (hex: string) => hex.replaceAll(" ", "");

export const text = (wanted: string): Expectation => ({
  wanted,
  accepts: (reply) => "ok" in reply && reply.ok === wanted,
});

export const success: Expectation = { wanted: "a value", accepts: (reply) => "ok" in reply };

export const json = (expected: Json): Expectation => ({
  wanted: jsonText(expected),
  accepts: (reply) => "ok" in reply && isSameJson(JSON.parse(reply.ok), expected),
});

/** `kinds` have `|` between them, and `*` in the path is any text. */
export function error(kinds = KINDS, path = "*"): Expectation {
  const pattern = new RegExp(`^${path.replace(/[.$[\]]/g, "\\$&").replaceAll("*", ".*")}$`, "s");
  return {
    wanted: `error ${kinds} at "${path}"`,
    accepts: (reply) => "kind" in reply && kinds.split("|").includes(reply.kind) && pattern.test(reply.path),
  };
}

const spelt = (reply: Reply) => ("ok" in reply ? reply.ok : `error ${reply.kind} at "${reply.path}"`);

export const same = (expected: Reply): Expectation => ({
  wanted: spelt(expected),
  accepts: (reply) => spelt(reply) === spelt(expected),
});

export const either = (...choices: Expectation[]): Expectation => ({
  wanted: choices.map(({ wanted }) => wanted).join(", or "),
  accepts: (reply) => choices.some((choice) => choice.accepts(reply)),
});

const brief = (long: string) => (long.length > 500 ? `${long.slice(0, 500)}…` : long);

/** Shows the shortest of the exchanges that go wrong. */
export function expectReplies(ask: Ask, exchanges: Exchange[], describe: (type: string) => string, megabytes?: number) {
  expect(exchanges.length).toBeGreaterThan(0);
  const requests = exchanges.map(([request]) => request);
  const faults = ask(requests, megabytes).flatMap((reply, index) => {
    const [[operation, type, input], { wanted, accepts }] = exchanges[index];
    if (accepts(reply)) return [];
    return `${operation} ${describe(type)} ${brief(input)}\n  wanted ${brief(wanted)}\n  found  ${brief(spelt(reply))}`;
  });
  const shown = faults.sort((a, b) => a.length - b.length).slice(0, 15);
  if (faults.length > 0) throw new Error(`${faults.length} of ${exchanges.length} are wrong:\n${shown.join("\n")}`);
}

/** The error that the last cell of a bad row names. */
export function fault(type: string, cell: string) {
  const [kinds, path = ""] = cell.split(" ");
  return error(kinds, type[0] === "=" ? path : `v${path}`);
}
