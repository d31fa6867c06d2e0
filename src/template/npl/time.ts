import { badArgument } from "../helpers/helper";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** Go's layouts spell one moment, 2006-01-02 15:04:05 -0700, in the wanted form. */
const ELEMENT =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|_2(?!006)|002|0[1-6]|15|[1-5]|PM|pm|[-Z]07(?::00|00)?|[.,](?:0+|9+)(?!\d))/;

const padded = (value: number, width = 2): string => String(value).padStart(width, "0");

/** A moment with Go's properties. `Format` and the others that take an argument are in fields.ts. */
export class Time {
  readonly #milliseconds: number;
  readonly #nanoseconds: number;
  readonly #offset: number;
  readonly #zone: string;

  /** `offset` is in minutes east of UTC. */
  constructor(seconds: number, nanoseconds = 0, offset = 0, zone = offset === 0 ? "UTC" : "") {
    [this.#milliseconds, this.#nanoseconds, this.#offset, this.#zone] = [seconds * 1000, nanoseconds, offset, zone];
    const local = this.#local;
    Object.assign(this, {
      ...{ Year: local.getUTCFullYear(), Month: MONTHS[local.getUTCMonth()], Day: local.getUTCDate() },
      ...{ Hour: local.getUTCHours(), Minute: local.getUTCMinutes(), Second: local.getUTCSeconds() },
      ...{ Weekday: DAYS[local.getUTCDay()], YearDay: this.#yearDay, Nanosecond: nanoseconds },
      ...{ Unix: seconds, UnixMilli: seconds * 1000 + Math.floor(nanoseconds / 1e6) },
    });
  }

  get UTC(): Time {
    return new Time(this.#milliseconds / 1000, this.#nanoseconds);
  }

  get #local(): Date {
    return new Date(this.#milliseconds + this.#offset * 60_000);
  }

  get #yearDay(): number {
    const start = new Date(0).setUTCFullYear(this.#local.getUTCFullYear());
    return Math.floor((this.#local.getTime() - start) / 86_400_000) + 1;
  }

  format(layout: string): string {
    return layout
      .split(ELEMENT)
      .map((part, index) => (index % 2 === 0 ? part : this.#element(part)))
      .join("");
  }

  toString(): string {
    return this.format("2006-01-02 15:04:05.999999999 -0700 MST");
  }

  #element(element: string): string {
    const local = this.#local;
    const [month, day, hour] = [local.getUTCMonth(), local.getUTCDate(), local.getUTCHours()];
    if (/^[.,]/.test(element)) {
      const fraction = element[0] + padded(this.#nanoseconds, 9).slice(0, element.length - 1);
      return element[1] === "9" ? fraction.replace(/[.,]?0*$/, "") : fraction;
    }
    if (/^[-Z]07/.test(element)) {
      const size = Math.abs(this.#offset);
      const digits = element
        .slice(1)
        .replace(/07|00/g, (part) => padded(part === "07" ? Math.floor(size / 60) : size % 60));
      return element[0] === "Z" && size === 0 ? "Z" : (this.#offset < 0 ? "-" : "+") + digits;
    }
    if (element === "MST") return this.#zone || this.#element("-0700");
    if (element.startsWith("Jan")) return MONTHS[month]!.slice(0, element === "Jan" ? 3 : undefined);
    if (element.startsWith("Mon")) return DAYS[local.getUTCDay()]!.slice(0, element === "Mon" ? 3 : undefined);
    if (element === "PM" || element === "pm") return hour < 12 ? element.replace("P", "A").replace("p", "a") : element;
    if (element === "_2") return String(day).padStart(2);
    const year = local.getUTCFullYear();
    const own: Record<string, number> = { 2006: year, 15: hour, "002": this.#yearDay };
    const byDigit = [month + 1, day, hour % 12 || 12, local.getUTCMinutes(), local.getUTCSeconds(), year % 100];
    return padded(own[element] ?? byDigit[Number(element) - 1]!, element.length);
  }
}

function patternOf(element: string): string {
  if (element.startsWith("Jan") || element.startsWith("Mon")) return element.length === 3 ? "[a-z]{3}" : "[a-z]+";
  if (/^[.,]/.test(element)) return element[1] === "9" ? "(?:[.,]\\d+)?" : `[.,]\\d{${element.length - 1}}`;
  if (/^[-Z]07/.test(element)) return `${element[0] === "Z" ? "Z|" : ""}[-+]${element.slice(1).replace(/\d/g, "\\d")}`;
  if (/^[a-z]/i.test(element)) return element === "MST" ? "[a-z]{3,5}" : "[ap]m";
  return ["1", "2", "3", "4", "5", "15", "_2"].includes(element) ? " ?\\d\\d?" : `\\d{${element.length}}`;
}

export function parseTime(layout: string, text: string): Time {
  const refuse = (): never => badArgument("parseTime", `a time like ${JSON.stringify(layout)}`, text);
  // Seconds may have a fraction that the layout does not show.
  const parts = layout.replace(/(?<=:05)(?![.,][09])/, ".9").split(ELEMENT);
  const pattern = parts.map((part, index) => (index % 2 === 0 ? part.replace(/\W/g, "\\$&") : `(${patternOf(part)})`));
  const found = new RegExp(`^${pattern.join("")}$`, "i").exec(text) ?? refuse();
  const read = (wanted: RegExp): string | undefined => {
    const index = parts.findIndex((part, at) => at % 2 === 1 && wanted.test(part));
    return index < 0 ? undefined : found[(index + 1) / 2];
  };
  const number = (wanted: RegExp, otherwise: number): number => Number(read(wanted) ?? otherwise);

  const [shortYear, monthName, half] = [read(/^06$/), read(/^Jan/)?.toLowerCase(), read(/^pm$/i)?.toLowerCase()];
  const year = shortYear ? Number(shortYear) + (Number(shortYear) < 69 ? 2000 : 1900) : number(/^2006$/, 0);
  const month = monthName
    ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(monthName))
    : number(/^0?1$/, 1) - 1;
  const written = number(/^(15|0?3)$/, 0);
  const hour = half ? (written % 12) + (half === "pm" ? 12 : 0) : written;
  const [day, minute, second] = [number(/^[0_]?2$|^002$/, 1), number(/^0?4$/, 0), number(/^0?5$/, 0)];
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  const isInRange = read(/^002$/) ? date.getUTCFullYear() === year : date.getUTCMonth() === month;
  if (!isInRange || written > (half ? 12 : 23) || minute > 59 || second > 59) refuse();

  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(read(/^[-Z]07/) ?? "") ?? [];
  const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const nanoseconds = Number((read(/^[.,]/) ?? "").slice(1, 10).padEnd(9, "0"));
  return new Time(
    date.getTime() / 1000 + hour * 3600 + (minute - offset) * 60 + second,
    nanoseconds,
    offset,
    read(/^MST$/),
  );
}

/** SOURCE_DATE_EPOCH makes a build that prints the time repeatable. */
export function now(): Time {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  if (fixed)
    return /^\d{1,11}$/.test(fixed)
      ? new Time(Number(fixed))
      : badArgument("now", "SOURCE_DATE_EPOCH as a count of seconds", fixed);
  const date = new Date();
  return new Time(Math.floor(date.getTime() / 1000), date.getMilliseconds() * 1e6, -date.getTimezoneOffset() || 0);
}
