import {
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type ScalarEvent,
} from "js-yaml";
import { fail, type Source, type Span } from "../diagnostics";
import { refuseFalseSpaces, refuseUnquoted } from "./yaml-slips";

/** YAML or JSON with its places. Every scalar stays text, so that `1.10` is not `1.1`. */
export type YamlNode =
  | { kind: "null"; pos: Span }
  | { kind: "text"; pos: Span; text: string }
  | { kind: "list"; pos: Span; items: YamlNode[] }
  | { kind: "map"; pos: Span; entries: YamlEntry[] };

export interface YamlEntry {
  key: string;
  /** Of the key. */
  pos: Span;
  value: YamlNode;
}

export function parseYaml(source: Source): YamlNode {
  const events = eventsOf(source);
  const anchors = new Map<string, YamlNode>();
  let next = 1;
  let lastPlace = source.span(0);
  const reject = (pos: Span, reason: string): never => fail("project-syntax", pos, { reason });

  function until<T>(read: () => T): T[] {
    const items: T[] = [];
    while (events[next]!.type !== EVENT_ID.POP) items.push(read());
    next++;
    return items;
  }

  function readEntries(): YamlEntry[] {
    const seen = new Set<string>();
    const entries = until((): YamlEntry => {
      const key = readNode();
      if (key.kind !== "text") return reject(key.pos, "a key must be text");
      if (seen.has(key.text)) reject(key.pos, `the key \`${key.text}\` stands here twice`);
      seen.add(key.text);
      return { key: key.text, pos: key.pos, value: readNode() };
    });
    return entries.flatMap((entry) =>
      entry.key === "<<" && entry.value.kind === "map"
        ? entry.value.entries.filter(({ key }) => !seen.has(key))
        : entry,
    );
  }

  function readNode(): YamlNode {
    const event = events[next++]!;
    if (event.type === EVENT_ID.DOCUMENT || event.type === EVENT_ID.POP) return { kind: "null", pos: lastPlace };
    const anchor = event.anchorStart < 0 ? undefined : source.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      if (!anchors.has(anchor!) && anchor!.includes("%")) refuseUnquoted(source, event.anchorStart, () => true);
      return anchors.get(anchor!) ?? reject(source.span(event.anchorStart, event.anchorEnd), "no anchor has this name");
    }
    let node: YamlNode;
    if (event.type === EVENT_ID.SCALAR) {
      if (event.valueStart >= 0) lastPlace = source.span(event.valueStart, event.valueEnd);
      const text = getScalarValue(source.text, event);
      const isNull = event.style === SCALAR_STYLE.PLAIN && /^(|~|null)$/.test(text);
      // YAML takes `&%T%` for an anchor, and leaves no value.
      if (isNull && anchor?.includes("%")) refuseUnquoted(source, event.anchorStart, () => true);
      node = isNull ? { kind: "null", pos: lastPlace } : { kind: "text", pos: lastPlace, text };
    } else if (event.type === EVENT_ID.SEQUENCE) {
      node = { kind: "list", pos: source.span(event.start), items: until(readNode) };
    } else node = { kind: "map", pos: source.span(event.start), entries: readEntries() };
    if (anchor !== undefined) anchors.set(anchor, node);
    return node;
  }

  const root = events.length === 0 ? ({ kind: "null", pos: lastPlace } as const) : readNode();
  if (events.slice(next).some((event) => event.type === EVENT_ID.SCALAR && event.valueStart >= 0)) {
    reject(lastPlace, "a second document starts after this");
  }
  return root;
}

function eventsOf(source: Source): Event[] {
  const events = tryParsing(source.text);
  refuseFalseSpaces(source, (text) => shapeOf(tryParsing(text)));
  if (Array.isArray(events)) return events;
  const offset = Math.min(offsetOf(events), source.text.length);
  if (source.text.startsWith("```", offset)) {
    fail("project-syntax", source.span(offset, offset + 3), {
      reason: "this is a fence of Markdown",
      hint: "remove the line",
    });
  }
  refuseUnquoted(source, offset, (text, lineEnd) => {
    const again = tryParsing(text);
    return Array.isArray(again) || offsetOf(again) > lineEnd;
  });
  const hint = /escape|hexadecimal/.test(events.reason) ? "in double quotes, write `\\\\` or `/` for `\\`" : undefined;
  fail("project-syntax", source.span(offset), { reason: events.reason, hint });
}

function tryParsing(text: string): Event[] | YAMLException {
  try {
    return parseEvents(text, {});
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

function offsetOf(error: YAMLException): number {
  return error.mark?.position ?? 0;
}

/** Two readings of one text have the same shape if the same stretches of it are their values. An error has none. */
function shapeOf(events: Event[] | YAMLException): string | undefined {
  if (!Array.isArray(events)) return undefined;
  const isPlain = (event: Event): event is ScalarEvent =>
    event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  return events.map((event) => (isPlain(event) ? `${event.valueStart}-${event.valueEnd}` : event.type)).join();
}
