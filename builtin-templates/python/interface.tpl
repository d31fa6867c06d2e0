{{#define "python/interface"}}
{{need "from typing import Protocol"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
{{#fit 88 comment=(next comment)}}class {{ident}}(Protocol):{{/fit}}
    {{render "class:body" members=(next methods hidden=(render "class:hidden" methods))}}
{{/define}}

{{#define "python/interface.methods"}}
{{#each this gap=1}}
{{next this}}
{{/each}}
{{/define}}

{{#define "python/interface.method"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
{{#let docstring=(render "interface.method:docstring")}}
{{#fit 84 comment=(next comment)}}{{render "interface.method:signature"}}:{{#unless docstring}} ...{{/unless}}{{/fit}}
{{#if docstring}}
    {{docstring}}
    ...
{{/if}}
{{/let}}
{{/define}}

{{#define "python/interface.method:signature" doc="The `def` line of a method"}}
{{#let start=(concat (if @map.async "async def " "def ") (ident)) list=(next params) returned=(next result)}}
{{#if (gt (width (concat start list returned)) 66)}}
{{start}}(
    self,
    {{next params wrapped=true}}
) -> {{returned}}
{{else}}
{{start}}(self{{#if list}}, {{list}}{{/if}}) -> {{returned}}
{{/if}}
{{/let}}
{{/define}}

{{#define "python/interface.method.parameters"}}
{{#if @wrapped}}
{{#each this}}
{{next this}},
{{/each}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! An optional parameter can be left out if all those after it can. }}
{{#define "python/interface.method.parameter"}}
{{ident}}: {{render "interface.method.parameter:type"}}{{#if optional}}{{#with (last (without "optional" decl.params))}}{{#if (lt index ../index)}} = None{{/if}}{{else}} = None{{/with}}{{/if}}
{{/define}}

{{#define "python/interface.method.parameter:type"}}
{{#let held=(if optional type.resolved.elemType type)}}
{{#let changeable=(and mut (if (and (eq held.resolved.kind "bytes") (eq @map.bytes "bytes")) "bytearray" (mapped "mutable" held)))}}
{{#if changeable}}
{{render "class:code" changeable}}{{#if optional}} | None{{/if}}
{{else}}
{{render "class:type" type}}
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "python/interface.method.result"}}{{#if type}}{{render "class:type" type}}{{else}}None{{/if}}{{/define}}

{{#define "python/interface.method:docstring"}}
{{#let args=(render "interface.method:args")}}
{{#if args}}
{{#let text=(render "interface.method:text" args=args)}}
{{render "doc" (dict "text" text "lines" (findRegex "(?<=^|\n).*" text))}}
{{/let}}
{{else}}
{{render "docstring"}}
{{/if}}
{{/let}}
{{/define}}

{{#define "python/interface.method:text"}}
{{#paragraphs}}
{{render "docstring:text"}}

Args:
    {{@args}}
{{/paragraphs}}
{{/define}}

{{#define "python/interface.method:args"}}
{{#each params}}
{{#if (or doc comment deprecated)}}
{{ident}}: {{trim (replaceRegex "\s+" " " (concat (render "docstring:text") " " (or comment.text "")))}}
{{/if}}
{{/each}}
{{/define}}
