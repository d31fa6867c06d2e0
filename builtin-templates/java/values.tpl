{{#define "java/type"}}
{{#if (eq kind "void")}}
{{render "class:_standard" (super)}}
{{else if @qualified}}
{{#if decl}}{{super}}{{else}}{{mapText "qualified" (super)}}{{/if}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! Given a class of `java.lang` that a schema may have a type of its own for. }}
{{#define "java/class:_standard"}}
{{#if (or (includes this @hidden) (ne this (importAlias this (concat "java.lang." this))))}}java.lang.{{/if}}{{this}}
{{/define}}

{{! The class to make for a collection. }}
{{#define "java/type:class"}}{{use (mapText "implementation" (byType "class"))}}{{/define}}

{{! Empty where a field has to start as null. }}
{{#define "java/type:zero"}}
{{#switch kind}}
{{#case "array" "vector"}}{{render "type:zeroList"}}{{/case}}
{{#case "set" "map"}}new {{render "type:class"}}<>(){{/case}}
{{#case "struct"}}new {{ref}}{{#if args}}<>{{/if}}(){{/case}}
{{else}}
{{super}}
{{/switch}}
{{/define}}

{{#define "java/type:zeroList"}}
{{#if (byType "brackets")}}
new {{byType "element"}}{{render "type:lengths"}}
{{else if n}}
new {{render "type:class"}}<>({{use "Stream"}}.<{{mapText "box" (next elemType)}}>generate(() -> {{or (render "type:zero" elemType) "null"}}).limit({{n}}).toList())
{{else}}
new {{render "type:class"}}<>()
{{/if}}
{{/define}}

{{#define "java/type:lengths"}}
{{#if (byType "brackets")}}
{{#if (eq kind "array")}}[{{n}}]{{render "type:lengths" elemType}}{{else}}[0]{{trimPrefix "[]" (byType "brackets")}}{{/if}}
{{/if}}
{{/define}}

{{! An assignment narrows a constant by itself. }}
{{#define "java/value:assigned"}}{{#if type.isInteger}}{{next this assigned=true}}{{else}}{{next this}}{{/if}}{{/define}}

{{#define "java/value"}}
{{#if type.elemType}}
{{render "value:collection"}}
{{else if (eq type.kind "duration")}}
{{render "value:standard" (super)}}
{{else if (and @assigned type.isInteger (eq (mapType type) "byte" "short"))}}
{{literal bare=true}}
{{else if (and (eq type.kind "string") (gt (len this) 20000))}}
{{! A class file has no room for a literal of 65,535 bytes. }}
String.join("",
    {{#each (findRegex "\p{Any}{1,10000}" (string this)) separator=","}}
    {{literal this}}
    {{/each}}
)
{{else if (and (eq type.kind "uint64") (gt scalar 9223372036854775807))}}
{{super}} /* {{this}} when read as unsigned */
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! Given code that starts with a class of the standard library. }}
{{#define "java/value:standard"}}{{#if @qualified}}{{mapText "qualified" this}}{{else}}{{this}}{{/if}}{{/define}}

{{! `@mutable` asks for collections that can change. }}
{{#define "java/value:collection"}}
{{#let declared=(byType "class" type)}}
{{#if (byType "brackets" type)}}
new {{next type}} {{render "value:braces"}}
{{else if (or @mutable (not (eq (trimPrefix "java.util." declared) "List" "Set" "Map")))}}
new {{render "type:class" type}}<>({{#if (or items entries)}}{{render "value:fixed"}}{{/if}})
{{else}}
{{render "value:fixed"}}
{{/if}}
{{/let}}
{{/define}}

{{#define "java/value:braces"}}
{{"{"}}{{#each items separator=", "}}{{#if (and items (byType "brackets" type))}}{{render "value:braces"}}{{else}}{{render "value:assigned"}}{{/if}}{{/each}}}
{{/define}}

{{#define "java/value:fixed"}}
{{#if (gt (len (or entries (list))) 10)}}
{{#let map=(render "value:standard" (use "Map."))}}
{{map}}<{{mapText "box" (next type.keyType)}}, {{mapText "box" (next type.elemType)}}>ofEntries(
    {{#each entries separator=","}}
    {{map}}entry({{next key}}, {{next value}})
    {{/each}}
)
{{/let}}
{{else if (and items (eq (len items) 1) (not (eq (byType "brackets" type.elemType) "" "[]")))}}
{{! Left to itself, `of` would take one array of arrays for its items. }}
{{render "value:standard" (use "List.")}}<{{next type.elemType}}>of({{next (first items)}})
{{else}}
{{render "value:standard" (literal)}}
{{/if}}
{{/define}}
