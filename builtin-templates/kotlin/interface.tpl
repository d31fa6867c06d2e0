{{#define "kotlin/interface"}}
{{render "preamble"}}
interface {{ident}}{{render "class:body" (next methods)}}{{next comment}}
{{/define}}

{{#define "kotlin/interface.methods"}}{{render "list:spaced"}}{{/define}}

{{#define "kotlin/interface.method"}}
{{#if (and (gt (len params) 126) (gt (len (render "parameters:slots" params)) (if @map.async 253 254)))}}
{{error "method `" name "` has more parameters than the JVM allows: 254, of which a 64-bit number counts as two" (if @map.async ", and `suspend` as one" "") at=this hint="gather them in a struct, or leave the method out with `@next(available=\"!kotlin\")`"}}
{{/if}}
{{render "preamble"}}
{{#if error}}
@Throws(Exception::class)
{{/if}}
{{#if @map.async}}suspend {{/if}}fun {{ident}}({{next params}}){{#with (next result)}}: {{this}}{{/with}}{{next comment}}
{{/define}}

{{#define "kotlin/interface.method.parameter"}}
{{ident}}: {{#if mut}}{{mapText "mutable" (next type)}}{{else}}{{next type}}{{/if}}
{{/define}}

{{! A dot for each of the JVM's parameter slots that the fields or parameters take. }}
{{#define "kotlin/parameters:slots"}}
{{#each this}}{{render "type:slots" type.resolved}}{{/each}}
{{/define}}

{{#define "kotlin/type:slots"}}
{{#if (and (eq kind "enum") (or decl.flags decl.open))}}
{{render "type:slots" decl.memberType}}
{{else}}
{{if (eq (mapType) "Long" "ULong" "Double" "Duration") ".." "."}}
{{/if}}
{{/define}}
