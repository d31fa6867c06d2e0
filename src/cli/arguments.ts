import minimist from "minimist";
import { fail, nearest } from "../diagnostics";

export interface Flag {
  /** Without dashes. One letter, or a word. */
  name: string;
  alias?: string;
  /** How the help shows its value. A flag without one is a switch. */
  value?: string;
  help: string;
}

export function spell(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** The flags of a call, by name. Values stay text. */
export class FlagValues {
  constructor(private readonly values: ReadonlyMap<string, string[]>) {}

  get isEmpty(): boolean {
    return [...this.values.values()].every((given) => given.length === 0);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  /** Whether a switch is on. */
  has(name: string): boolean {
    return this.last(name) === "true";
  }
}

export function parseArguments(
  args: readonly string[],
  flags: readonly Flag[],
  helpCommand: string,
): { operands: string[]; flags: FlagValues } {
  const names = flags.map((flag) => flag.name);
  const parsed = minimist(normalize(args, flags, helpCommand), { string: ["_", ...names] });
  const values = names.map((name) => [name, [(parsed[name] as string | string[] | undefined) ?? []].flat()] as const);
  return { operands: parsed._, flags: new FlagValues(new Map(values)) };
}

/**
 * Spells every flag as `--name=value`. Left alone, minimist would read `-head` as four letters, `--no-imports` as a
 * negation, and a value that starts with a dash as the next flag.
 */
function normalize(args: readonly string[], flags: readonly Flag[], helpCommand: string): string[] {
  const find = (name: string): Flag | undefined => flags.find((flag) => flag.name === name || flag.alias === name);
  const normal: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index]!;
    if (arg === "--") return [...normal, ...args.slice(index)];
    if (!/^-./s.test(arg)) {
      normal.push(arg);
      continue;
    }
    const [, name = "", afterEquals] = /^--?([^=]*)(?:=(.*))?$/s.exec(arg)!;
    const whole = find(name);
    const letter = /^-([A-Z]|v\d)/.test(arg) ? find(arg[1]!) : undefined;
    const flag = whole ?? (letter?.value ? letter : rejectFlag(arg, name, flags, helpCommand));
    const attached = whole ? afterEquals : arg.slice(2);
    const value = attached ?? (flag.value ? args[++index] : "true");
    const isAnotherFlag = attached === undefined && value?.startsWith("-") && find(value.replace(/^--?/, ""));
    if (value === undefined || isAnotherFlag) {
      fail("bad-flag-value", undefined, { flag: spell(flag.name), expected: `a value: ${flag.value}` });
    }
    if (!flag.value && value !== "true" && value !== "false") {
      fail("bad-flag-value", undefined, { flag: spell(flag.name), expected: "no value", found: value });
    }
    normal.push(`--${flag.name}=${value}`);
  }
  return normal;
}

function rejectFlag(arg: string, name: string, flags: readonly Flag[], help: string): never {
  const names = flags.flatMap((flag) => (flag.alias ? [flag.name, flag.alias] : flag.name));
  const words = names.filter((each) => each.length > 1);
  // Every letter is one slip away from every other, so only its other case counts.
  const near =
    name.length === 1
      ? names.find((each) => each.toLowerCase() === name.toLowerCase())
      : (nearest(name, words) ?? words.find((word) => name !== "" && word.startsWith(name)));
  fail("unknown-flag", undefined, { flag: arg.split("=", 1)[0]!, nearest: near && spell(near), help });
}
