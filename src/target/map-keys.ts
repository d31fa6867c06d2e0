import { CASE_STYLES } from "./case";
import { NAME_KINDS } from "./name-rules";

/** The placeholders that a key fills, as `T` or `T.E`. Null for a key whose value is no format. */
export type Placeholders = string[] | null;

const KINDS = [...Object.values(NAME_KINDS), "type", "package", "root", "import"];
const COLLECTIONS = { vector: "", set: "", optional: "", array: "N", map: "K" };
const INTEGERS = Array.from({ length: 64 }, (_, index) => [`int${index + 1}`, `uint${index + 1}`]).flat();
const SCALARS = [..."void bool string bytes any time duration float32 float64 int byte".split(" "), ...INTEGERS];
const DECLARED = ["enum", "struct", "union", "alias", "interface", "param"];
const CLASSES = ["signed", "unsigned", "integer", "float", "native"];
const UNITS = ["d", "h", "min", "s", "ms", "us", "ns"];

const words = (text: string): string[] => text.split(" ").filter(Boolean);
const cased = (letters: string): string[] =>
  words(letters).flatMap((letter) => [letter, ...CASE_STYLES.map((style) => `${letter}.${style}`)]);
const elements = (more: string): string[] => words(`T V E T.E V.E E.E ${more}`);

/**
 * The keys that Next itself reads, whatever the templates do. `family()` stands for any `family(subject)`, and a key
 * that ends in a dot for all that start with it.
 */
export function generalKeys(): Map<string, Placeholders> {
  const keys = new Map<string, Placeholders>();
  const add = (names: string, placeholders: Placeholders, endings = [""]): void => {
    for (const name of words(names)) for (const ending of endings) keys.set(name + ending, placeholders);
  };
  const dotted = (endings: string[]): string[] => endings.map((ending) => `.${ending}`);
  const [byKind, codes] = [
    dotted(KINDS),
    [..."XOD"].flatMap((radix) => [radix, ...[..."0123456789"].map((width) => radix + width)]),
  ];

  add(
    "extends yields ext decls.order indent index singleFile import.per import() maxDepth maxInline inlineAliases codec",
    null,
  );
  add("traits lacks.", null);
  add(SCALARS.join(" "), []);
  add(DECLARED.join(" "), ["T", "A"]);
  add("generic", ["T", "A"]);
  add("result", ["A"]);
  add("zero.result", ["S"]);
  add("generic.union result.union optional.wrapper open.field codec.bounds", null);
  add("generic.argument box() hidden()", ["T"]);

  add("literal zero", elements("S K N"), ["", "()"]);
  add(
    "literal",
    ["T", "S"],
    dotted([...SCALARS, ...CLASSES, "member", "enum", ...UNITS.map((unit) => `duration.${unit}`)]),
  );
  add("zero", ["S"], dotted([...SCALARS, ...CLASSES, ...DECLARED]));
  add("literal.bytes.empty", ["S"]);
  add("literal.entry", ["K", "V", "S", "E"]);
  for (const [kind, more] of Object.entries(COLLECTIONS)) {
    add(kind, elements(more), ["", "()"]);
    add(`literal.${kind} literal.${kind}.empty zero.${kind}`, elements(`S ${more}`));
    add(`copy.${kind}`, cased(`T V ${more}`));
  }
  add("literal.width literal.fill literal.duration.fractions range() range.duration() wrap() quote.ascii", null);
  add("true false", []);
  add("quote quote.other quote() comment() doc()", ["T"]);
  add("quote.control quote.unicode quote.astral quote.byte source.unicode", codes);
  add("comment doc", ["T"], ["", ".single", ".code"]);
  add("comment doc", [], [".open", ".close"]);

  add("copy.struct", cased("T A"));
  add("copy.builtin", cased("T"));
  add("copy.imported", cased("T P"));
  add("copy.separator copy.consts", null);
  add("copy.bare", null, ["", ...dotted(Object.keys(COLLECTIONS))]);

  add("case avoid scope scope.derived ignoreUnderscores", null, byKind);
  add("reserved ignoreCase asciiNames", null, ["", ...byKind]);
  add("name", cased("T D P"), byKind);
  add(
    "derived",
    cased("T D N P"),
    byKind.map((kind) => `${kind}.`),
  );
  add("escape", ["T"], ["", "()", ".keyword", ...byKind]);
  add("package", ["T"]);
  add(
    "capitals reserved.generic scope.global scope.byName foldNames spellLetters package.separator package.isPath",
    null,
  );
  return keys;
}
