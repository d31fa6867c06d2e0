{{!
  A block for each kind of declaration; docs/template-reference.md, in Next's package, lists what each one can ask.
  `ident` is the name as the map spells it, and `next x` renders x with the block of its kind. A line that comes out
  empty is dropped. Delete the blocks of a kind that the language cannot have, or call `error` for a part of one.
}}
{{! What stands above each declaration and member. `literal` makes a string of any text, by the map's `quote` keys. }}
{{#define "preamble"}}
{{next doc}}
{{#if deprecated}}@deprecated({{literal (or deprecated.message "")}}){{/if}}
{{/define}}

{{#define "const"}}
{{render "preamble"}}
const {{ident}}: {{next type}} = {{next value}}{{next comment}}
{{/define}}

{{#define "alias"}}
{{render "preamble"}}
type {{ident}} = {{next target}}{{next comment}}
{{/define}}

{{! `memberType` is an integer, a float or a string. With `flags` a value mixes members, and with `open` it may be none of them. }}
{{#define "enum"}}
{{render "preamble"}}
enum {{ident}}: {{next memberType}} {
    {{next members}}
}{{next comment}}
{{/define}}

{{! Two members may have one value; the later one then has the first as `aliasOf`. }}
{{#define "enum.member"}}
{{render "preamble"}}
{{ident}} = {{#if aliasOf}}{{ident aliasOf}}{{else}}{{next value}}{{/if}}{{next comment}}
{{/define}}

{{! A struct may have no fields. }}
{{#define "struct"}}
{{render "preamble"}}
struct {{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}} {
    {{next fields}}
}{{next comment}}
{{/define}}

{{! A field is `required`, `optional` or has a `default`. A `recursive` one needs a pointer where structs are held in place. }}
{{#define "struct.field"}}
{{render "preamble"}}
{{ident}}: {{next type}}{{#unless required}} = {{or (render "struct.field:default") "null"}}{{/unless}}{{next comment}}
{{/define}}

{{#define "union"}}
{{render "preamble"}}
union {{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}} {
    {{next variants}}
}{{next comment}}
{{/define}}

{{! A variant that carries nothing has no `type`. }}
{{#define "union.variant"}}
{{render "preamble"}}
case {{ident}}{{#if type}}({{next type}}){{/if}}{{next comment}}
{{/define}}

{{#define "interface"}}
{{render "preamble"}}
interface {{ident}} {
    {{next methods}}
}{{next comment}}
{{/define}}

{{! With `error` a method can fail, and with `mut` it changes its object. }}
{{#define "interface.method"}}
{{render "preamble"}}
fn {{ident}}({{next params}}){{#if result.type}} -> {{next result}}{{/if}}{{next comment}}
{{/define}}

{{#define "interface.method.parameter"}}{{ident}}: {{next type}}{{/define}}
