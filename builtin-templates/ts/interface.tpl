{{#define "ts/interface"}}
{{render "jsdoc"}}
{{#let body=(next methods)}}
{{#if body}}
export interface {{ident}} {
  {{body}}
}{{next comment}}
{{else}}
export interface {{ident}} {}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "ts/interface.methods"}}{{render "list:compact"}}{{/define}}

{{! Without quotes, a method named `new` would be a construct signature. }}
{{#define "ts/interface.method"}}
{{render "jsdoc" tags=(render "interface.method:tags")}}
{{#if (eq (ident) "new")}}"new"{{else}}{{ident}}{{/if}}({{next params}}): {{next result}};{{next comment}}
{{/define}}

{{#define "ts/interface.method:tags"}}
{{#each params}}
{{#if (or doc comment deprecated)}}
@param {{ident}}{{render "member:note"}}
{{/if}}
{{/each}}
{{#if error}}
@throws If it fails.
{{/if}}
{{/define}}

{{#define "ts/interface.method.result"}}
{{#if @map.async}}{{standard "Promise"}}<{{or (super) "void"}}>{{else}}{{or (super) "void"}}{{/if}}
{{/define}}

{{#define "ts/interface.method.parameter"}}
{{#if (render "interface.method.parameter:canBeLeftOut")}}
{{ident}}?: {{#if (and type.elemType (hasSuffix " | undefined" @map.optional))}}{{mapText "boxFunction" (next type.elemType)}}{{else}}{{next type}}{{/if}}
{{else}}
{{ident}}: {{next type}}
{{/if}}
{{/define}}

{{#define "ts/interface.method.parameter:canBeLeftOut"}}
{{#if optional}}
{{#let lastRequired=(last (without "optional" decl.params))}}
{{#if (or (not lastRequired) (gt index lastRequired.index))}}true{{/if}}
{{/let}}
{{/if}}
{{/define}}
