; No node is captured twice, but for a built-in type, whose pattern comes last.

["package" "import" "use" "as" "mod" "const" "type" "enum" "struct" "union" "interface"] @keyword

(comment) @comment
[(string) (raw_string) (character)] @string
(escape) @string.escape
(number) @number
(percentage "%" @number)
(tag "@" @number)
(boolean) @boolean
(iota) @constant.builtin

(binary operator: _ @operator)
(unary operator: _ @operator)
"=" @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
(type_parameters ["<" ">"] @punctuation.bracket)
(type_arguments ["<" ">"] @punctuation.bracket)
(array_type ["<" ">"] @punctuation.bracket)
[";" "," "." ":"] @punctuation.delimiter

(annotation "@" @attribute name: (identifier) @attribute)
(setting name: (identifier) @variable.parameter)
(call function: (identifier) @function)

(package name: _ @module)
(mod name: (identifier) @module)
(const name: (identifier) @constant)
(member name: (identifier) @constant)
(field name: (identifier) @property)
(variant name: (identifier) @property)
(method name: (identifier) @function)
(parameter name: (identifier) @variable.parameter)

(alias name: (identifier) @type)
(enum name: (identifier) @type)
(struct name: (identifier) @type)
(union name: (identifier) @type)
(interface name: (identifier) @type)
(type_parameters (identifier) @type)
(named_type [(identifier) @type (path name: (identifier) @type)])
(generic_type name: [(identifier) @type (path name: (identifier) @type)])

(array_type "array" @type.builtin)
((generic_type name: (identifier) @type.builtin)
  (#match? @type.builtin "^(vector|map|set|optional|result)$"))
((named_type (identifier) @type.builtin)
  (#match? @type.builtin "^(bool|string|bytes?|any|void|time|duration|float32|float64|int|u?int([1-9]|[1-5][0-9]|6[0-4]))$"))
