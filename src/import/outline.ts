// protobufjs judges a file and gives its structure, but it keeps no places, trims comments and rounds wide numbers.
// The outline has each statement as it is written.

export interface Token {
  text: string;
  start: number;
  end: number;
}

export interface Statement {
  /** Its first word. */
  keyword: string;
  /** What it declares. */
  name: Token;
  /** Up to its `;` or `{`. */
  tokens: Token[];
  start: number;
  end: number;
  /** The comments and blank lines before it, and any that stand inside it. */
  above: string;
  /** The comment after it, on its line. */
  beside: string;
  body: Block;
}

export interface Block {
  statements: Statement[];
  /** The comments after the last of them. */
  below: string;
}

const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[\w.]+(?:(?<=\d[eE])[+-]\d+)?|\S/g;
const BESIDE = /[^\S\n]*(\/\/.*|\/\*(?:(?!\*\/).)*\*\/(?=[^\S\n]*$))/my;
const OPENS_BODY = ["message", "enum", "service", "oneof", "rpc", "extend"];

const isComment = ({ text }: Token): boolean => /^\/[/*]/.test(text);

export function outlineOf(text: string): Block {
  const tokens = Array.from(text.matchAll(TOKEN), ({ 0: word, index }) => ({
    text: word,
    start: index,
    end: index + word.length,
  }));
  let at = 0;

  function readBlock(from: number): Block {
    const statements: Statement[] = [];
    let [gapStart, gap] = [from, ""];
    for (; at < tokens.length && tokens[at]!.text !== "}";) {
      const token = tokens[at]!;
      if (isComment(token) || token.start < gapStart) {
        at++;
      } else if (token.text === ";") {
        gap += text.slice(gapStart, token.start);
        gapStart = tokens[at++]!.end;
      } else {
        const statement = readStatement(gap + text.slice(gapStart, token.start));
        BESIDE.lastIndex = statement.end;
        const beside = BESIDE.exec(text);
        statements.push({ ...statement, beside: beside?.[1] ?? "" });
        [gapStart, gap] = [beside ? BESIDE.lastIndex : statement.end, ""];
      }
    }
    return { statements, below: gap + text.slice(gapStart, tokens[at]?.start) };
  }

  function readStatement(above: string): Omit<Statement, "beside"> {
    const own: Token[] = [];
    let body: Block = { statements: [], below: "" };
    for (let depth = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      if (depth === 0 && token.text === ";") break;
      if (depth === 0 && token.text === "{" && own[0]?.text !== "option") {
        at++;
        body = readBlock(token.end);
        break;
      }
      if (isComment(token)) above += `${token.text}\n`;
      else own.push(token);
      depth += nesting(token);
    }
    const last = tokens[Math.min(at++, tokens.length - 1)]!;
    const [first = last] = own;
    const isNamedFirst = OPENS_BODY.includes(first.text);
    const name = own[isNamedFirst ? 1 : own.findIndex((token) => token.text === "=") - 1] ?? first;
    return { keyword: first.text, name, tokens: own, start: first.start, end: last.end, above, body };
  }

  return readBlock(0);
}

export const nesting = ({ text }: Token): number => (/^[[{]$/.test(text) ? 1 : /^[\]}]$/.test(text) ? -1 : 0);

export function oneLine(tokens: Token[]): string {
  return tokens
    .map(({ text, start }, index) => (index > 0 && tokens[index - 1]!.end < start ? ` ${text}` : text))
    .join("");
}

export function everyStatementIn({ statements }: Block): Statement[] {
  return statements.flatMap((statement) => [statement, ...everyStatementIn(statement.body)]);
}

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The bytes of string literals that stand side by side. */
export function bytesOf(tokens: Token[]): Buffer {
  const pieces = tokens.flatMap(
    ({ text }) => text.slice(1, -1).match(/\\(?:[0-7]{1,3}|[xX][\da-f]{1,2}|u\w{4}|U\w{8}|.)|[^\\]+/gi) ?? [],
  );
  return Buffer.concat(
    pieces.map((piece) => {
      if (piece[0] !== "\\") return Buffer.from(piece);
      if (/^.[0-7]/.test(piece)) return Buffer.of(parseInt(piece.slice(1), 8));
      if (piece.length === 2) return Buffer.from(ESCAPES[piece[1]!] ?? piece[1]!);
      const code = parseInt(piece.slice(2), 16);
      return /^.x/i.test(piece)
        ? Buffer.of(code)
        : Buffer.from(code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd");
    }),
  );
}
