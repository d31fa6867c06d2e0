{{#define "python/union"}}
{{need "from typing import TypeAlias"}}
{{next variants}}


{{#if open}}
{{render "union:unknown"}}


{{/if}}
{{ident}}: TypeAlias = {{render "union:choices"}}{{next comment}}
{{render "docstring"}}
{{render "codec:function"}}
{{/define}}

{{#define "python/union:choices"}}
{{#let choices=(render "union:classes")}}
{{#if (gt (len (concat (ident) choices)) 74)}}
(
    {{#each (split " | " choices)}}
    {{#unless @first}}| {{/unless}}{{this}}
    {{/each}}
)
{{else}}
{{choices}}
{{/if}}
{{/let}}
{{/define}}

{{#define "python/union:classes"}}{{#each variants separator=" | "}}{{ident}}{{/each}}{{#if open}} | {{derived "unknown"}}{{/if}}{{/define}}

{{#define "python/union.variants"}}{{render "list:spaced"}}{{/define}}

{{! An alias takes no decorator, so the variants carry their union's deprecation. }}
{{#define "python/union.variant"}}
{{#with (or deprecated decl.deprecated)}}
{{render "deprecated"}}
{{/with}}
{{render "dataclass"}}
class {{ident}}:{{next comment}}
    {{render "class:body" members=(render "union.variant:members")}}
{{/define}}

{{#define "python/union.variant:members"}}
{{#paragraphs}}
{{#if type}}
value: {{next type}}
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
