import type { Each, HelperBlock, Statement, Text } from "../tree";
import { arityOf, compileCall, compileExpression, compileTest, compileText } from "./expressions";
import { quoted, type Unit } from "./unit";

export function compileBody(unit: Unit, body: Statement[], context?: string, names: [string, string][] = []): string {
  return unit.nested(context, () => {
    const parameters = names.map(([name, value]) => `let ${unit.declare(name)}=${value};`);
    return `{${parameters.join("")}${body.map((statement) => compileStatement(unit, statement)).join("\n")}}`;
  });
}

/** Runs code with an empty output, leaves the result in a new variable, and goes back to the output before. */
function captured(unit: Unit, code: string): [string, string] {
  const [saved, result] = [unit.fresh("s"), unit.fresh("r")];
  return [`const ${saved}=o;o="";${code}const ${result}=o;o=${saved};`, result];
}

function compileStatement(unit: Unit, statement: Statement): string {
  switch (statement.kind) {
    case "text":
      return `o+=${compileLiteralText(unit, statement)};`;
    case "print":
      return `o+=${compileText(unit, statement.value)};`;
    case "line": {
      const [code, result] = captured(unit, compileStatement(unit, statement.body));
      const indent = compileLiteralText(unit, { kind: "text", text: statement.indent, startsLine: true });
      const indented = statement.indent ? `indentLines(${result},${indent})` : result;
      return `${code}if(${result}!=="")o+=${indented}${statement.newline ? '+"\\n"' : ""};`;
    }
    case "if":
      return `if(${compileTest(unit, statement.test)})${compileBody(unit, statement.body)}else${compileBody(unit, statement.otherwise)}`;
    case "with": {
      const context = unit.fresh("c");
      const value = compileExpression(unit, statement.value);
      const body = compileBody(
        unit,
        statement.body,
        context,
        statement.names.map((name) => [name, context]),
      );
      return `const ${context}=${value};if(${unit.isTrue}(${context})${unit.isNpl ? "" : `||${context}===0`})${body}else${compileBody(unit, statement.otherwise)}`;
    }
    case "each":
      return compileEach(unit, statement);
    case "helperBlock":
      return compileHelperBlock(unit, statement);
    case "scope":
      return compileBody(unit, statement.body);
    case "declare": {
      const value = compileExpression(unit, statement.value);
      return `let ${unit.declare(statement.name)}=${value};`;
    }
    case "assign":
      return `${unit.variable(statement.name, statement.at)}=${compileExpression(unit, statement.value)};`;
    case "break":
    case "continue":
      return `${statement.kind};`;
    case "paragraphs": {
      const all = unit.fresh("a");
      const parts = statement.parts.map(({ gap, body }) => {
        const [code, result] = captured(unit, compileBody(unit, body));
        return `${code}if(${result}!=="")${all}+=${all}===""?${result}:${quoted("\n".repeat(gap))}+${result};`;
      });
      return `let ${all}="";${parts.join("\n")}o+=${all};`;
    }
  }
}

function compileEach(unit: Unit, { items, names, separator, gap, body, otherwise, at }: Each): string {
  const [loop, context, parts] = [unit.fresh("l"), unit.fresh("c"), unit.fresh("a")];
  const start = `const ${loop}=rt.loop=new Loop((t=${compileExpression(unit, items)},p=${at},t),rt.loop);`;
  unit.loops.push(loop);
  let step = compileBody(
    unit,
    body,
    context,
    names.map((name, index) => [name, index === 0 ? context : `${loop}.key`]),
  );
  unit.loops.pop();
  let [before, after] = ["", ""];
  if (separator ?? gap) {
    const [code, result] = captured(unit, step);
    step = `${code}${parts}.push(${result});`;
    before = `const ${parts}=[];`;
    after = `o+=joinItems(${parts},${separator ? compileText(unit, separator) : '""'},${gap ? compileExpression(unit, gap) : 0});`;
  }
  const steps = `for(;${loop}.index<${loop}.items.length;${loop}.index++){const ${context}=q=${loop}.items[${loop}.index];${step}}`;
  return `${start}${before}${steps}rt.loop=${loop}.outer;q=${unit.context};${after}if(${loop}.items.length===0)${compileBody(unit, otherwise)}`;
}

function compileHelperBlock(unit: Unit, { call, names, body, otherwise }: HelperBlock): string {
  if (call.args.length === 0 && !arityOf(unit, call.name))
    return compileSection(unit, { kind: "helperBlock", call, names, body, otherwise });
  const asFunction = (statements: Statement[], parameters: string[]): string => {
    const [context, options] = [unit.fresh("c"), unit.fresh("b")];
    const values = parameters.map((name, index): [string, string] => [name, `${options}?.blockParams?.[${index}]`]);
    // As in Handlebars, `../` counts only the blocks that change the context, which a built-in helper never does.
    const changesContext = !unit.engine.helpers.has(call.name);
    return `(${context},${options})=>{let o="";${compileBody(unit, statements, changesContext ? context : undefined, values)}return o}`;
  };
  return `o+=toText(${compileCall(unit, call, [asFunction(body, names), asFunction(otherwise, [])])});`;
}

/** `{{#name}}` on a property: a loop over a list, a test of a boolean, and otherwise a change of context. */
function compileSection(unit: Unit, { call: { name, at }, names, body, otherwise }: HelperBlock): string {
  const value = compileExpression(unit, { kind: "context", depth: 0, parts: name.split(/[./]/), at });
  return unit.nested(undefined, () => {
    const items = `let ${unit.declare(name)}=Array.isArray(t=${value})?t:t===true?[${unit.context}]:isTrue(t)?[t]:[];`;
    return (
      items +
      compileEach(unit, { kind: "each", items: { kind: "variable", name, parts: [], at }, names, body, otherwise, at })
    );
  });
}

/** Built-in templates are written with their map's indentation, which a user's map may change. */
function compileLiteralText(unit: Unit, { text, startsLine = false }: Text): string {
  const isIndented = /\n[ \t]/.test(startsLine ? `\n${text}` : text);
  if (!isIndented || !unit.block.file.builtin) return quoted(text);
  return unit.link(`changeIndent(${quoted(text)},${startsLine},indentChange)`);
}
