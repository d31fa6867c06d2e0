import type { Each, Statement, Text } from "../tree";
import { compileHelperBlock, compileInlines, compilePartial, compileSection } from "./bodies";
import { compileContext, compileExpression, compileTest, compileText } from "./expressions";
import { quoted, type Unit } from "./unit";

export function compileBody(unit: Unit, body: Statement[], context?: string, names: [string, string][] = []): string {
  return unit.nested(context, () => {
    const parameters = names.map(([name, value]) => `let ${unit.declare(name, value)}=${value};`);
    return `{${parameters.join("")}${body.map((statement) => compileStatement(unit, statement)).join("\n")}}`;
  });
}

/** Runs code with an empty output, leaves the result in a new variable, and goes back to the output before. */
export function captured(unit: Unit, code: string): [string, string] {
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
      return `if(${compileTest(unit, statement.test, statement.includesZero)})${compileBody(unit, statement.body)}else${compileBody(unit, statement.otherwise)}`;
    case "with": {
      const value = compileContext(unit, statement.value);
      const context = unit.holder("c", value);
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
    case "section":
      return compileSection(unit, statement);
    case "partial":
      return compilePartial(unit, statement);
    case "inlines":
      return compileInlines(unit, statement);
    case "scope":
      return compileBody(unit, statement.body);
    case "declare": {
      const value = compileExpression(unit, statement.value);
      return `let ${unit.declare(statement.name, value)}=${value};`;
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
  const subject = compileExpression(unit, items);
  const [loop, context, parts] = [unit.fresh("l"), unit.holder("c", subject), unit.fresh("a")];
  const start = `const ${loop}=rt.loop=new Loop((t=${subject},p=${at},t),rt.loop,d);`;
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

/** Built-in templates are written with their map's indentation, which a user's map may change. */
function compileLiteralText(unit: Unit, { text, startsLine = false }: Text): string {
  const isIndented = /\n[ \t]/.test(startsLine ? `\n${text}` : text);
  if (!isIndented || !unit.block.file.builtin) return quoted(text);
  return unit.link(`changeIndent(${quoted(text)},${startsLine},indentChange)`);
}
