import { nesting, oneLine, type Block, type Statement, type Token } from "./outline";

interface Option {
  name: string;
  value: Token[];
  /** All of it, on one line. */
  text: string;
}

/** The options of one declaration. Those that nothing takes are kept as text. */
export class Options {
  constructor(public left: Option[]) {}

  peek(name: string): Token[] | undefined {
    return this.left.find((option) => option.name === name)?.value;
  }

  takeTokens(name: string): Token[] | undefined {
    const value = this.peek(name);
    this.left = this.left.filter((option) => option.name !== name);
    return value;
  }

  take(name: string): string | undefined {
    const value = this.takeTokens(name);
    return value && oneLine(value);
  }
}

/** The options in a statement's brackets, and those that stand in its body. */
export function optionsOf({ tokens, body }: Statement): Options {
  const lists: Token[][] = [];
  let depth = 0;
  for (const token of tokens) {
    const before = depth;
    depth += nesting(token);
    if ((before === 0 && depth === 1) || (depth === 1 && token.text === ",")) lists.push([]);
    else if (depth > 0) lists.at(-1)!.push(token);
  }
  return new Options([...lists.map(optionFrom), ...optionsIn(body).left]);
}

export function optionsIn({ statements }: Block): Options {
  return new Options(
    statements.filter(({ keyword }) => keyword === "option").map(({ tokens }) => optionFrom(tokens.slice(1))),
  );
}

function optionFrom(tokens: Token[]): Option {
  const equals = tokens.findIndex(({ text }) => text === "=");
  return { name: oneLine(tokens.slice(0, equals)), value: tokens.slice(equals + 1), text: oneLine(tokens) };
}
