import type { Source } from "../../diagnostics";
import { parse } from "./npl.generated";
import { refuse, type Action, type Control, type Item } from "./syntax";

/** An action with what stands between it and its `else` or `end`. */
export type Node =
  | { kind: "text"; text: string }
  | (Exclude<Action, { kind: "comment" | "else" | "end" }> & { body: Node[]; otherwise: Node[] });

type Closer = Extract<Action, { kind: "else" | "end" }>;

const OPENERS = ["if", "with", "range", "define", "block"];
const ACTION_ADVICE =
  'an action is {{.Field}}, {{function argument…}} or {{value | function}}; {{"{{"}} prints two braces';

export function parseNpl(source: Source): Node[] {
  const items = trimmed(itemsOf(source));
  let next = 0;

  function list(): [Node[], Closer | undefined] {
    const nodes: Node[] = [];
    for (let item = items[next++]; item; item = items[next++]) {
      if (item.kind === "else" || item.kind === "end") return [nodes, item];
      if (item.kind === "text") nodes.push(item);
      else if (item.kind !== "comment")
        nodes.push({ ...item, ...(OPENERS.includes(item.kind) ? bodies(item) : { body: [], otherwise: [] }) });
    }
    return [nodes, undefined];
  }

  function closedList({ kind, at }: Action): [Node[], Closer] {
    const [nodes, closer] = list();
    return [nodes, closer ?? refuse(source, at, `this \`${kind}\` is never closed`, "add {{end}}")];
  }

  function bodies(opener: Action): { body: Node[]; otherwise: Node[] } {
    const [body, closer] = closedList(opener);
    if (closer.kind === "end") return { body, otherwise: [] };
    if (opener.kind === "define" || opener.kind === "block") return stray(closer);
    if (closer.chained) return { body, otherwise: [chained(opener, closer.chained)] };
    const [otherwise, last] = closedList(opener);
    return last.kind === "end" ? { body, otherwise } : stray(last);
  }

  function chained(opener: Action, link: Control): Node {
    if (link.kind === opener.kind) return { ...link, ...bodies(link) };
    const reason = `\`else ${link.kind}\` cannot follow \`${opener.kind}\``;
    return refuse(source, link.at, reason, `write {{else}}{{${link.kind} …}}, with an {{end}} of its own`);
  }

  function stray({ kind, at }: Closer): never {
    return refuse(
      source,
      at,
      `this \`${kind}\` belongs to nothing`,
      "remove it, or look for an {{end}} too many above",
    );
  }

  const [nodes, closer] = list();
  return closer ? stray(closer) : nodes;
}

function itemsOf(source: Source): Item[] {
  try {
    return parse(source.text);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const { location, expected, message } = error as Error & {
      location: { start: { offset: number } };
      expected: unknown;
    };
    const { text } = source;
    const at = location.start.offset;
    const open = text.lastIndexOf("{{", Math.max(0, at - 1));
    if (!expected) return refuse(source, at < text.length ? at : open, message, "close it");
    if (!text.includes("}}", open)) return refuse(source, open, "this action is never closed", "add }}");
    const found = /^(?:\}\}|\w+|.)/su.exec(text.slice(at, at + 40))?.[0] ?? "";
    return refuse(source, at, `an action cannot go on with \`${found}\` here`, ACTION_ADVICE);
  }
}

/** Applies `{{-` and `-}}`. */
function trimmed(items: Item[]): Item[] {
  return items.map((item, index) => {
    if (item.kind !== "text") return item;
    const [before, after] = [items[index - 1], items[index + 1]];
    let { text } = item;
    if (before?.kind !== "text" && before?.trimsAfter) text = text.replace(/^[ \t\r\n]+/, "");
    if (after?.kind !== "text" && after?.trimsBefore) text = text.replace(/(?<![ \t\r\n])[ \t\r\n]+$/, "");
    return { kind: "text", text };
  });
}
