{{#define "go/const"}}
{{render "decl:doc"}}
{{#if (eq value.scalar null)}}
var {{ident}} = {{render "const:collection" value}}{{next comment}}
{{else if (and @map.idiomatic untyped type.bits)}}
const {{ident}} = {{render "value:_untyped" value}}{{next comment}}
{{else if (render "value:isTyped" value)}}
const {{ident}} = {{next value}}{{next comment}}
{{else}}
const {{ident}} {{next type}} = {{next value}}{{next comment}}
{{/if}}
{{/define}}

{{! The digits that tell one float32 from another are too few for a constant that may become a float64. }}
{{#define "go/value:_untyped"}}
{{#if (eq type.kind "float32")}}{{replaceRegex "^-?\d+$" "$&.0" (string scalar)}}{{else}}{{next this}}{{/if}}
{{/define}}

{{! Whether the literal alone gives a variable the right type. }}
{{#define "go/value:isTyped"}}
{{#if (or (eq scalar null) (eq type.kind "enum") (eq (lookup @map type.kind) "bool" "string" "time.Duration"))}}true{{/if}}
{{/define}}

{{! A long one gets a line for each element. }}
{{#define "go/const:collection"}}
{{#let short=(next this)}}
{{#if (or (le (len short) 80) (not (or items entries)))}}
{{short}}
{{else}}
{{next type}}{
	{{render "value:aligned" (render "value:lines")}}
}
{{/if}}
{{/let}}
{{/define}}

{{#define "go/value:lines"}}
{{#each entries}}
{{next key}}:	{{render "value:element" value}},
{{/each}}
{{#each items}}
{{render "value:element"}}{{#if (eq ../type.resolved.kind "set")}}:	{}{{/if}},
{{/each}}
{{/define}}

{{! Lines of `key:<tab>value,`. gofmt lines up keys of over 40 bytes only with some others, so those stand apart. }}
{{#define "go/value:aligned"}}
{{columns this widest=41}}
{{/define}}

{{#define "go/value"}}
{{#if (eq scalar null)}}
{{next type}}{{render "value:element"}}
{{else if (and member (eq type.resolved.kind "enum"))}}
{{qualifier member.decl}}{{ident member}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! Inside a collection's literal, another one goes without its type. }}
{{#define "go/value:element"}}
{{#if (ne scalar null)}}
{{next this}}
{{else if entries}}
{{{#each entries separator=", "}}{{next key}}: {{render "value:element" value}}{{/each}}}
{{else}}
{{{#each items separator=", "}}{{render "value:element"}}{{#if (eq ../type.resolved.kind "set")}}: {}{{/if}}{{/each}}}
{{/if}}
{{/define}}
