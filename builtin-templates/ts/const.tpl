{{#define "ts/const"}}
{{render "jsdoc"}}
{{#if (render "const:isLiteral")}}
export const {{ident}} = {{render "const:value"}}{{#unless (and @map.nativeConstants (not type.elemType))}} as const{{/unless}};{{render "const:comment"}}
{{else}}
export const {{ident}}: {{render "const:type"}} = {{render "const:value"}};{{render "const:comment"}}
{{/if}}
{{/define}}

{{! Whether the value says all that there is to say of its type. }}
{{#define "ts/const:isLiteral"}}
{{#if (eq type.kind "enum")}}
{{#if (and value.member (render "enum:isNative" type.decl) (not (render "enum:mayLoadLater" type.decl)))}}true{{/if}}
{{else if (and (eq @map.durationStyle "temporal") (holds "duration" type))}}
{{else if (not (or (eq type.kind "alias" "native") (holds "map set" type) (eq (string value) "[]")))}}
true
{{/if}}
{{/define}}

{{#define "ts/const:type"}}
{{#if (render "value:_lacksKeys" value whileLoading=true)}}{{standard "Partial"}}<{{next type}}>{{else}}{{mapText "readonly" (next type)}}{{/if}}
{{/define}}

{{#define "ts/const:value" doc="A constant's value"}}{{next value whileLoading=true whole=value}}{{/define}}

{{#define "ts/const:comment"}}
{{#if comment}}
{{next comment}}
{{else if (and (eq @map.durationStyle "milliseconds") (holds "duration" type))}}
 {{lineComment "milliseconds"}}
{{/if}}
{{/define}}

{{#define "ts/value"}}
{{#if (eq type.resolved.kind "enum")}}
{{render "value:enum"}}
{{else if (and (eq type.resolved.kind "duration") (eq @map.durationStyle "temporal"))}}
{{render "value:temporal" code=(super)}}
{{else if (or type.resolved.bits (eq type.resolved.kind "duration"))}}
{{render "value:number" (super)}}
{{else if (and (ne this @whole) (render "value:_lacksKeys"))}}
{{render "type:cast" type code=(render "value:record")}}
{{else if (render "type:_isRecord" type.resolved)}}
{{render "value:record"}}
{{else if (and (eq type.resolved.kind "set") (hasSuffix "[]" @map.set))}}
[{{#each items separator=", "}}{{next this}}{{/each}}]
{{else if (and entries (holds "set map" type.resolved.elemType) (holds "enum" type.resolved.elemType))}}
{{literal items=(render "value:_castEntries")}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! tsc would take the members in a map's first value for the type of them all. }}
{{#define "ts/value:_castEntries"}}
{{#each entries separator=", "}}[{{next key}}, {{render "type:cast" value.type code=(next value)}}]{{/each}}
{{/define}}

{{! Without a needless `.0`, and with long runs of digits in groups of three. }}
{{#define "ts/value:number"}}{{replaceRegex "(?<=^-?\d+)(?=(\d{3})+n?$)(?<!^-?\d(?=\d{3}n?$))" "_" (trimSuffix ".0" this)}}{{/define}}

{{! One count of so fine a unit could be more than a number holds. }}
{{#define "ts/value:temporal"}}
{{#if (and (ne (quo scalar 1000000000000000) 0) (ne (rem scalar 1000000) 0))}}
{{use "Temporal"}}.Duration.from({ seconds: {{quo scalar 1000000000}}, nanoseconds: {{rem scalar 1000000000}} })
{{else}}
{{@code}}
{{/if}}
{{/define}}

{{#define "ts/value:enum"}}
{{#let enum=type.resolved.decl}}
{{#if (not member)}}
{{render "type:cast" type code=(literal)}}
{{else if (and @whileLoading (render "enum:mayLoadLater" enum))}}
{{render "type:cast" enum.type code=(next member.value)}}
{{else}}
{{ref enum}}.{{ident member}}
{{/if}}
{{/let}}
{{/define}}

{{!
  Modules can form a cycle where packages do not: an index loads its sub-packages before its own declarations, and the
  files of one package may use each other. A constant cannot read an enum from a module that has not run yet.
}}
{{#define "ts/enum:mayLoadLater"}}
{{#if (qualifier)}}
{{#if (or package.folder.children (eq package @root.package))}}
true
{{else if (and package.imports (where "decls.list" (where "folder.children" @project.packages)))}}
true
{{/if}}
{{/if}}
{{/define}}
