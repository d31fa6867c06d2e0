import { fail } from "../diagnostics";
import { limitLength, limitText } from "./limits";
import { describe, type Printable } from "./text";
import { formatValue, VERBS, wholeNumber } from "./verbs";

const DIRECTIVE = /%([-+# 0]*)(\*|\d+)?(?:\.(\*|\d*))?(?:\[(\d+)\])?(.?)/gsu;

/** Go's `Sprintf`, but a format that does not suit its values is an error, where Go prints `%!d(string=a)`. */
export function sprintf(format: string, values: readonly Printable[]): string {
  let next = 0;
  let isIndexed = false;
  let length = 0;

  function take(directive: string): Printable {
    return values[next++] ?? invalid(`there is no value for \`${directive}\``, "write `%%` for a percent sign");
  }

  function size(text: string | undefined, directive: string): number | undefined {
    if (text === undefined) return undefined;
    const count = Number(text === "*" ? wholeNumber(take(directive)) : text);
    if (Number.isNaN(count)) invalid(`the \`*\` in \`${directive}\` needs an integer`);
    limitLength(Math.abs(count));
    return count;
  }

  function expand(directive: string, flags: string, ...[widthText, precisionText, index, verb]: Captures): string {
    if (verb === "%") return "%";
    if (!verb || !VERBS.includes(verb)) {
      invalid(`\`${directive}\` is not a verb`, `the verbs are ${[...VERBS, "%"].map((name) => `%${name}`).join(" ")}`);
    }
    const width = size(widthText, directive) ?? 0;
    const precision = size(precisionText, directive);
    if (index !== undefined) [next, isIndexed] = [Number(index) - 1, true];
    const value = take(directive);
    const text = formatValue(value, {
      verb,
      flags: width < 0 ? `${flags}-` : flags,
      width: Math.abs(width),
      precision: precision !== undefined && precision >= 0 ? precision : undefined,
    });
    if (text === undefined) invalid(`\`${directive}\` cannot print ${describe(value)}`, "`%v` prints any value");
    limitLength((length += text.length));
    return text;
  }

  const result = format.replace(DIRECTIVE, expand);
  const unused = values[next];
  if (unused !== undefined && !isIndexed) invalid(`the format has no verb for ${describe(unused)}`, "add a `%v`");
  return limitText(result);
}

type Captures = [width?: string, precision?: string, index?: string, verb?: string];

function invalid(problem: string, hint?: string): never {
  return fail("invalid-format", undefined, { problem, hint });
}
