{{#define "python/struct"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
{{render "struct:decorators"}}
{{#fit 88 comment=(next comment)}}class {{ident}}{{#with (render "struct:bases")}}({{this}}){{/with}}:{{/fit}}
    {{render "class:body" members=(render "struct:members" hidden=(render "class:hidden" fields))}}
{{render "codec:function"}}
{{render "struct:_streams"}}
{{/define}}

{{#define "python/struct:members" doc="What stands in a class's body"}}
{{#paragraphs}}
{{next fields}}

{{render "codec:methods"}}
{{/paragraphs}}
{{/define}}

{{#define "python/struct:decorators" doc="The decorators of a class"}}{{render "dataclass"}}{{/define}}

{{#define "python/struct:bases" doc="The base classes of a struct"}}{{#if typeParams}}{{need "from typing import Generic"}}Generic[{{next typeParams}}]{{/if}}{{/define}}

{{#define "python/struct.typeParam"}}
{{need "from typing import TypeVar"}}
{{need (concat (ident) " = TypeVar(" (quote (ident)) ")")}}
{{ident}}
{{/define}}

{{! The constructor takes the required fields in order, and the others by name. }}
{{#define "python/struct.fields"}}
{{#paragraphs}}
{{render "list:compact" (if decl.isNullable this (where "required" this))}}

{{#with (and (not decl.isNullable) (without "required" this))}}
{{need "from dataclasses import KW_ONLY"}}
_: KW_ONLY
{{render "list:compact"}}
{{/with}}
{{/paragraphs}}
{{/define}}

{{#define "python/struct.field"}}
{{#let start=(concat (ident) ": " (render "class:type" type)) hash=(and @map.frozen (render "struct.field:_hash"))}}
{{#if (or nativeDefault annotations.next.python_tag)}}
{{start}} = {{render "struct.field:initializer"}}{{next comment}}
{{else if (or (not required) hash)}}
{{render "statement:_assignment" start=start value=(render "struct.field:initializer") width=84 breaks=(or hash default.type.resolved.elemType)}}
{{else}}
{{fit 84 start comment=(next comment)}}
{{/if}}
{{/let}}
{{#if (or doc deprecated)}}
{{render "docstring"}}
{{/if}}
{{/define}}

{{#define "python/struct.field:initializer" doc="What follows the `=` of a field that has one" when="default"}}
{{#let start=(render "struct.field:start") shared=(render "struct.field:_shared")}}
{{#let hash=(render "struct.field:_hash") tag=annotations.next.python_tag}}
{{#if (and (not hash) (not tag) (eq start (concat "default=" shared)))}}
{{shared}}
{{else}}
{{render "class:_field" (list start hash tag)}}
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "python/struct.field:_hash"}}
{{#if (and @map.frozen (render "type:_hasNoHash" type) (not (matchRegex "\bhash\s*=" (or annotations.next.python_tag ""))))}}hash=False{{/if}}
{{/define}}

{{! The argument of `field` that says what it starts as. What can change is made anew for each instance. }}
{{#define "python/struct.field:start"}}
{{#let shared=(render "struct.field:_shared")}}
{{#if shared}}
default={{shared}}
{{else}}
{{#with (render "struct.field:_factory")}}default_factory={{this}}{{/with}}
{{/if}}
{{/let}}
{{/define}}

{{! The default, if it cannot change, so that all instances may share it. }}
{{#define "python/struct.field:_shared"}}
{{#let value=(render "struct.field:default")}}
{{#if (not value)}}
{{if optional "None"}}
{{else if nativeDefault}}
{{#if (matchRegex "^(True|False|None|-?[\d.]+|b?\x22[^\x22]*\x22|b?'[^']*')$" nativeDefault)}}{{value}}{{/if}}
{{else if (eq default.type.resolved.kind "duration")}}
{{render "class:code" value}}
{{else if (or (ne default.scalar null) (and @map.frozen (not (holds "set map duration" default.type))))}}
{{value}}
{{/if}}
{{/let}}
{{/define}}

{{#define "python/struct.field:_factory"}}
{{#let value=(render "struct.field:default") factory=(mapText "factory" value)}}
{{#if (ne factory value)}}
{{render "class:code" factory}}
{{else if value}}
lambda: {{if nativeDefault value (render "struct.field:collection" text=value)}}
{{/if}}
{{/let}}
{{/define}}

{{! For an optional field, mypy cannot infer the type of an empty collection inside another. }}
{{#define "python/struct.field:collection"}}
{{#if (and optional (render "value:_holdsEmpty" default) (matchRegex "^(list|dict)\[" (lookup @map type.resolved.elemType.resolved.kind)))}}
{{next type.resolved.elemType.resolved}}({{@text}})
{{else}}
{{@text}}
{{/if}}
{{/define}}

{{#define "python/value:_holdsEmpty"}}
{{#each (or items (pluck "value" entries))}}{{render "value:_holdsEmpty"}}{{else}}{{#if (eq scalar null)}}true{{/if}}{{/each}}
{{/define}}
