{{! Rust refuses a type parameter that no field or variant holds, or that one only hands back to its own type. }}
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

{{#define "rust/struct.typeParam:uses"}}{{#each (where "type" (lookup decl (if (eq decl.block "union") "variants" "fields")))}}{{render "type:holdsParam" type param=..}}{{/each}}{{/define}}

{{#define "rust/type:holdsParam"}}
{{#if param}}
{{#if (eq param @param)}}true{{/if}}
{{else if elemType}}
{{render "type:holdsParam" elemType}}{{#if keyType}}{{render "type:holdsParam" keyType}}{{/if}}
{{else if (eq kind "result")}}
{{#each args}}{{render "type:holdsParam"}}{{/each}}
{{else if @deep}}
{{#each args}}{{#if (render "type:holdsParam")}}{{render "struct.typeParam:isHeld" (lookup ../decl.typeParams @index)}}{{/if}}{{/each}}
{{/if}}
{{/define}}

{{! Given the text of those parameters. }}
{{#define "rust/type:_phantom"}}std::marker::PhantomData<{{#if (gt (len (split ", " this)) 1)}}({{this}}){{else}}{{this}}{{/if}}>{{/define}}
