// What the editor says of helpers, properties and keys is read from the manual, so that it is written once.
import { readFileSync } from "node:fs";
import { installedPath } from "../load/installation";

export interface Entry {
  name: string;
  /** As the manual spells its use. */
  usage: string;
  doc: string;
}

const pages = new Map<string, string>();

/** The two cells of each row in a page's tables that have one of the headings. */
function rowsOf(page: string, ...headings: string[]): [string, string][] {
  if (!pages.has(page)) pages.set(page, readFileSync(installedPath(`docs/${page}.md`), "utf8"));
  return (pages.get(page)!.match(/(?:^\|.*\r?\n)+/gm) ?? []).flatMap((table) => {
    const rows = table.split(/\r?\n/).map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
    const cells = rows.map((row) => row.map((cell) => cell.trim().replace(/\[([^\]]*)\]\([\w./#-]*\)/g, "$1")));
    return headings.includes(cells[0]![0]!)
      ? cells.slice(2, -1).map(([a = "", b = ""]): [string, string] => [a, b])
      : [];
  });
}

function entriesOf(rows: [string, string][], nameIn: RegExp): Entry[] {
  return rows.flatMap(([first, doc]) =>
    [...first.matchAll(/`([^`]+)`/g)].flatMap(([, usage]) => {
      const name = nameIn.exec(usage!)?.[1];
      return name ? [{ name, usage: first, doc }] : [];
    }),
  );
}

/** Where the manual has a name twice, the row that tells more. */
function distinct(entries: Entry[]): Entry[] {
  return [
    ...new Map(entries.toSorted((a, b) => a.doc.length - b.doc.length).map((entry) => [entry.name, entry])).values(),
  ];
}

export function helpers(): Entry[] {
  const own = entriesOf(rowsOf("wire", "Helper"), /^(\w+)/);
  const general = entriesOf(rowsOf("template-reference", "Helper"), /^(\w+)/);
  return [...own, ...distinct(general).filter(({ name }) => !own.some((entry) => entry.name === name))];
}

/** What `{{#` can start. */
export function blockTags(): Entry[] {
  return distinct(entriesOf(rowsOf("template-reference", "Block"), /^\{\{#(\w+)/));
}

/** By the kind of object. The row `named` is for every declaration and member. */
export function properties(): Map<string, Entry[]> {
  const kinds = rowsOf("template-reference", "Object").map(([kind, text]): [string, Entry[]] => {
    // A remark in parentheses belongs to the name before it.
    const found = [...text.matchAll(/`(\w+)`(?: \(((?:[^()]|\([^()]*\))*)\))?/g)];
    return [kind, found.map(([, name, doc = ""]) => ({ name: name!, usage: `\`${name}\``, doc }))];
  });
  return new Map([...kinds, ["wire", entriesOf(rowsOf("wire", "Property of a `wire`"), /^(\w+)$/)]]);
}

/** A name may have a part in capitals, as `case.KIND`, which stands for any word. */
export function mapKeys(): Entry[] {
  return entriesOf(rowsOf("maps", "Key"), /^([\w.]+(?:\(|$))/);
}
