// Next for editors. It takes all that the compiler's grammar does (src/syntax/next.peggy), and a little more.
/* global alias, choice, field, grammar, optional, prec, repeat, repeat1, seq, token */

const LOOSEST_FIRST = ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^"].map((row) => row.split(" "));
const UNARY = LOOSEST_FIRST.length;

const commas = (item) => seq(item, repeat(seq(",", item)), optional(","));
const listOf = (open, item, close) => seq(open, optional(commas(item)), close);
/** The last one needs no `;`. */
const bodyOf = (member) => seq("{", repeat(seq(member, ";")), optional(member), "}");
const annotated = ($, ...parts) => seq(repeat($.annotation), ...parts);
const name = ($) => field("name", $._name);
const type = ($) => field("type", $._type);
const tag = ($) => optional(field("number", $.tag));
const structHead = ($) => annotated($, "struct", name($), optional($.type_parameters));

function binaries(operand, isAllowed = () => true) {
  const atLevel = (operators, level) =>
    prec.left(
      level,
      seq(field("left", operand), field("operator", choice(...operators.filter(isAllowed))), field("right", operand)),
    );
  return choice(...LOOSEST_FIRST.map(atLevel));
}

module.exports = grammar({
  name: "next",
  word: ($) => $.identifier,
  extras: ($) => [/[\s\u00a0\u2007\u202f\ufeff]/, $.comment],
  inline: ($) => [$._name, $._path, $._item],
  // In an annotation, `a<b, c>` is a type and `a<b` a comparison. `5%` is a percentage, unless an operand follows.
  conflicts: ($) => [
    [$._operand, $.generic_type],
    [$._operand, $.percentage],
    [$._operand, $.array_type],
  ],

  rules: {
    source_file: ($) => repeat($._item),

    _item: ($) => choice(seq($._unbraced, ";"), seq($._braced, optional(";"))),
    _braced: ($) => choice($.mod, $.enum, $.struct, $.union, $.interface),
    _unbraced: ($) => choice($.package, $.import, $.use, $.const, $.alias, $.call, alias($._short_struct, $.struct)),

    package: ($) => annotated($, "package", field("name", $._path)),
    import: ($) => seq("import", field("path", choice($.string, $.raw_string, $._path)), optional($._as)),
    use: ($) => seq("use", field("path", $._path), optional(choice($._as, seq(".", $.use_list)))),
    use_list: ($) => listOf("{", $._name, "}"),
    _as: ($) => seq("as", field("alias", $._name)),

    mod: ($) => annotated($, "mod", name($), field("body", alias($._mod_body, $.body))),
    _mod_body: ($) => seq("{", repeat($._item), optional($._unbraced), "}"),

    const: ($) => annotated($, "const", optional(type($)), name($), "=", field("value", $._value)),
    alias: ($) => annotated($, "type", name($), "=", type($)),

    enum: ($) => annotated($, "enum", name($), optional(seq(":", type($))), field("body", alias($._members, $.body))),
    _members: ($) => bodyOf($.member),
    member: ($) => annotated($, name($), optional(seq("=", field("value", $._expression)))),

    struct: ($) => seq(structHead($), field("body", alias($._fields, $.body))),
    _short_struct: ($) => seq(structHead($), optional($.tuple)),
    _fields: ($) => bodyOf($.field),
    field: ($) => annotated($, type($), name($), tag($)),
    tuple: ($) => listOf("(", $.tuple_field, ")"),
    tuple_field: ($) => annotated($, type($), tag($)),
    type_parameters: ($) => listOf("<", $._name, ">"),
    tag: ($) => seq("@", $.number),

    union: ($) =>
      annotated($, "union", name($), optional($.type_parameters), field("body", alias($._variants, $.body))),
    _variants: ($) => bodyOf($.variant),
    variant: ($) => annotated($, optional(type($)), name($), tag($)),

    interface: ($) => annotated($, "interface", name($), field("body", alias($._methods, $.body))),
    _methods: ($) => bodyOf($.method),
    method: ($) => annotated($, name($), $.parameters, optional(field("result", $._type))),
    parameters: ($) => listOf("(", $.parameter, ")"),
    parameter: ($) => annotated($, type($), name($)),

    annotation: ($) => seq("@", name($), optional(alias($._annotation_arguments, $.arguments))),
    _annotation_arguments: ($) => listOf("(", choice($.setting, $._value), ")"),
    setting: ($) =>
      seq(
        field("name", choice($._name, alias(choice("true", "false", "iota"), $.identifier))),
        "=",
        field("value", choice($._value, prec.dynamic(1, choice($.generic_type, $.array_type)))),
      ),

    _type: ($) => choice($.named_type, $.generic_type, $.array_type),
    named_type: ($) => $._path,
    generic_type: ($) => seq(field("name", choice($.identifier, $.path)), $.type_arguments),
    type_arguments: ($) => seq("<", commas($._type), ">"),
    array_type: ($) => seq("array", "<", field("element", $._type), ",", field("length", $._length), ">"),
    // Here a `>` ends the type.
    _length: ($) => choice($._operand, alias($._binary_length, $.binary)),
    _binary_length: ($) => binaries($._length, (operator) => !operator.startsWith(">")),

    _value: ($) => choice($.list, $.map, $._expression),
    list: ($) => listOf("[", $._value, "]"),
    map: ($) => listOf("{", $.entry, "}"),
    entry: ($) => seq(field("key", $._expression), ":", field("value", $._value)),

    _expression: ($) => choice($._operand, $.binary),
    binary: ($) => binaries($._expression),
    _operand: ($) =>
      choice(
        ...[$.number, $.percentage, $.string, $.raw_string, $.character, $.boolean, $.iota],
        ...[$._path, $.call, $.unary, $.parenthesized],
      ),
    percentage: ($) => prec.dynamic(1, seq($.number, "%")),
    unary: ($) => prec(UNARY, seq(field("operator", choice("-", "+", "!", "^")), $._operand)),
    parenthesized: ($) => seq("(", $._expression, ")"),
    call: ($) => seq(field("function", $.identifier), $.arguments),
    arguments: ($) => listOf("(", $._value, ")"),

    // `array` is a keyword only before a `<`.
    _name: ($) => choice($.identifier, alias("array", $.identifier)),
    _path: ($) => choice($._name, $.path),
    path: ($) => seq(field("owner", $._path), ".", name($)),

    identifier: () => /[\p{L}_][\p{L}\p{Nd}_]*/,
    boolean: () => choice("true", "false"),
    iota: () => "iota",
    number: () =>
      token(
        choice(
          /0[xX][\da-fA-F_]*(\.[\da-fA-F_]*)?([pP][+-]?\d[\d_]*)?/,
          /0[bBoO][\d_]+/,
          /(\d[\d_]*(\.[\d_]*)?|\.\d[\d_]*)([eE][+-]?\d[\d_]*)?\p{L}*/,
        ),
      ),
    string: ($) => seq('"', repeat(choice(token.immediate(prec(1, /[^"\\\n]+/)), $.escape)), token.immediate('"')),
    character: ($) => seq("'", repeat1(choice(token.immediate(prec(1, /[^'\\\n]/)), $.escape)), token.immediate("'")),
    escape: () => token.immediate(/\\([abfnrtv\\"']|[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/),
    raw_string: () => /`[^`]*`/,
    comment: () => token(choice(/\/\/[^\n]*/, /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  },
});
