{{! What a value has to start as, in full, since one constant cannot name another. Empty where all zeros will do. }}
{{#define "c/type:_start"}}
{{#with resolved}}
{{#switch kind}}
{{#case "enum"}}{{#unless (or decl.flags (eq decl.initial.scalar 0))}}{{next decl.initial}}{{/unless}}{{/case}}
{{#case "struct"}}{{#with (render "struct.fields:_start" decl.fields)}}{{"{"}}{{this}}}{{/with}}{{/case}}
{{#case "union"}}{{render "union.variant:_start" (first (without "recursive" decl.variants))}}{{/case}}
{{#case "array"}}{{#if (eq @map.array "struct")}}{{render "type:_startArray"}}{{/if}}{{/case}}
{{/switch}}
{{/with}}
{{/define}}

{{#define "c/struct.fields:_start"}}
{{#each this separator=", "}}{{#with (render "struct.field:_start")}}.{{ident ..}} = {{this}}{{/with}}{{/each}}
{{/define}}

{{#define "c/struct.field:_start"}}
{{#if (or default nativeDefault)}}
{{render "struct.field:initializer" inField=true}}
{{else if (not recursive)}}
{{render "type:_start" type}}
{{/if}}
{{/define}}

{{#define "c/union.variant:_start"}}
{{#if this}}
{.kind = {{derived "kind"}}{{#if type}}{{#with (render "type:_start" type)}}, .{{ident ..}} = {{this}}{{/with}}{{/if}}}
{{/if}}
{{/define}}

{{#define "c/type:_startArray"}}
{{#let item=(render "type:_start" elemType)}}
{{#if item}}
{{if decl "{.items = {" "{"}}{{render "value:_repeated" item times=n}}{{if decl "}}" "}"}}
{{/if}}
{{/let}}
{{/define}}

{{! An item `@times` over, in text that grows with the digits of that number. }}
{{#define "c/value:_repeated"}}
{{#let tens=(quo @times 10) ones=(rem @times 10)}}
{{#if (gt tens 0)}}{{render "value:_repeated" (concat (use "NEXT_ten_times") "(" this ")") times=tens}}{{else}}{{this}}{{/if}}{{repeat (if (gt tens 0) ones (sub ones 1)) (concat ", " this)}}
{{/let}}
{{/define}}
