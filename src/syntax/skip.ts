import { nearest, UnicodePattern } from "../diagnostics";
import { countLineBreaks, gapEnd, matchEnd, startsWord, wordAt } from "./scan";
import { tokenEnd } from "./tokens";
import type { Lost } from "./tree";

const NAME = String.raw`[\p{L}\p{Nd}_]{1,256}`;
const LONGEST_START = 600;
const DECLARATION = new UnicodePattern(
  String.raw`(?:struct|enum|interface) +${NAME}|(?:union|mod) +${NAME}\s*[{<]|type +${NAME} *=|const +[\p{L}_]`,
  "y",
);
const ITEM = /@|(?:package|import|use|const|enum|struct|interface|union|type|mod)\s|(?:assert\w*|error|printf?)\(/y;
const STATEMENT = /(?:import|use)\s|assert(?:_[a-z]{2})?\(/y;
const BINDING = /^(import|use|using|from|include|package|namespace)$|^#\s*include/;
const RUST_ARRAY_LENGTH = /; *\w+ *\]/y;

export function startsDeclaration(text: string, at: number): boolean {
  return matchEnd(DECLARATION.for(text.slice(at, at + LONGEST_START)), text, at) > at;
}

/** Whether it is the start of an item, and hardly that of a member. */
export function startsOnlyItem(text: string, at: number): boolean {
  return startsDeclaration(text, at) || matchEnd(STATEMENT, text, at) > at;
}

export function lacksAtSign(text: string, call: { start: number }, next: number): boolean {
  const isStatement = matchEnd(ITEM, text, call.start) > call.start;
  return !isStatement && (text[next] === "@" || wordAt(text, next) === "package" || startsDeclaration(text, next));
}

export function startsMember(text: string, at: number): boolean {
  return startsWord(text, at) || (text[at] === "@" && startsWord(text, at + 1));
}

/** Past any annotations, read loosely. */
export function annotationsEnd(text: string, at: number, limit: number): number {
  while (text[at] === "@" && startsWord(text, at + 1)) {
    let next = gapEnd(text, tokenEnd(text, at + 1));
    for (let depth = 0; depth > 0 || text[next] === "("; next = gapEnd(text, tokenEnd(text, next))) {
      if (next >= limit) return at;
      depth += text[next] === "(" ? 1 : text[next] === ")" ? -1 : 0;
    }
    if (next > limit) return at;
    at = next;
  }
  return at;
}

/** Whether lost text may have brought names into the file. A comment that is never closed may hide anything. */
function seemsToBind(text: string, at: number, level: SkipOptions["level"]): boolean {
  if (text.startsWith("/*", at)) return true;
  const first = text.slice(at, tokenEnd(text, at));
  const next = gapEnd(text, at + first.length);
  if (level === "member") return first === "import" || first === "use";
  if ([first, wordAt(text, next)].some((word) => BINDING.test(word))) return true;
  // `Report {` has lost its keyword, and is no misspelt `import`.
  return text[next] !== "{" && nearest(first, ["import", "package"]) !== undefined;
}

export interface SkipOptions {
  /** Where the member or item starts, and where its fault is. */
  start: number;
  faultAt: number;
  level: "item" | "member";
  /** Whether a `}` can end the list that it is in. */
  inBraces: boolean;
  /** Whether the file has too few `}`. */
  lacksCloser: boolean;
  /** Whether the fault stands in place of a body's `{`. */
  lacksOpener: boolean;
  /** Accounts for a `}` that the file has too many, if it has one. */
  takesSpareCloser(): boolean;
}

/** Finds the end of a member or item that does not parse, so that the next one can. */
export function skipLost(text: string, options: SkipOptions): Lost {
  const { start, faultAt, level, inBraces, lacksCloser, lacksOpener } = options;
  const head = annotationsEnd(text, start, faultAt);
  const binds = seemsToBind(text, head, level);
  const names: string[] = [];
  // A `body` holds members, so a `;` in it ends nothing.
  const open: ("body" | "{" | "(")[] = [];
  let bodies = 0;
  let inValue = false;
  let end = start;

  const startsNext = (at: number): boolean => {
    if (at === start || countLineBreaks(text, end, at) === 0) return false;
    if (open.length > 0) return at > head && (bodies === 0 || lacksCloser) && startsDeclaration(text, at);
    if (at < faultAt || (at === faultAt && at === head && level === "member")) return false;
    return level === "member" ? startsMember(text, at) : matchEnd(ITEM, text, at) > at && at > head;
  };

  for (let at = start; at < text.length && !startsNext(at); at = gapEnd(text, end)) {
    const token = lacksOpener && at === faultAt ? "{" : text[at];
    if (token === "}" && open.at(-1) === "(" && options.takesSpareCloser()) {
      end = at + 1;
      continue;
    }
    if (token === "}") {
      while (open.at(-1) === "(") open.pop();
      if (open.length === 0 && inBraces && at > start) break;
    }
    end = tokenEnd(text, at);
    if (startsWord(text, at)) {
      // A declaration may stand on the line of its broken annotation.
      if (level === "item" && bodies === 0 && at >= faultAt && startsDeclaration(text, at))
        [open.length, inValue] = [0, false];
      if (level === "member" || binds || (open.length === 0 && !inValue)) names.push(text.slice(at, end));
    } else if (token === "=" && open.length === 0) {
      inValue = true;
    } else if (token === "(" || token === "[") {
      open.push("(");
    } else if (token === ")" || token === "]") {
      if (open.at(-1) === "(") open.pop();
    } else if (token === "{") {
      const isBody = open.length === 0 ? !inValue && !binds : open.at(-1) === "body";
      open.push(isBody ? "body" : "{");
      if (isBody) bodies++;
    } else if (token === "}") {
      const closed = open.pop();
      if (closed === "body") bodies--;
      if (closed === "{" || open.length > 0 || at < faultAt) continue;
      if (text[gapEnd(text, end)] !== ";") break;
    } else if (token === ";" && bodies === 0 && at >= faultAt && matchEnd(RUST_ARRAY_LENGTH, text, at) === at) {
      break;
    }
  }
  return { start, end, names, binds };
}
