import { badArgument, countArgument, type Hash, type Helpers } from "./helper";
import { plain } from "../values";

const group = (choices: string[]): string => (choices.length === 1 ? choices[0]! : `(?:${choices.join("|")})`);
const digits = (least: number, most: number): string =>
  most === 0 ? "" : most === 1 && least === 1 ? "[0-9]" : `[0-9]{${least === most ? most : `${least},${most}`}}`;

/** Runs of digits from `low` to `high`, which are of one length. With `mayStop`, zeros at the end may be left out. */
function between(low: string, high: string, mayStop: boolean): string {
  const rest = (from: string, to: string): string => {
    if (/^0*$/.test(from) && /^9*$/.test(to)) return digits(mayStop ? 0 : from.length, from.length);
    const pattern = between(from, to, mayStop);
    return mayStop && /^0*$/.test(from) ? `(?:${pattern})?` : pattern;
  };
  const [first, last, lowRest, highRest] = [Number(low[0]), Number(high[0]), low.slice(1), high.slice(1)];
  const [zeros, nines] = ["0".repeat(lowRest.length), "9".repeat(lowRest.length)];
  if (first === last) return first + rest(lowRest, highRest);
  const [from, to] = [lowRest === zeros ? first : first + 1, highRest === nines ? last : last - 1];
  return group([
    ...(from > first ? [first + rest(lowRest, nines)] : []),
    ...(from <= to ? [(from === to ? from : `[${from}-${to}]`) + rest(zeros, nines)] : []),
    ...(to < last ? [last + rest(zeros, highRest)] : []),
  ]);
}

/** Without a sign, and without zeros in front. */
function naturals(low: bigint, high: bigint): string[] {
  const [shortest, longest] = [String(low).length, String(high).length];
  if (low > high) return [];
  if (shortest === longest) return [between(String(low), String(high), false)];
  return [
    between(String(low), "9".repeat(shortest), false),
    ...(longest - shortest > 1 ? [`[1-9]${digits(shortest, longest - 2)}`] : []),
    between(`1${"0".repeat(longest - 1)}`, String(high), false),
  ];
}

/** `low` and `high` count in units of the last of `places` decimals. */
function decimals(low: bigint, high: bigint, places: number): string[] {
  if (places === 0 || low > high) return naturals(low, high);
  const unit = 10n ** BigInt(places);
  const fraction = (from: bigint, to: bigint): string => {
    const pattern = `\\.${between(String(from).padStart(places, "0"), String(to).padStart(places, "0"), true)}`;
    return from === 0n ? `(?:${pattern})?` : pattern;
  };
  const [first, last] = [low / unit, high / unit];
  if (first === last) return [first + fraction(low % unit, high % unit)];
  const inner = naturals(first + 1n, last - 1n);
  return [
    first + fraction(low % unit, unit - 1n),
    ...(inner.length > 0 ? [group(inner) + fraction(0n, unit - 1n)] : []),
    last + fraction(0n, high % unit),
  ];
}

function rangePattern(this: Hash, least: unknown, greatest: unknown): string {
  const [min, max] = [least, greatest].map((value) => {
    const number = plain(value);
    return typeof number === "bigint" || Number.isInteger(number)
      ? BigInt(number as bigint)
      : badArgument("rangePattern", "an integer", value);
  }) as [bigint, bigint];
  const places = countArgument("rangePattern", this.places ?? 0);
  const negatives = decimals(max < 0n ? -max : 1n, -min, places);
  const choices = [
    ...decimals(min > 0n ? min : 0n, max, places),
    ...(negatives.length > 0 ? [`-${group(negatives)}`] : []),
  ];
  return choices.length > 0 ? group(choices) : "(?!)";
}

export const rangePatternHelpers: Helpers = { rangePattern: { arity: [2, 2], options: ["places"], run: rangePattern } };
