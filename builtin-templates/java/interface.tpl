{{#define "java/interface"}}
{{render "preamble"}}
{{render "suppression" (flatten (pluck "result.type" methods) (pluck "type" (flatten (pluck "params" methods))))}}
{{#let body=(next methods)}}
{{#if body}}
public interface {{ident}} {
    {{body}}
}{{next comment}}
{{else}}
public interface {{ident}} {}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "java/interface.methods"}}{{render "list:spaced"}}{{/define}}

{{#define "java/interface.method"}}
{{#unless (render "parameters:fit" params)}}
{{error "method `" name "` has more parameters than the JVM allows: 254, of which a 64-bit number counts as two" at=this hint="gather them in a struct, or leave the method out with `@next(available=\"!java\")`"}}
{{/unless}}
{{render "preamble"}}
{{next result}} {{ident}}({{next params}}){{#if error}} throws Exception{{/if}};{{next comment}}
{{/define}}

{{#define "java/interface.method.result"}}{{or (super) "void"}}{{/define}}

{{#define "java/interface.method.parameter"}}{{next type}} {{ident}}{{/define}}
