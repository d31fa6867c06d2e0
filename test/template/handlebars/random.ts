import Handlebars from "handlebars";
import { Dice } from "../../../src/prove/random/dice";

// Handlebars compares contexts with `!=`, which needs each of them as a primitive.
const open = (entries: object) => Object.assign(Object.create(null), entries, { [Symbol.toPrimitive]: () => "object" });

/** Every object has the same names, so that any path suits any of them. */
function node(name: string, depth: number) {
  const below = (label: string) => node(name + label, depth - 1);
  return open({
    ...{ name, n: depth, zero: 0, yes: true, no: false, nil: null, text: "a<b\n c&", words: ["x", "y"], none: [] },
    table: open({ one: 1, two: "2" }),
    ...(depth > 0 ? { child: below("c"), kids: [below("1"), below("2")] } : { child: null, kids: [] }),
  });
}

export const DATA = node("r", 3);

export const HELPERS = {
  same(options) {
    return options.fn(this);
  },
  pick(test, options) {
    return test ? options.fn(this) : options.inverse(this);
  },
  // Named as a built-in helper is.
  list(items, options) {
    const step = (item, index) => {
      const data = Object.assign(Handlebars.createFrame(options.data), { index, mark: `m${index}` });
      return options.fn(item, { data, blockParams: [item, index] });
    };
    return (items ?? []).map(step).join(options.hash.by ?? "");
  },
  about: (options) => `${options.name}:${options.data.index}:${options.data.mark}:${options.hash.x ?? ""}`,
  get: (owner, key, options) => owner && options.lookupProperty(owner, key),
  own() {
    return `${this.name ?? ""}${this.extra ?? ""}`;
  },
  echo: (value) => value,
  raw: (value, options) => `${value ?? ""}(${options.fn()})`,
};

const SCALARS = [
  "name",
  "n",
  "zero",
  "yes",
  "no",
  "nil",
  "text",
  "words",
  "words.[1]",
  "words.length",
  "extra",
  "child.name",
];
const FRAME = [
  "@index",
  "@key",
  "@first",
  "@last",
  "@../index",
  "@../../index",
  "@../last",
  "@mark",
  "@../mark",
  "@root.name",
];
const TEXTS = ["a", " b ", "c\nd", "e\n  f", "\\{{g}}h", "{{! note }}i", "{{!-- {{j}} --}}k"];

interface Scope {
  depth: number;
  variables: string[];
  partials: string[];
  isPartial: boolean;
  /** Handlebars counts a partial's block as a step of `@../`. */
  isInPartialBlock?: boolean;
}

/** A template that keeps clear of the differences that the manual lists. */
export function randomTemplate(seed: number): string {
  const dice = new Dice(seed);
  let names = 0;

  const owner = ({ variables }: Scope) =>
    dice.pick(["", "", "", "this.", "./", "../", "../../", ...variables.map((name) => `${name}.`)]);
  const value = (scope: Scope) =>
    dice.pick([
      () => owner(scope) + dice.pick(SCALARS),
      () => owner(scope) + dice.pick(SCALARS),
      () => dice.pick(FRAME.filter((path) => !(scope.isPartial || scope.isInPartialBlock) || !path.includes("../"))),
      () => `(echo ${owner(scope)}name)`,
      () => `(lookup this "${dice.pick(["name", "extra"])}")`,
    ])();
  const tilde = () => (dice.chance(0.1) ? "~" : "");
  const tag = (content: string) => `{{${tilde()}${content}${tilde()}}}`;

  function block(opening: string, closing: string, inner: Scope, outer?: Scope) {
    const isTall = dice.chance(0.4);
    const framed = (content: string) => (isTall ? `\n${dice.pick(["", "  "])}{{${content}}}\n` : tag(content));
    const otherwise = outer && dice.chance(0.4) ? framed("else") + body(outer) : "";
    return `<${framed(opening)}${body(inner)}${otherwise}${framed(`/${closing}`)}>`;
  }

  function partial(scope: Scope, inner: Scope) {
    const name = `p${++names}`;
    const rest = { ...inner, partials: [...scope.partials, name] };
    return `${block(`#*inline "${name}"`, "inline", { ...inner, variables: [], isPartial: true })}${call(rest, name)}${body(rest)}`;
  }

  function call(scope: Scope, name: string) {
    const rest = dice.pick(["", "", " @root.child", ` extra=${value(scope)}`, ' @root name="given"']);
    return dice.pick([
      () => `<${tag(`> ${name}${rest}`)}>`,
      () => `<${tag(`> (echo "${name}")${rest}`)}>`,
      () => `<\n${dice.pick(["", "  "])}{{> ${name}${rest}}}\n>`,
      () => block(`#> ${name}${rest}`, name, { ...scope, depth: scope.depth + 1, isInPartialBlock: true }),
    ])();
  }

  function statement(scope: Scope): string {
    const inner = { ...scope, depth: scope.depth + 1 };
    const variable = `v${++names}`;
    const named = { ...inner, variables: [...scope.variables, variable] };
    const simple = [
      () => dice.pick(TEXTS),
      () => `[${tag(value(scope).replace(/^\((.*)\)$/, "$1"))}]`,
      () => `[${tag(value(scope).replace(/^\((.*)\)$/, "$1"))}]`,
      () => `[${tag(dice.pick([`about x=${value(scope)}`, 'get child "name"', "own"]))}]`,
      () => `[{{{{raw ${value(scope)}}}}}{{x}} {{{{y}}}}}{{{{/y}}}}{{{{/raw}}}}]`,
      () => `[{{#each ${dice.pick(["words", "table"])}}}{{@key}}{{this}}{{@../index}}{{../name}}{{/each}}]`,
      () => (scope.isPartial ? "<{{#if @partial-block}}{{> @partial-block}}{{/if}}>" : "-"),
    ];
    const section = (path: string) => block(`${dice.pick(["#", "#", "^"])}${path}`, path, inner);
    const nested = [
      () => block(`#if ${value(scope)}${dice.pick(["", " includeZero=true", " includeZero=no"])}`, "if", inner, inner),
      () => block(`#unless ${value(scope)}${dice.pick(["", " includeZero=true"])}`, "unless", inner, inner),
      () => `<{{#if no}}a{{else if ${value(scope)}}}${body(inner)}{{else with child}}{{name}}{{else}}z{{/if}}>`,
      () => block("#each kids", "each", inner, inner),
      () => block(`#each kids as |${variable}|`, "each", named, inner),
      () => block(`#with child as |${variable}|`, "with", named, inner),
      () => block("#same", "same", inner),
      () => block(`#pick ${value(scope)}`, "pick", inner, inner),
      () => block(`#list ${owner(scope)}kids by="," as |${variable}|`, "list", named),
      () => section(owner(scope) + dice.pick(["kids", "child", "yes", "no", "none"])),
      () => section(dice.pick([".", "this", "@first"])),
      () => block("#> absent", "absent", { ...inner, isInPartialBlock: true }),
      () => `<{{#if true}}${partial(scope, inner)}{{/if}}>`,
      () => (scope.partials.length > 0 ? call(scope, dice.pick(scope.partials)) : "-"),
    ];
    return dice.pick(scope.depth < 4 && dice.chance(0.55) ? nested : simple)();
  }

  const body = (scope: Scope) => `(${dice.many(1, 3, () => statement(scope)).join("")})`;
  const top: Scope = { depth: 0, variables: [], partials: [], isPartial: false };
  return `<${dice.chance(0.3) ? partial(top, top) : body(top)}{{#same}}{{/same}}>`;
}
