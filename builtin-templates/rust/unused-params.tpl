{{! Rust refuses a type parameter that no field holds, or that one only hands back to its own struct. }}
{{#define "rust/struct:unusedParams"}}
{{#each typeParams separator=", "}}{{#unless (render "struct.typeParam:isHeld" seen="")}}{{ident}}{{/unless}}{{/each}}
{{/define}}

{{#define "rust/struct.typeParam:isHeld"}}
{{#let key=(concat " " decl.fullName "/" name " ")}}
{{#unless (includes key @seen)}}
{{or (render "struct.typeParam:uses" deep=false) (render "struct.typeParam:uses" deep=true seen=(concat @seen key))}}
{{/unless}}
{{/let}}
{{/define}}

{{#define "rust/struct.typeParam:uses"}}{{#each decl.fields}}{{render "type:holdsParam" type param=..}}{{/each}}{{/define}}

{{#define "rust/type:holdsParam"}}
{{#if param}}
{{#if (eq param @param)}}true{{/if}}
{{else if elemType}}
{{render "type:holdsParam" elemType}}{{#if keyType}}{{render "type:holdsParam" keyType}}{{/if}}
{{else if @deep}}
{{#each args}}{{#if (render "type:holdsParam")}}{{render "struct.typeParam:isHeld" (lookup ../decl.typeParams @index)}}{{/if}}{{/each}}
{{/if}}
{{/define}}
