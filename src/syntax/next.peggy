// The grammar of Next. The next token or two choose each rule, so valid source is read once.
// A token takes the spaces and comments after it. A rule that cannot go on says what it `expects`, and the list of
// members or items that it is in recovers: see recovery.ts.
// Peggy pairs up the braces in code, even in strings, so a lone one is written \x7b or \x7d.

{{
import { commentOf, docOf, listedCommentOf } from "./comments";
import { isFault } from "./fault";
import { scanNumber } from "./numbers";
import { groupOperators } from "./operators";
import { NONE, plainBodyEnd, PlainStructNode, scanPlainField } from "./plain-field";
import { countLineBreaks, gapEnd, isDigit, RESERVED_WORDS, startsWord, wordAt, wordEnd } from "./scan";
import { lacksAtSign } from "./skip";
import { scanQuoted } from "./strings";

// A copy has no spare capacity.
const tight = (list) => (list.length === 0 ? NONE : list.slice());
}}

{
const { recovery } = options;
// The end of the last token.
let end = 0;

// Tokens are scanned by plain functions, which is several times faster than by rules, so these move Peggy's position.
const here = () => peg$currPos;
function endToken(at) {
  end = at;
  peg$currPos = gapEnd(input, at);
  return true;
}
function takeWord(start) {
  endToken(wordEnd(input, start));
  return input.slice(start, end);
}
const take = (result) => (isFault(result) ? recovery.fail(result) : endToken(result.end));

// After a fault no word is read, so no other alternative gets far.
const atWord = () => !recovery.hasFault && startsWord(input, here());
const afterWord = () => gapEnd(input, wordEnd(input, here()));
const typeComesFirst = () => atWord() && (startsWord(input, afterWord()) || ".<".includes(input[afterWord()]));
const startsCall = () => atWord() && input[afterWord()] === "(" && !RESERVED_WORDS.has(wordAt(input, here()));
const startsLine = () => countLineBreaks(input, end, here()) > 0;
const startsNextDeclaration = () => startsLine() && RESERVED_WORDS.has(wordAt(input, here())) && typeComesFirst();
function startsParameter() {
  const next = afterWord();
  if (input[next] === "=") return atWord() && input[next + 1] !== "=";
  return atWord() && ",)".includes(input[next]) && !["true", "false"].includes(wordAt(input, here()));
}
const expects = (expected) => recovery.fail({ at: here(), expected });

function close(open, items = NONE) {
  recovery.closeBody();
  if (input[here()] !== "\x7d") {
    recovery.reportUnclosed(open, end, items.flatMap((item) => item.name ?? []));
    return true;
  }
  endToken(here() + 1);
  return input[here()] !== ";" || endToken(here() + 1);
}
const kept = (list) => tight(recovery.isClean ? list : list.filter((entry) => entry.kind));
const lost = (list) => (recovery.isClean ? NONE : list.filter((entry) => !entry.kind));

// Completes a declaration or member; `lead` is the end of the token before it.
function named(node, lead, annotations, comment = commentOf(input, end)) {
  node.annotations = annotations;
  node.doc = docOf(input, lead, offset(), annotations);
  node.comment = comment;
  node.start = offset();
  node.end = end;
  return node;
}
const listed = (node, lead, annotations) => named(node, lead, annotations, listedCommentOf(input, end, here()));
}

// Having a display name turns off Peggy's own record of expectations.
File "file" = &{ return endToken(0); } @(Item / LostItem)*

Item = Import / Use / Statement / Annotated
Annotated = lead:Lead annotations:Annotations node:Declaration { return named(node, lead, annotations); }

Declaration = Struct / Enum / Const / Interface / Union / Alias / Mod / Package
  / &{ return expects("a declaration"); } Never

// A call that runs straight into a declaration is an annotation that has lost its `@`.
Statement = call:Call @(&{ return lacksAtSign(input, call, here()) && recovery.mendAtSign(call.start); } @Annotated
  / Semicolon { return call; })

Package = !{ return recovery.inMod; } "package" __ nameStart:Here name:AnyPath Semicolon
  { return { kind: "package", name, nameStart }; }

Import = "import" __ target:(&["`] @Quoted / &{ return atWord(); } @PathNode / &{ return expects("a path"); })
  as:As? Semicolon { return { kind: "import", target, as, start: offset(), end }; }

Use = "use" __ target:PathNode names:UsedNames? as:(!{ return names; } @As)? Semicolon
  { return { kind: "use", target, as, names, start: offset(), end }; }
UsedNames = "." _ "{" _ @NameNode|1.., Comma !"}"| Comma? ("}" _ / &{ return expects("`,` or `\x7d`"); })
As = "as" __ @NewNameNode

Mod = "mod" __ nameStart:Here name:NewName open:Open &{ return recovery.enterMod(open); }
  items:(&[^}] @(Item / LostItem))* &{ return recovery.leaveMod(); } &{ return close(open, items); }
  { return { kind: "mod", name, nameStart, items: kept(items), lost: lost(items) }; }

Const = "const" __ type:LeadingType nameStart:Here name:NewName Equals value:Value Semicolon
  { return { kind: "const", name, nameStart, type, value }; }

Alias = "type" __ nameStart:Here name:NewName Equals type:Type Semicolon
  { return { kind: "alias", name, nameStart, type }; }

Enum = "enum" __ nameStart:Here name:NewName type:(":" _ @Type)?
  open:Open members:MemberOrLost* &{ return close(open); }
  { return { kind: "enum", name, nameStart, type, members: kept(members), lost: lost(members) }; }

Member = lead:Lead annotations:Annotations nameStart:Here name:Name value:("=" _ @Expr)? MemberEnd {
  const start = offset(), doc = docOf(input, lead, start, annotations);
  return { kind: "member", name, nameStart, value, annotations, doc, comment: commentOf(input, end), start, end };
}

Struct = "struct" __ nameStart:Here name:NewName typeParams:TypeParams? body:StructBody {
  const { shape, fields } = body, params = typeParams ?? NONE;
  if (!fields) return new PlainStructNode(name, nameStart, params, input, body);
  return { kind: "struct", name, nameStart, shape, typeParams: params, fields: kept(fields), lost: lost(fields) };
}
TypeParams = "<" _ @NewNameNode|1.., Comma !">"| Comma? CloseAngle
StructBody
  = "(" _ fields:TupleField|1.., Comma !")"| Comma? CloseParen Semicolon
    { return { shape: "tuple", fields: fields.map((field, index) => ({ ...field, name: `f${index + 1}` })) }; }
  / &[;}] Semicolon { return { shape: "unit", fields: NONE }; }
  / open:Open @(PlainBody / fields:FieldOrLost* { return { shape: "named", fields }; }) &{ return close(open); }
PlainBody = body:("" { return { start: end, end: plainBodyEnd(input, end) }; }) &{ return body.end && endToken(body.end); }
  { return body; }

Field = lead:Lead annotations:Annotations type:Type nameStart:Here name:FieldName number:Tag? MemberEnd {
  const start = offset(), doc = docOf(input, lead, start, annotations);
  return { kind: "field", name, nameStart, type, number, annotations, doc, comment: commentOf(input, end), start, end };
}
PlainField = field:(. { return scanPlainField(input, end, offset()); }) &{ return field && endToken(field.end); }
  { return field; }
// While a field is half typed, the next line's type is not its name.
FieldName = !{ return startsLine() && typeComesFirst(); } @Name / &{ return expects("a name"); } Never

TupleField = lead:Lead annotations:Annotations type:Type number:Tag?
  { return listed({ kind: "field", name: "", nameStart: type.start, type, number }, lead, annotations); }

Tag = &{ return input[here()] === "@" && isDigit(input.charCodeAt(gapEnd(input, here() + 1))); } "@" _ digits:$[0-9]+ _
  { return { digits, start: offset(), end }; }

Union = "union" __ nameStart:Here name:NewName typeParams:TypeParams?
  open:Open variants:VariantOrLost* &{ return close(open); }
  { return { kind: "union", name, nameStart, typeParams: typeParams ?? NONE, variants: kept(variants), lost: lost(variants) }; }

Variant = lead:Lead annotations:Annotations type:LeadingType nameStart:Here name:FieldName number:Tag? MemberEnd
  { return named({ kind: "variant", name, nameStart, type, number }, lead, annotations); }

Interface = "interface" __ nameStart:Here name:NewName
  open:Open methods:MethodOrLost* &{ return close(open); }
  { return { kind: "interface", name, nameStart, methods: kept(methods), lost: lost(methods) }; }

Method = lead:Lead annotations:Annotations nameStart:Here name:Name
  ("(" _ / &{ return expects("`(`"); }) params:(!")" @Parameter|1.., Comma !")"| Comma?)? CloseParen
  result:(&{ return atWord() && input[afterWord()] !== "("; } @Type)? MemberEnd
  { return named({ kind: "method", name, nameStart, params: tight(params ?? NONE), result }, lead, annotations); }

Parameter = lead:Lead annotations:Annotations type:Type nameStart:Here name:Name
  { return listed({ kind: "parameter", name, nameStart, type }, lead, annotations); }

// Annotations

Annotations = !"@" { return NONE; } / list:Annotation+ { return tight(list); }
Annotation = "@" _ name:Name args:("(" _ @(!")" @Argument|1.., Comma !")"| Comma?)? CloseParen)?
  { return { name, args: tight(args ?? NONE), start: offset(), end }; }

Argument
  = &{ return startsParameter(); } name:Name value:("=" _ @TypeOrValue)?
    { return { name, value, start: offset(), end }; }
  / value:Value { return { name: null, value, start: offset(), end }; }

// The one guess in the grammar: `a<b, c>` is a type, and `a<b` a comparison.
TypeOrValue = guess:("" { return recovery.guess(); }) @(
    type:Type &[,)] &{ return type.kind === "array" || type.args.length > 0; } { return type; }
  / &{ return recovery.withdraw(guess); } @Value)

// Types

LeadingType = !{ return typeComesFirst(); } { return null; } / Type
Type
  = "array" __ &"<" Enter "<" _ element:Type
    (Comma / &{ return expects("`,` and the array's length"); }) length:Length CloseAngle Leave
    { return { kind: "array", element, length, start: offset(), end }; }
  / path:Path args:TypeArgs? { return { kind: "type", path, args: args ? tight(args) : NONE, start: offset(), end }; }
  / &{ return expects("a type"); } Never
TypeArgs = &"<" Enter "<" _ @Type|1.., Comma !">"| Comma? CloseAngle Leave

// Values

Value
  = &"[" Enter "[" _ items:(!"]" @Value|1.., Comma !"]"| Comma?)? ("]" _ / &{ return expects("`,` or `]`"); }) Leave
    { return { kind: "list", items: tight(items ?? NONE), start: offset(), end }; }
  / &"{" Enter "{" _ entries:(!"}" @Entry|1.., Comma !"}"| Comma?)?
    ("}" _ / &{ return expects("`,` or `\x7d`"); }) Leave
    { return { kind: "map", entries: tight(entries ?? NONE), start: offset(), end }; }
  / Expr
Entry = key:Expr (":" _ / &{ return expects("`:`"); }) value:Value { return { key, value }; }

Expr = first:Operand steps:Step* { return groupOperators(first, steps); }
Length = first:Operand steps:(!">" @Step)* { return groupOperators(first, steps); }
Step = &[-+*/%&|^<>=!] !"/*" operator:$("||" / "&&" / "&^" / "<<" / ">>" / [=!<>] "=" / [-+*/%&|^<>]) _ operand:Operand
  { return { operator, operatorStart: offset(), operand }; }

Operand
  = &("."? [0-9]) node:(. { return scanNumber(input, offset()); }) &{ return take(node); } { return node; }
  / &["'`] @Quoted
  / &[-+!^] Enter operator:. _ operand:Operand Leave
    { return { kind: "unary", operator, operand, start: offset(), end }; }
  / &"(" Enter "(" _ inner:Expr (")" _ / &{ return expects("`)`"); }) Leave
    { return { kind: "paren", inner, start: offset(), end }; }
  / word:("true" / "false") __ { return { kind: "bool", value: word === "true", start: offset(), end }; }
  / "iota" __ { return { kind: "iota", start: offset(), end }; }
  / Call
  / !{ return startsCall(); } path:Path { return { kind: "path", path, start: offset(), end }; }
  / &{ return expects("a value"); }

Call = &{ return startsCall(); } name:Name Enter "(" _ args:(!")" @Value|1.., Comma !")"| Comma?)? CloseParen Leave
  { return { kind: "call", name, args: tight(args ?? NONE), start: offset(), end }; }

Quoted = node:(. { return scanQuoted(input, offset()); }) &{ return take(node); } { return node; }

// Names

Name = &{ return atWord() || expects("a name"); } . { return takeWord(offset()); }
NewName = start:Here name:Name &{ return !RESERVED_WORDS.has(name) || recovery.failReserved(start, name); }
  { return name; }
NameNode = name:Name { return { name, start: offset(), end }; }
NewNameNode = name:NewName { return { name, start: offset(), end }; }

Path = &{ return atWord(); } first:Name !{ return RESERVED_WORDS.has(first); } rest:PathRest?
  { return rest ? first + rest : first; }
AnyPath = first:Name rest:PathRest? { return first + (rest ?? ""); }
PathRest = &"." names:(Dot @Name)+ { return `.${names.join(".")}`; }
PathNode = start:Here path:(name:Name { return { name, end }; })|1.., Dot|
  { return { kind: "path", path: path.map((part) => part.name).join("."), start, end: path.at(-1).end }; }
// While a path is half typed, the next line's keyword is not its last name.
Dot = "." _ !"{" &{ return !startsNextDeclaration() || expects("a name"); }

// Punctuation and recovery

_ = &{ return endToken(here()); }
// Ends a keyword.
__ = &{ return !recovery.hasFault && wordEnd(input, here()) === here() && endToken(here()); }
Here = "" { return here(); }
Lead = "" { return end; }
Enter = &{ return recovery.enter(here()); }
Leave = &{ return recovery.leave(); }
// After `expects`, which always fails: it shows Peggy that the rule cannot match empty text.
Never = []
Comma = "," _
Equals = "=" _ / &{ return expects("`=`"); }
CloseParen = ")" _ / &{ return expects("`,` or `)`"); }
CloseAngle = ">" _ / &{ return expects("`,` or `>`"); }
Semicolon = ";" _ / &"}" &{ return recovery.inMod; } / MissingSemicolon
MemberEnd
  = ";" _ / &"}" / &{ return startsLine() && recovery.isPastBody(here()); }
  / &"," &{ return recovery.mendComma(here()); } Comma / MissingSemicolon
MissingSemicolon = &{ return recovery.mendSemicolon(end, here()) || expects("`;`"); }
Open = !{ return recovery.hasFault; } ("{" _ / &{ return recovery.mendOpenBrace(end, here()) || expects("`\x7b`"); })
  { return offset(); }

LostItem = . { const text = recovery.skip(offset(), "item"); endToken(text.end); return text; }
MemberOrLost = &. !"}" lead:Lead @(Member / &{ return endToken(lead); } @LostMember)
FieldOrLost = PlainField / &. !"}" lead:Lead @(Field / &{ return endToken(lead); } @LostMember)
VariantOrLost = &. !"}" lead:Lead @(Variant / &{ return endToken(lead); } @LostMember)
MethodOrLost = &. !"}" lead:Lead @(Method / &{ return endToken(lead); } @LostMember)
LostMember = text:(. { return recovery.skip(offset(), "member"); }) &{ return text && endToken(text.end); }
  { return text; }
