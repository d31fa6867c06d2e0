import { fail, nearest } from "../diagnostics";
import type { MapEntry, MapOption } from "./map-file";
import { parsePattern } from "./word-list";

/** One `family(subject)=value` line. A subject in slashes is a pattern. */
export interface Rule {
  subject: string;
  pattern: RegExp | undefined;
  value: string;
}

/** A target's maps, merged. */
export class TargetMap {
  readonly options = new Map<string, MapOption>();
  /** The keys that anything has looked for, found or not. */
  readonly asked = new Set<string>();
  readonly #entries: Map<string, MapEntry>;
  readonly #families = new Map<string, { rules: Rule[]; patterns: Rule[]; exact: Map<string, string> }>();

  /** Later entries win. */
  constructor(
    readonly lang: string,
    entries: MapEntry[],
  ) {
    const settings = merge(entries.filter((entry) => !entry.when));
    const holds = ({ when }: MapEntry): boolean =>
      !when || choices(settings.get(when.key)?.value ?? "").includes(when.value);
    this.#entries = merge(entries.filter(holds));
    for (const { key, option } of entries) if (option) this.options.set(key, option);
    for (const [key, option] of this.options) this.#checkOption(key, option);
    for (const entry of this.#entries.values()) this.#addRule(entry);
  }

  get(key: string): string | undefined {
    this.asked.add(key);
    return this.#entries.get(key)?.value;
  }

  /** The value of the first of the keys that is set. */
  first(...keys: string[]): string | undefined {
    for (const key of keys) {
      const value = this.get(key);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  isOn(key: string): boolean {
    return this.get(key) === "true";
  }

  /** Whether an option has a value, alone or among several. */
  has(key: string, value: string): boolean {
    return choices(this.get(key) ?? "").includes(value);
  }

  entry(key: string): MapEntry | undefined {
    return this.#entries.get(key);
  }

  keys(): string[] {
    return [...this.#entries.keys()];
  }

  rules(family: string): readonly Rule[] {
    return this.#families.get(family)?.rules ?? [];
  }

  /** The value of `family(subject)`, or else of the last pattern in the family that matches. */
  lookup(family: string, subject: string): string | undefined {
    const found = this.#families.get(family);
    if (!found) return undefined;
    return found.exact.get(subject) ?? found.patterns.findLast((rule) => rule.pattern!.test(subject))?.value;
  }

  /** One level of indentation. */
  get indent(): string {
    const setting = this.get("indent") ?? "4";
    if (setting === "tab") return "\t";
    if (/^\d{1,2}$/.test(setting)) return " ".repeat(Number(setting));
    return this.reject("indent", setting, ["tab", "a count of spaces"]);
  }

  reject(key: string, value: string, allowed: string[]): never {
    const details = { lang: this.lang, key, value, allowed, suggestion: nearest(value, allowed) };
    return fail("bad-map-value", this.#entries.get(key)?.pos, details);
  }

  #checkOption(key: string, { allowed, several }: MapOption): void {
    const value = this.#entries.get(key)?.value ?? "";
    const wrong = (several ? choices(value) : [value]).find((choice) => !allowed.includes(choice));
    if (allowed.length > 0 && wrong !== undefined) this.reject(key, wrong, allowed);
  }

  #addRule({ key, value, pos }: MapEntry): void {
    const [, family, subject] = /^([^(]+)\((.*)\)$/s.exec(key) ?? [];
    if (!family || subject === undefined) return;
    const found = this.#families.get(family) ?? { rules: [], patterns: [], exact: new Map<string, string>() };
    const rule: Rule = { subject, pattern: parsePattern(subject, pos), value };
    found.rules.push(rule);
    if (rule.pattern) found.patterns.push(rule);
    else found.exact.set(subject, value);
    this.#families.set(family, found);
  }
}

function choices(value: string): string[] {
  return value.split(",").map((choice) => choice.trim());
}

function merge(entries: MapEntry[]): Map<string, MapEntry> {
  const merged = new Map<string, MapEntry>();
  for (const entry of entries) {
    const before = entry.appends ? merged.get(entry.key) : undefined;
    merged.set(entry.key, before ? { ...entry, value: `${before.value} ${entry.value}` } : entry);
  }
  return merged;
}
