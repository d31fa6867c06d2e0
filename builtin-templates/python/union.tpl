{{#define "python/union"}}
{{need "from typing import TypeAlias"}}
{{next variants}}


{{#if open}}
{{render "union:unknown"}}


{{/if}}
{{#fit 88 comment=(next comment)}}{{ident}}: TypeAlias = {{render "union:choices"}}{{/fit}}
{{render "docstring"}}
{{render "codec:function"}}
{{/define}}

{{#define "python/union:choices"}}
{{#let choices=(render "union:classes")}}
{{#if (le (width (concat (ident) choices)) 74)}}
{{choices}}
{{else}}
(
    {{if (le (width choices) 84) choices (render "union:classes" stacked=true)}}
)
{{/if}}
{{/let}}
{{/define}}

{{#define "python/union:classes"}}
{{#if @stacked}}
{{#each variants}}
{{#unless @first}}| {{/unless}}{{render "union.variant:_use"}}
{{/each}}
{{#if open}}
| {{derived "unknown"}}
{{/if}}
{{else}}
{{#each variants separator=" | "}}{{render "union.variant:_use"}}{{/each}}{{#if open}} | {{derived "unknown"}}{{/if}}
{{/if}}
{{/define}}

{{#define "python/union.variant:_use"}}{{ident}}{{#if decl.typeParams}}[{{render "union.variant:_params"}}]{{/if}}{{/define}}

{{! An alias has its parameters in the order in which they first stand in it, so a variant must often have them all. }}
{{#define "python/union.variant:_params"}}
{{#if (eq (join " " (pluck "type.param.name" decl.variants)) (join " " (pluck "name" decl.typeParams)))}}
{{next type.param}}
{{else}}
{{next decl.typeParams}}
{{/if}}
{{/define}}

{{#define "python/union.variants"}}{{render "list:spaced"}}{{/define}}

{{! An alias takes no decorator, so the variants carry their union's deprecation. }}
{{#define "python/union.variant"}}
{{#with (or deprecated decl.deprecated)}}
{{render "deprecated"}}
{{/with}}
{{render "dataclass"}}
{{#fit 88 comment=(next comment)}}class {{ident}}{{#if decl.typeParams}}{{need "from typing import Generic"}}(Generic[{{render "union.variant:_params"}}]){{/if}}:{{/fit}}
    {{render "class:body" members=(render "union.variant:members")}}
{{/define}}

{{#define "python/union.variant:members" doc="What stands in the body of a variant's class"}}
{{#paragraphs}}
{{#if type}}
value: {{next type}}{{#if (and @map.frozen (render "type:_hasNoHash" type))}} = {{render "class:_field" (list "hash=False")}}{{/if}}
{{/if}}

{{render "codec:methods" decl}}
{{/paragraphs}}
{{/define}}

{{#define "python/union:unknown"}}
{{render "dataclass"}}
class {{derived "unknown"}}:
    {{#paragraphs}}
    """A variant that this version of the schema does not name."""

    number: int
    data: bytes

    {{render "codec:methods"}}
    {{/paragraphs}}
{{/define}}
