{{#define "kotlin/consts"}}
{{#if (holds "array vector set map" this)}}
{{render "consts:limit"}}
{{/if}}
{{super}}
{{/define}}

{{! One method builds all of a file's collections, and the JVM gives a method 64 KiB. }}
{{#define "kotlin/consts:limit"}}
{{#let sizes=(render "values:tally" (pluck "value" this))}}
{{#if (gt (len sizes) 5000)}}
{{error "the constants of this package hold " (len sizes) " values, and a Kotlin file has room for about 5000" at=(first (where "type.resolved.elemType" this)) hint="spread them over several packages, or leave some out with `@next(available=\"!kotlin\")`"}}
{{/if}}
{{/let}}
{{/define}}

{{! A dot for each value, at any depth. }}
{{#define "kotlin/values:tally"}}
{{#each this}}.{{#if items}}{{render "values:tally" items}}{{else if entries}}{{render "values:tally" (flatten (pluck "key" entries) (pluck "value" entries))}}{{/if}}{{/each}}
{{/define}}

{{#define "kotlin/const"}}
{{render "preamble"}}
{{#if (render "const:isCompileTime")}}const {{/if}}val {{ident}}: {{next type}} = {{next value}}{{next comment}}
{{/define}}

{{! A class file has no room for a constant of 65,535 bytes, but the compiler splits the string of a plain `val`. }}
{{#define "kotlin/const:isCompileTime"}}
{{#if (eq type.resolved.kind "string")}}
{{#if (lt (len value) 32000)}}true{{/if}}
{{else if (or type.resolved.bits (eq type.resolved.kind "bool"))}}
true
{{/if}}
{{/define}}

{{#define "kotlin/value"}}
{{#if (eq type.resolved.kind "duration")}}
{{#if (and (ne (rem scalar 1000000) 0) (gt (max scalar (sub 0 scalar)) 4611686018426999999))}}
{{error "Kotlin's Duration cannot hold " this "ns: past 146 years it counts whole milliseconds" hint="round the value to milliseconds, or give it an integer type"}}
{{/if}}
{{super}}
{{else if (and (eq type.resolved.kind "enum") (eq type.decl.package @root.package) (includes (ident type.decl) @fields))}}
{{render "value:_hiddenEnum"}}
{{else if (and entries (render "type:narrowInteger" type.resolved.keyType))}}
{{render "value:narrowKeys"}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! In an expression, a property hides the enum of its name, and may hide its package too. No call can be hidden so. }}
{{#define "kotlin/value:_hiddenEnum"}}
{{#if (or type.resolved.decl.flags type.resolved.decl.open)}}
{{#if member}}{{next type}}({{next member.value}}){{else}}{{literal}}{{/if}}
{{else}}
enumValueOf<{{next type}}>("{{replace "`" "" (ident (or member.aliasOf member))}}")
{{/if}}
{{/define}}

{{! Before `to`, a literal does not learn what type is expected of it. }}
{{#define "kotlin/value:narrowKeys"}}{{literal items=(render "value:_narrowEntries")}}{{/define}}

{{#define "kotlin/value:_narrowEntries"}}
{{#each entries separator=", "}}{{mapText "boxReceiver" (next key)}}.to{{render "type:narrowInteger" key.type}}() to {{next value}}{{/each}}
{{/define}}

{{#define "kotlin/type:narrowInteger"}}
{{#if (and resolved.isInteger (eq (mapType resolved) "Byte" "Short" "UByte" "UShort"))}}{{mapType resolved}}{{/if}}
{{/define}}
