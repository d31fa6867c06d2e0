{{#define "python/interface"}}
{{need "from typing import Protocol"}}
{{#if deprecated}}
{{render "deprecated" deprecated}}
{{/if}}
class {{ident}}(Protocol):{{next comment}}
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
{{#if docstring}}
{{render "interface.method:signature"}}:{{next comment}}
    {{docstring}}
    ...
{{else}}
{{render "interface.method:signature"}}: ...{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "python/interface.method:signature" doc="The `def` line of a method"}}
{{#let list=(next params) returned=(next result)}}
{{#if (gt (len (concat (ident) list returned)) 62)}}
def {{ident}}(
    self,
    {{next params wrapped=true}}
) -> {{returned}}
{{else}}
def {{ident}}(self{{#if list}}, {{list}}{{/if}}) -> {{returned}}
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
{{#if (and mut (eq @map.bytes "bytes") (eq (if optional type.resolved.elemType.resolved.kind type.resolved.kind) "bytes"))}}
{{render "class:code" "bytearray"}}{{#if optional}} | None{{/if}}
{{else}}
{{render "class:type" type}}
{{/if}}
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
