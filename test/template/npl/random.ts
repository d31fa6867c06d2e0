// Random Go templates over the data of render-templates.go. Expressions are typed, so that Go runs nearly all of them.

type Kind = "int" | "float" | "string" | "bool" | "ints" | "words" | "map" | "rows" | "row" | "root";

interface Scope {
  dot: Kind;
  variables: Record<string, Kind>;
  inRange: boolean;
}

const FIELDS: Partial<Record<Kind, Partial<Record<Kind, string[]>>>> = {
  root: {
    int: [".n", ".zero", ".big", ".m.z", ".m.A"],
    float: [".f"],
    string: [".s", ".empty"],
    bool: [".yes", ".no"],
    ints: [".ints", ".none"],
    words: [".words"],
    map: [".m", ".nothing"],
    rows: [".rows"],
  },
  row: { int: [".id"], string: [".name"], words: [".tags"] },
};

const LITERALS: Partial<Record<Kind, string[]>> = {
  int: ["0", "1", "-2", "+7", "0x1F", "0b101", "0o17", "017", "1_000", "'a'", "'\\n'", "'é'", "9007199254740995"],
  float: ["0.0", "1.5", "-.25", "2.", "1e3", "1e6", "1e21", "1.5e-7", "0x1p-2", "123456789.0"],
  string: [
    '""',
    '"a"',
    '"}}"',
    '"\\t\\"\\\\"',
    '"\\u00e9\\xc3\\xa9\\101"',
    "`r\\n\n`",
    '"😀"',
    '"\\uffee"',
    '"a=\'&/ ~*"',
  ],
  bool: ["true", "false"],
};

const ITEMS: Partial<Record<Kind, Kind>> = { ints: "int", words: "string", map: "int", rows: "row" };
const KINDS: Kind[] = ["int", "float", "string", "bool", "ints", "words", "map", "rows"];
const TEXTS = ["a", " ", "\n", " b \n\t", "}", "}} ", "{ ", "-", "é", "\n\n", "\u00a0"];
const VERBS: [Kind, string[]][] = [
  ["int", ["%d", "%5d", "%-4d|", "%03d", "%x", "%#X", "%b", "%+d", "%v"]],
  ["float", ["%f", "%.2f", "%8.3e", "%g", "%v"]],
  ["string", ["%s", "%q", "%6s", "%.2s", "%x", "%v"]],
  ["bool", ["%t", "%v"]],
  ["ints", ["%v"]],
  ["map", ["%v"]],
];

export function randomTemplate(seed: number): string {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const below = (count: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % count;
  };
  const pick = <T>(items: T[]): T => items[below(items.length)];
  const some = (most: number, make: () => string) => Array.from({ length: 1 + below(most) }, make);
  const action = (content: string) => `{{${pick(["", "", " ", "- ", "-\n"])}${content}${pick(["", "", " ", " -"])}}}`;
  const defined: string[] = [];
  let names = 0;

  function atom(kind: Kind, { dot, variables }: Scope): string {
    const starts = [["", dot], ...Object.entries(variables)] as [string, Kind][];
    const paths = starts.flatMap(([start, own]) => [
      ...(own === kind ? [start || "."] : []),
      ...(FIELDS[own]?.[kind] ?? []).map((path) => start + path),
    ]);
    return pick(paths.length > 0 && below(2) ? paths : [...paths, ...(LITERALS[kind] ?? [])]);
  }

  function operand(kind: Kind, scope: Scope, depth: number): string {
    return depth > 0 && below(3) === 0 ? `(${pipeline(kind, scope, depth - 1)})` : atom(kind, scope);
  }

  function pipeline(kind: Kind, scope: Scope, depth = 2): string {
    const of = (wanted: Kind) => operand(wanted, scope, depth);
    const anything = () => (below(10) === 0 ? pick(["$.missing", "$.missing.deeper", "nil"]) : of(pick(KINDS)));
    const call = (...words: string[]) =>
      below(3) === 0 && words.at(-1) !== "nil" ? `${words.at(-1)} | ${words.slice(0, -1).join(" ")}` : words.join(" ");
    const [ordered, [printed, verbs]] = [pick<Kind>(["int", "float", "string"]), pick(VERBS)];
    const own: Partial<Record<Kind, (() => string)[]>> = {
      int: [
        () => call("len", of(pick(["string", "ints", "map", "rows"]))),
        () => call("index", "$.ints", `${below(3)}`),
        () => call("index", "$.s", `${below(9)}`),
        () => call("index", "$.rows", `${below(2)}`, '"id"'),
        () => `(index $.rows ${below(2)}).id`,
      ],
      string: [
        () => call(pick(["print", "println", "html", "js", "urlquery"]), ...some(3, anything)),
        () => call("printf", `"<${pick(verbs)}%%>"`, of(printed)),
        () => call("slice", "$.s", pick(["0", "1", "3"]), ...(below(2) ? [pick(["3", "7"])] : [])),
      ],
      bool: [
        () => call("not", anything()),
        () => call(pick(["eq", "ne", "lt", "le", "gt", "ge"]), of(ordered), of(ordered)),
        () => call("eq", of(ordered), ...some(3, () => of(ordered))),
      ],
      ints: [() => call("slice", "$.ints", `${below(4)}`)],
    };
    const logic = () => call(pick(["and", "or"]), ...some(3, () => of(kind)));
    return pick([() => of(kind), logic, ...(own[kind] ?? [])])();
  }

  function body(outer: Scope, depth: number, changes: Partial<Scope> = {}): string {
    const scope = { ...outer, variables: { ...outer.variables }, ...changes };
    return some(5, () => statement(scope, depth)).join("");
  }

  function branch(word: string, outer: Scope, depth: number, before = ""): string {
    const kind = pick(KINDS);
    const name = below(4) === 0 ? pick(["$a", "$b"]) : undefined;
    const head = `${before}${word} ${name ? `${name} := ` : ""}${pipeline(kind, outer)}`;
    const scope = name ? { ...outer, variables: { ...outer.variables, [name]: kind } } : outer;
    const then = action(head) + body(scope, depth, word === "with" ? { dot: kind } : {});
    if (below(4) === 0) return then + branch(word, scope, depth, "else ");
    return then + (below(2) ? action("else") + body(scope, depth) : "") + action("end");
  }

  function range(scope: Scope, depth: number): string {
    const kind = pick<Kind>(["ints", "words", "map", "rows", "int"]);
    const item = ITEMS[kind] ?? "int";
    const bound = pick<Record<string, Kind>>([
      {},
      { $e: item },
      kind === "int" ? {} : { $i: kind === "map" ? "string" : "int", $e: item },
    ]);
    const binding = Object.keys(bound).join(", ");
    const subject = kind === "int" ? pick(["3", "0", "-1", "$.n"]) : pipeline(kind, scope);
    const inner = body(scope, depth, { dot: item, inRange: true, variables: { ...scope.variables, ...bound } });
    const otherwise = below(2) ? action("else") + action(pick([".", ...Object.keys(bound)])) : "";
    return action(`range ${binding && `${binding} := `}${subject}`) + inner + otherwise + action("end");
  }

  function statement(scope: Scope, depth: number): string {
    const kind = pick(KINDS);
    const settable = Object.keys(scope.variables).filter((name) => KINDS.includes(scope.variables[name]));
    const choices = [
      () => pick(TEXTS),
      () => pick(TEXTS),
      () => action(pipeline(kind, scope)),
      () => action(pipeline("string", scope)),
      () => action(pick(["$.missing", 'index $.m "q"', ...Object.keys(scope.variables).slice(1)])),
      () => pick(["{{/* }} */}}", "{{- /* a\nb */ -}}", "{{- /**/}}"]),
      () => {
        const [name, value] = [pick(["$a", "$b", "$é"]), pipeline(kind, scope)];
        scope.variables[name] = kind;
        return action(pick([`${name} := ${value}`, `${name}:=${value}`, `print (${name} := ${value})`]));
      },
    ];
    for (const name of settable.slice(0, 2))
      choices.push(() => action(`${name} = ${pipeline(scope.variables[name], scope)}`));
    if (scope.inRange)
      choices.push(() => action(`if ${pipeline("bool", scope)}`) + action(pick(["break", "continue"])) + action("end"));
    if (defined.length > 0) choices.push(() => action(`template "${pick(defined)}" $`));
    if (depth > 0)
      choices.push(
        () => branch("if", scope, depth - 1),
        () => branch("with", scope, depth - 1),
        () => range(scope, depth - 1),
        () => action(`block "b${names++}" $`) + fresh(depth - 1) + action("end"),
      );
    return pick(choices)();
  }

  const fresh = (depth: number) => body({ dot: "root", variables: { $: "root" }, inRange: false }, depth);
  let definitions = "";
  for (let count = below(3); count > 0; count--) {
    const name = `t${names++}`;
    definitions += action(`define "${name}"`) + fresh(1) + action("end") + pick(TEXTS);
    defined.push(name);
  }
  return `${definitions}<${fresh(3)}>`;
}
