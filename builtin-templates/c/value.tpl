{{#define "c/value"}}
{{#switch type.resolved.kind}}
{{#case "array" "vector" "set" "map"}}{{render "value:collection"}}{{/case}}
{{#case "string"}}{{#if (gt (len (string this)) 4095)}}({{use "NEXT_LONG_STRING"}} {{super}}){{else}}{{super}}{{/if}}{{/case}}
{{#case "bool"}}{{need "<stdbool.h>"}}{{super}}{{/case}}
{{#case "enum"}}{{qualifier type.resolved}}{{super}}{{/case}}
{{else}}{{super}}
{{/switch}}
{{/define}}

{{! Safe beside any operator. }}
{{#define "c/value:operand"}}{{replaceRegex "^(-|\(\w+\)|INT64_C\(-).*" "($&)" (next this)}}{{/define}}

{{#define "c/value:collection"}}
{{#let own=type.resolved}}
{{#if (eq own.kind "array")}}
{{#if own.decl}}{.items = {{render "value:braces" items}}}{{else}}{{render "value:braces" items}}{{/if}}
{{else if (not (or items entries))}}
{{#if own.decl}}{.len = 0}{{else}}{{use "NULL"}}{{/if}}
{{else if (not own.decl)}}
{{error "a `" own.kind "` that is mapped to `" (next own) "` has no length, so C cannot hold this value"
    hint=(concat "drop the mapping of c." own.kind ", or leave the declaration out with @next(available=\"!c\")")}}
{{else if entries}}
{.keys = {{render "value:pointer" (pluck "key" entries) of=own.keyType}}, .values = {{render "value:pointer" (pluck "value" entries) of=own.elemType}}, .len = {{len entries}}}
{{else}}
{.items = {{render "value:pointer" items of=own.elemType}}, .len = {{len items}}}
{{/if}}
{{/let}}
{{/define}}

{{#define "c/value:braces"}}{{"{"}}{{render "list:commas"}}}{{/define}}

{{#define "c/value:pointer"}}({{trim (render "type:before" @of)}}[]){{render "value:braces"}}{{/define}}
