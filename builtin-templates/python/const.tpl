{{#define "python/const"}}
{{need "from typing import Final"}}
{{#let start=(concat (ident) ": Final[" (next type) "] = ") text=(next value)}}
{{#if (and (or value.items value.entries) (gt (len (concat start text)) 88) (matchRegex "^[\[{]" text))}}
{{start}}{{render "const:wrapped" value isList=(hasPrefix "[" text)}}{{next comment}}
{{else}}
{{start}}{{text}}{{next comment}}
{{/if}}
{{/let}}
{{render "docstring"}}
{{/define}}

{{#define "python/const:wrapped"}}
{{if @isList "[" "{"}}
    {{#each items}}
    {{next this}},
    {{/each}}
    {{#each entries}}
    {{next key}}: {{next value}},
    {{/each}}
{{if @isList "]" "}"}}
{{/define}}

{{! Through the enum itself, since an alias of it may be defined later. }}
{{#define "python/value"}}
{{#if (eq type.resolved.kind "enum")}}
{{ref type.resolved}}{{#if member}}.{{ident member}}{{else}}({{scalar}}){{/if}}
{{else}}
{{super}}
{{/if}}
{{/define}}
