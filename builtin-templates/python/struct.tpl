{{#define "python/struct"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
{{render "struct:decorators"}}
class {{ident}}{{#with (render "struct:bases")}}({{this}}){{/with}}:{{next comment}}
    {{render "class:body" members=(render "struct:members" hidden=(render "class:hidden" fields))}}
{{render "codec:function"}}
{{/define}}

{{#define "python/struct:members"}}
{{#paragraphs}}
{{next fields}}

{{render "codec:methods"}}
{{/paragraphs}}
{{/define}}

{{#define "python/struct:decorators"}}{{render "dataclass"}}{{/define}}

{{#define "python/struct:bases"}}{{#if typeParams}}{{need "from typing import Generic"}}Generic[{{next typeParams}}]{{/if}}{{/define}}

{{#define "python/struct.typeParam"}}
{{need "from typing import TypeVar"}}
{{need (concat (ident) " = TypeVar(" (quote (ident)) ")")}}
{{ident}}
{{/define}}

{{! The constructor takes the required fields in order, and the others by name. }}
{{#define "python/struct.fields"}}
{{#paragraphs}}
{{render "list:compact" (where "required" this)}}

{{#with (without "required" this)}}
{{need "from dataclasses import KW_ONLY"}}
_: KW_ONLY
{{render "list:compact"}}
{{/with}}
{{/paragraphs}}
{{/define}}

{{#define "python/struct.field"}}
{{ident}}: {{render "class:type" type}}{{#if (or (not required) annotations.next.python_tag)}} = {{render "struct.field:initializer"}}{{/if}}{{next comment}}
{{#if (or doc deprecated)}}
{{render "docstring"}}
{{/if}}
{{/define}}

{{#define "python/struct.field:initializer"}}
{{#let start=(render "struct.field:start") tag=annotations.next.python_tag}}
{{#if (and (not tag) (hasPrefix "default=" start))}}
{{trimPrefix "default=" start}}
{{else}}
{{#let field=(if (matchRegex "\bfield\b" (or @hidden "")) "_field" "field")}}
{{need (concat "from dataclasses import field" (if (eq field "field") "" " as _field"))}}
{{field}}({{#each (list start tag) separator=", "}}{{this}}{{/each}})
{{/let}}
{{/if}}
{{/let}}
{{/define}}

{{! The argument of `field` that says what it starts as. What can change is made anew for each instance. }}
{{#define "python/struct.field:start"}}
{{#let value=(render "struct.field:default")}}
{{#if (not value)}}
{{if optional "default=None" ""}}
{{else if (eq value "[]" "{}" "set()")}}
default_factory={{render "class:code" (lookup (dict "[]" "list" "{}" "dict" "set()" "set") value)}}
{{else if nativeDefault}}
{{if (matchRegex "^(True|False|None|-?[\d.]+|b?\x22[^\x22]*\x22|b?'[^']*')$" value) "default=" "default_factory=lambda: "}}{{value}}
{{else if (or default.items default.entries)}}
default_factory=lambda: {{render "struct.field:collection" text=value}}
{{else if (eq default.type.resolved.kind "duration")}}
default={{render "class:code" value}}
{{else}}
default={{value}}
{{/if}}
{{/let}}
{{/define}}

{{! For an optional field, mypy cannot infer the type of an empty collection inside another. }}
{{#define "python/struct.field:collection"}}
{{#let constructor=(if (and optional (matchRegex "\[\]|\{\}|set\(\)" @text)) (next type.resolved.elemType.resolved) "")}}
{{#if (matchRegex "^(list|dict)\[" constructor)}}{{constructor}}({{@text}}){{else}}{{@text}}{{/if}}
{{/let}}
{{/define}}
