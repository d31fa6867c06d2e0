import { DiagnosticError, nearest, type Report } from "../diagnostics";
import type { YamlNode } from "../load/yaml";
import { compileExpression } from "./expression";
import { Fields } from "./fields";
import { VALUE_TYPES } from "./types";
import type { AnnotationRule, ParameterRule, Rules, Subject, TypesRule, Validator } from "./types";

/** Each section's keys beside the common ones. A section inside another is named as its block. */
const SECTIONS: Record<Subject, string[]> = {
  package: [],
  import: [],
  const: ["types"],
  enum: ["member"],
  "enum.member": ["types", "value_required", "zero_required"],
  alias: [],
  struct: ["field"],
  "struct.field": [],
  union: ["variant"],
  "union.variant": [],
  interface: ["method"],
  "interface.method": ["parameter"],
  "interface.method.parameter": [],
};
const COMMON_KEYS = ["disabled", "validators", "annotations"];

/** What `context` can hold, and the keys of each. */
const SHARED = {
  annotations: ["name", "description", "validators", "parameters"],
  annotation_parameters: ["name", "description", "types", "type", "required", "validators"],
  validators: ["name", "message", "expression"],
};

export function readRules(root: YamlNode, env: Record<string, string>, report: Report): Rules {
  const subjects = Object.keys(SECTIONS) as Subject[];
  const top = new Fields(root, "the rules", [...subjects.filter((name) => !name.includes(".")), "context"], report);
  const reader = new RuleReader(top.map("context", Object.keys(SHARED)), env, report);
  const sections = new Map<string, Fields>([["", top]]);
  const rules: Rules = new Map();
  for (const subject of subjects) {
    const path = subject.split(".");
    const fields = sections.get(path.slice(0, -1).join("."))!.map(path.at(-1)!, [...COMMON_KEYS, ...SECTIONS[subject]]);
    sections.set(subject, fields);
    rules.set(subject, {
      disabled: fields.switch("disabled"),
      valueRequired: fields.switch("value_required"),
      zeroRequired: fields.switch("zero_required"),
      types: reader.types(fields),
      validators: reader.validators(fields),
      annotations: reader.annotations(fields),
    });
  }
  return rules;
}

class RuleReader {
  constructor(
    readonly context: Fields,
    readonly env: Record<string, string>,
    readonly report: Report,
  ) {}

  annotations(owner: Fields): AnnotationRule[] {
    return this.#items(owner, "annotations", "annotations").map((fields) => ({
      name: fields.text("name", true) ?? "",
      parameters: this.#items(fields, "parameters", "annotation_parameters").flatMap((one) => this.#parameter(one)),
      validators: this.validators(fields),
    }));
  }

  validators(owner: Fields): Validator[] {
    return this.#items(owner, "validators", "validators").flatMap((fields) => {
      const text = fields.text("expression", true);
      if (text === undefined) return [];
      const { pos } = fields.node("expression")!;
      const [name, message] = [fields.text("name") ?? "", fields.text("message") ?? ""];
      try {
        return { name, message, pos, run: compileExpression(text, pos, this.env) };
      } catch (error) {
        if (!(error instanceof DiagnosticError)) throw error;
        this.report("relayed", error.diagnostic.span, error.diagnostic);
        return [];
      }
    });
  }

  types(owner: Fields): TypesRule | undefined {
    const nodes = [...owner.list("types"), ...owner.list("type")];
    const names = nodes.flatMap((node) => {
      if (node.kind === "text" && VALUE_TYPES.includes(node.text)) return node.text;
      this.report("bad-rule", node, { key: "types", expected: `a list of ${VALUE_TYPES.join(", ")}` });
      return [];
    });
    return nodes[0] && { names, pos: nodes[0].pos };
  }

  #parameter(fields: Fields): ParameterRule[] {
    const name = fields.text("name", true) ?? "";
    const { pos } = fields.node("name") ?? fields;
    const rule = {
      name,
      pos,
      description: fields.text("description") ?? "",
      types: this.types(fields),
      required: fields.switch("required") !== undefined,
      validators: this.validators(fields),
    };
    try {
      return [{ ...rule, pattern: new RegExp(`^(?:${name})$`) }];
    } catch {
      this.report("bad-rule", pos, { key: "name", expected: "a name or a regular expression" });
      return [];
    }
  }

  /** A list whose items are written in place, or are ids of what `context` holds. */
  #items(owner: Fields, key: string, table: keyof typeof SHARED): Fields[] {
    const shared = this.context.map(table);
    return owner.list(key).flatMap((item) => {
      if (item.kind !== "text") return new Fields(item, key, SHARED[table], this.report);
      const ids = shared.entries.map((entry) => entry.key);
      if (ids.includes(item.text)) return shared.map(item.text, SHARED[table]);
      this.report("unknown-rule-id", item, { id: item.text, table, suggestion: nearest(item.text, ids) });
      return [];
    });
  }
}
