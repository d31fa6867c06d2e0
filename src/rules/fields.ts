import { nearest, type Report, type Span } from "../diagnostics";
import type { YamlEntry, YamlNode } from "../load/yaml";

/** The keys of one map in a rules file. What is absent, null or reported as wrong reads as nothing. */
export class Fields {
  readonly entries: YamlEntry[];
  readonly pos: Span;

  /** Without `keys`, any key will do. */
  constructor(
    node: YamlNode,
    name: string,
    keys: string[] | undefined,
    readonly report: Report,
  ) {
    this.pos = node.pos;
    this.entries = node.kind === "map" ? node.entries : [];
    if (node.kind !== "map" && node.kind !== "null") report("bad-rule", node, { key: name, expected: "a map" });
    for (const { key, pos } of this.entries) {
      if (keys?.includes(key) === false) report("unknown-rule-key", pos, { key, keys, suggestion: nearest(key, keys) });
    }
  }

  node(key: string): YamlNode | undefined {
    const node = this.entries.find((entry) => entry.key === key)?.value;
    return node?.kind === "null" ? undefined : node;
  }

  map(key: string, keys?: string[]): Fields {
    return new Fields(this.node(key) ?? { kind: "null", pos: this.pos }, key, keys, this.report);
  }

  list(key: string): YamlNode[] {
    const node = this.node(key);
    return node === undefined ? [] : node.kind === "list" ? node.items : [node];
  }

  text(key: string, isRequired = false): string | undefined {
    const node = this.node(key);
    if (node?.kind === "text") return node.text;
    if (node) this.report("bad-rule", node, { key, expected: "text (put it in quotes)" });
    else if (isRequired) this.report("bad-rule", this, { key, expected: "given here" });
    return undefined;
  }

  /** The place of a switch that is on. */
  switch(key: string): Span | undefined {
    const node = this.node(key);
    const word = node?.kind === "text" ? node.text.toLowerCase() : "";
    if (node && word !== "true" && word !== "false")
      this.report("bad-rule", node, { key, expected: "`true` or `false`" });
    return word === "true" ? this.entries.find((entry) => entry.key === key)!.pos : undefined;
  }
}
