import type { Files } from "./cuts";
import { hidesBuiltIn, nameKey, NEXT_KEYWORDS } from "./random/names";
import type { Schema } from "./schemas";

/** Schemas that use each word as every kind of name that the schema language lets it be. */
export function wordSchemas(title: string, words: string[], forPackages: string[]): Schema[] {
  const declarable = words.filter((word) => !NEXT_KEYWORDS.has(word));
  const files: Record<string, string> = {};
  const add = (role: string, groups: string[][], write: (words: string[]) => string): void =>
    groups.forEach((group, index) => {
      files[`${role}${index}.next`] = `package reservedwords.${role}${index};\n\n${write(group)}\n`;
    });

  add("constants", apart(declarable), (group) => each(group, (word) => `const ${word} = 1;`) + BYSTANDERS);
  add("types", apart(declarable.filter((word) => !hidesBuiltIn(word))), (group) => types(group) + BYSTANDERS);
  add("hiding", apart(declarable.filter(hidesBuiltIn)), types);
  add("members", apart(declarable), (group) => `enum Members {\n${each(group, (word) => `${word};`)}}`);
  add("flags", apart(declarable), (group) => holders("@flags\nenum Flags", group, flag, "", 30));
  add("fields", apart(words), (group) => holders("struct Fields", group, (word) => `int32 ${word};`, FIELDS_AFTER));
  add("variants", apart(words), variants);
  add("methods", apart(words), (group) => holders("interface Methods", group, (word) => `${word}() int32;`));
  add("parameters", apart(words), parameters);

  // Packages stand at the top, where they meet most; so those that meet each other need a run of their own.
  const packageWords = new Set(forPackages.filter((word) => !NEXT_KEYWORDS.has(word)));
  const packageCases = apart([...packageWords]).map((group, index) => ({
    name: `${title} as packages, part ${index + 1}`,
    files: packages(group, `reservedusers${index}`),
  }));
  return [...(words.length > 0 ? [{ name: `${title} as names`, files }] : []), ...packageCases];
}

/** Uses of the standard names that the words before them could have hidden. */
const FIELDS_AFTER = `string someText;
bytes someBytes;
vector<int64> someItems;
map<string, float64> someEntries;
set<uint8> someKeys;
optional<bool> someFlag;
duration someSpan;
time someInstant;
`;

const BYSTANDERS = `
const duration SomeSpan = 1s;
const vector<string> SomeTexts = ["a"];
enum SomeEnum {
SomeMember;
}
struct SomeStruct {\n${FIELDS_AFTER}}
union SomeUnion {
string someText;
someUnit;
}
@deprecated
interface SomeInterface {
@next(error)
someMethod(any someValue) string;
}`;

const each = (words: string[], write: (word: string, index: number) => string): string =>
  `${words.map(write).join("\n")}\n`;

function chunks(words: string[], size: number): string[][] {
  return Array.from({ length: Math.ceil(words.length / size) }, (_, at) => words.slice(at * size, (at + 1) * size));
}

/** Splits words into the fewest groups in which no two meet after a change of case. */
function apart(words: string[]): string[][] {
  const groups: string[][] = [];
  const counts = new Map<string, number>();
  for (const word of words) {
    const count = counts.get(nameKey(word)) ?? 0;
    counts.set(nameKey(word), count + 1);
    (groups[count] ??= []).push(word);
  }
  return groups;
}

const flag = (word: string, index: number): string => `${word} = 1 << ${index};`;

function holders(
  head: string,
  words: string[],
  write: (word: string, index: number) => string,
  after = "",
  size = 60,
): string {
  return chunks(words, size)
    .map((chunk, index) => `${head}${index} {\n${each(chunk, write)}${after}}\n`)
    .join("");
}

function types(words: string[]): string {
  const uses = holders("struct Uses", words, (word, index) => `${word} use${index};`);
  return each(words, (word) => `struct ${word} {\nint32 someNumber;\n}`) + uses;
}

// Small unions, since the cost of a variant type can grow with the square of its size.
function variants(words: string[]): string {
  const bodies = chunks(words, 8).map((chunk) => each(chunk, (word) => `int32 ${word};`));
  return each(bodies, (body, index) => `union Variants${index} {\n${body}}`);
}

function parameters(words: string[]): string {
  const lists = chunks(words, 5).map((chunk) => chunk.map((word) => `int32 ${word}`).join(", "));
  return holders("interface Parameters", lists, (list, index) => `call${index}(${list}) string;`);
}

function packages(words: string[], user: string): Files {
  const files = words.map((word, index) => [`p${index}.next`, `package ${word};\nstruct SomeItem {\nint32 n;\n}\n`]);
  const imports = each(words, (_, index) => `import "./p${index}.next" as p${index};`);
  const uses = holders(
    "struct Uses",
    words.map((_, index) => `p${index}`),
    (alias) => `${alias}.SomeItem ${alias}Item;`,
  );
  return { ...Object.fromEntries(files), "user.next": `package ${user};\n${imports}${uses}${BYSTANDERS}\n` };
}
