import { nearest, type Report } from "../diagnostics";
import { generalKeys, type MapEntry, type Placeholders } from "../target";
import type { Setup } from "./setup";

const PLACEHOLDER = /%([A-Za-z](?:\d|\.\w+)?)%/g;
const READS_A_FAMILY = /\b(?:mapped|mapText|byForm|byType)\s+"([^"]+)"/g;
const READS_A_KEY = /@map\.(?:\[([^\]]+)\]|([\w-]+))|@map\s+"([^"]+)"/g;
const READS_ANY_KEY = /@map(?!\.|\s+")|\b(?:mapped|mapText|byForm|byType)\s+[^"\s]/;

let known: Map<string, Placeholders> | undefined;

/** As `generalKeys` spells it. */
function shapeOf(key: string): string {
  return key
    .replace(/\(.*/s, "()")
    .replace(/^box\w+\(\)$/, "box()")
    .replace(/^(derived\.\w+\.).+/, "$1");
}

/** Warns of the keys that a user has set and nothing reads, and of placeholders that nothing fills. */
export function warnOfUnusedKeys({ options: { lang }, target: { map }, builtins, user }: Setup, report: Report): void {
  if (user.map.length === 0) return;
  const general = (known ??= generalKeys());
  const builtinKeys = builtins.flatMap((builtin) => builtin.map.map(({ key }) => shapeOf(key)));
  const ownText = user.templates
    .flat()
    .map(({ source }) => source.text)
    .join("\n");
  const allText = [ownText, ...builtins.flatMap(({ files }) => files.map(({ source }) => source.text))].join("\n");
  const keysIn = (text: string): string[] => [...text.matchAll(READS_A_KEY)].map(([, a, b, c]) => (a ?? b ?? c)!);
  const [ownKeys, readKeys] = [keysIn(ownText), keysIn(allText)];
  const families = [...new Set([...allText.matchAll(READS_A_FAMILY)].map(([, family]) => family!))];

  function isRead({ key }: MapEntry): boolean {
    const shape = shapeOf(key);
    if (general.has(shape) || builtinKeys.includes(shape) || readKeys.includes(key) || map.asked.has(key)) return true;
    if (user.map.some(({ when }) => when?.key === key)) return true;
    const isInFamily = (family: string): boolean =>
      key === family || (/^[.(]/.test(key.slice(family.length)) && key.startsWith(family));
    if (families.some((family) => !general.has(family) && isInFamily(family))) return true;
    return READS_ANY_KEY.test(ownText) && !suggestionFor(key);
  }

  function suggestionFor(key: string): string | undefined {
    const [shape, subject = ""] = [shapeOf(key), /\(.*/s.exec(key)?.[0]];
    const found = nearest(shape, [...builtinKeys, ...map.options.keys(), ...readKeys, ...families, ...general.keys()]);
    return found?.replace(/\(\)$/, () => subject || "(…)").replace(/\.$/, () => key.slice(key.lastIndexOf(".")));
  }

  for (const entry of user.map) {
    const { key, value, pos } = entry;
    if (!isRead(entry)) report("unknown-map-key", pos, { lang, key, suggestion: suggestionFor(key) });
    const filled = general.get(shapeOf(key));
    if (!filled || ownKeys.includes(key)) continue;
    // `mapped` fills `%X%` in the families that it is asked for.
    const isFilled = (name: string): boolean =>
      filled.includes(name) || (name === "X" && /^(zero|literal)\b/.test(key));
    for (const [, name = ""] of value.matchAll(PLACEHOLDER)) {
      const isProse = /^[a-z]/.test(name) && !filled.includes(name.toUpperCase());
      if (!isFilled(name) && !isProse) report("unknown-placeholder", pos, { lang, key, name, filled });
    }
  }
}
