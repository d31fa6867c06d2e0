{{#define "python/const"}}
{{need "from typing import Final"}}
{{#let start=(concat (ident) ": Final[" (next type) "]") text=(next value constant=true)}}
{{#if (and (or value.items value.entries) (gt (width (concat start " = " text)) 88))}}
{{trim (next comment)}}
{{start}} = {{render "const:wrapped" value isList=(eq type.resolved.kind "vector" "array")}}
{{else}}
{{render "statement:_assignment" start=start value=text width=88 always=true}}
{{/if}}
{{/let}}
{{render "docstring"}}
{{/define}}

{{#define "python/const:wrapped"}}
{{fit 88 (next this constant=true) always=true}}
{{/define}}

{{! Through the enum itself, since an alias of it may be defined later. }}
{{#define "python/value"}}
{{#if (eq type.resolved.kind "enum")}}
{{ref type.resolved}}{{#if member}}.{{ident member}}{{else}}({{scalar}}){{/if}}
{{else if type.resolved.isFloat}}
{{replace "e+" "e" (super)}}
{{else if (not @map.frozen)}}
{{super}}
{{else if (and @constant (eq type.resolved.kind "map"))}}
{{use "MappingProxyType"}}({{super}})
{{else if (and (eq (len (or items (list))) 1) (ne type.resolved.kind "set"))}}
({{next (first items)}},)
{{else}}
{{super}}
{{/if}}
{{/define}}
