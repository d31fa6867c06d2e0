// Go's text/template syntax, as a flat list of text and actions. nest.ts pairs each `end` with what it closes.

Template = (Text / Comment / Action)*

Text = text:$(!"{{" .)+ { return { kind: "text", text }; }

Comment
  = trimsBefore:Open "/*" (!"*/" .)* trimsAfter:CommentEnd {
      return { kind: "comment", at: offset(), trimsBefore, trimsAfter };
    }

CommentEnd
  = "*/" @Close
  / "*/" { error("a comment must end its action, as in {{/* text */}}"); }
  / "" { error("a comment is never closed"); }

Action
  = trimsBefore:Open _ content:Content trimsAfter:Close { return { ...content, at: offset(), trimsBefore, trimsAfter }; }

Open = "{{" trims:("-" Space)? { return trims !== null; }

Close
  = Space+ "-}}" { return true; }
  / _ "}}" { return false; }

Content
  = kind:("end" / "break" / "continue") !Letter { return { kind }; }
  / "else" !Letter chained:(_ @Branch)? { return { kind: "else", chained }; }
  / Branch
  / "range" !Letter _ pipeline:Pipeline { return { kind: "range", pipeline }; }
  / "define" !Letter _ name:String { return { kind: "define", name }; }
  / "block" !Letter _ name:String _ pipeline:Pipeline { return { kind: "block", name, pipeline }; }
  / "template" !Letter _ name:String pipeline:(_ @Pipeline)? { return { kind: "template", name, pipeline }; }
  / pipeline:Pipeline { return { kind: "print", pipeline }; }

Branch = kind:("if" / "with") !Letter _ pipeline:Pipeline { return { kind, pipeline, at: offset() }; }

Pipeline
  = binding:Binding? commands:Command|1.., _ "|" _| (_ "|")? {
      return { variables: [], assigns: false, ...binding, commands };
    }

Binding = variables:Variable|1..2, _ "," _| _ sign:(":=" / "=") _ { return { variables, assigns: sign === "=" }; }

Command = Operand|1.., Space+|

Operand
  = Literal
  / start:(Variable / Function / Group / DotBeforeField) fields:Field* { return { ...start, fields }; }
  / "." { return { kind: "dot", at: offset(), fields: [] }; }

DotBeforeField = &Field { return { kind: "dot", at: offset() }; }

Field = "." name:Word { return { name, at: offset() + 1 }; }

Variable = name:$("$" Letter*) { return { kind: "variable", name, at: offset() }; }

Function = !Keyword name:Word { return { kind: "function", name, at: offset() }; }

Group = "(" _ pipeline:Pipeline _ ")" { return { kind: "group", pipeline, at: offset() }; }

Literal
  = String
  / text:$("'" ("\\" [^\n] / [^'\\\n])* "'") { return { kind: "character", text, at: offset() }; }
  / text:$([+-]? "."? [0-9] ([eEpP] [+-] / [0-9a-zA-Z_.])*) { return { kind: "number", text, at: offset() }; }
  / text:("true" / "false" / "nil") !Letter { return { kind: "word", text, at: offset() }; }

String
  = text:$('"' ("\\" [^\n] / [^"\\\n])* '"' / "`" [^`]* "`") { return { kind: "string", text, at: offset() }; }
  / ["`] { error("this string is never closed"); }

Keyword = ("block" / "break" / "continue" / "define" / "else" / "end" / "if" / "range" / "template" / "with") !Letter

Word = $(![0-9] Letter+)

Letter = [\p{L}\p{Nd}_]u

Space = [ \t\r\n]

_ = Space*
