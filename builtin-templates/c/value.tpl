{{#define "c/value"}}
{{#switch type.resolved.kind}}
{{#case "array" "vector" "set" "map"}}{{render "value:collection"}}{{/case}}
{{#case "string"}}
{{#let text=(if (and @inField (codecs) (matchRegex "\0" this)) (render "value:_withNuls") (super))}}
{{#if (gt (len (string this)) 4095)}}({{use "NEXT_LONG_STRING"}} {{text}}){{else}}{{text}}{{/if}}
{{/let}}
{{/case}}
{{#case "bool"}}{{need "<stdbool.h>"}}{{super}}{{/case}}
{{#case "duration"}}{{#if (eq (string this) "-9223372036854775808")}}{{use "INT64_MIN"}}{{else}}{{super}}{{/if}}{{/case}}
{{#case "enum"}}{{qualifier type.resolved}}{{super}}{{/case}}
{{#case "native"}}{{#if (or items entries)}}{{render "value:refusal"}}{{else}}{{super}}{{/if}}{{/case}}
{{else}}{{super}}
{{/switch}}
{{/define}}

{{! A string as the codec holds it, which would take a plain NUL for its end. }}
{{#define "c/value:_withNuls"}}
{{#each (findRegex "\0|[^\0]+" this) separator=" "}}{{#if (matchRegex "\0" this)}}"\300\200"{{else}}{{literal this}}{{/if}}{{/each}}
{{/define}}

{{! Safe beside any operator. }}
{{#define "c/value:operand"}}{{mapText "operand" (next this)}}{{/define}}

{{! With `tall`, a struct has a line for each member. }}
{{#define "c/value:collection"}}
{{#if (not type.resolved.decl)}}
{{render "value:bare" tall=false}}
{{else if (and @tall (or items entries))}}
{
    {{render "value:members" tall=false inline=false}}
}
{{else}}
{{"{"}}{{render "value:members" tall=false inline=true}}}
{{/if}}
{{/define}}

{{#define "c/value:members"}}
{{#let between=(if @inline ", " (linespace ",")) end=(if @inline "" ",")}}
{{#if (eq type.resolved.kind "array")}}
.items = {{render "value:braces" items}}{{end}}
{{else if entries}}
.keys = {{render "value:pointer" (pluck "key" entries) of=type.resolved.keyType}}{{between}}.values = {{render "value:pointer" (pluck "value" entries) of=type.resolved.elemType}}{{between}}.len = {{len entries}}{{end}}
{{else if items}}
.items = {{render "value:pointer" items of=type.resolved.elemType}}{{between}}.len = {{len items}}{{end}}
{{else}}
.len = 0{{end}}
{{/if}}
{{/let}}
{{/define}}

{{! A plain array, or a collection that is mapped to a pointer. }}
{{#define "c/value:bare"}}
{{#let own=type.resolved spelt=(replace " " "" (next type.resolved))}}
{{#if (and (eq own.kind "array") (eq (byType "shape" own) "array"))}}
{{render "value:braces" items}}
{{else if (and (eq (byType "shape" own) "pointer") (not (or items entries)))}}
{{use "NULL"}}
{{else if (and entries (eq spelt "void*"))}}
(struct { {{render "type:before" own.keyType}}key; {{render "type:before" own.elemType}}value; }[]){{render "value:entries" entries}}
{{else if (and items (eq spelt "void*" (replace " " "" (render "type:pointer" own.elemType))))}}
{{render "value:pointer" items of=own.elemType}}
{{else}}
{{render "value:refusal"}}
{{/if}}
{{/let}}
{{/define}}

{{#define "c/value:braces"}}{{"{"}}{{render "list:commas"}}}{{/define}}

{{#define "c/value:entries"}}{{"{"}}{{#each this separator=", "}}{{render "value:braces" (list key value)}}{{/each}}}{{/define}}

{{#define "c/value:pointer"}}({{trim (render "type:before" @of)}}[]){{render "value:braces"}}{{/define}}

{{#define "c/value:refusal"}}
{{error "C has no literal for a list or map of the type `" (next type.resolved) "`"
    hint="leave it out with @next(available=\"!c\"), or give a field its value with @next(c_default=\"…\")"}}
{{/define}}
