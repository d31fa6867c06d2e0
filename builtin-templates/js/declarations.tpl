{{#define "js/frame:isModule"}}
{{#if (or decls.consts decls.enums (and decls.structs (eq @map.structs "class")))}}true{{/if}}
{{/define}}

{{#define "js/import:isTypeOnly"}}{{/define}}

{{#define "js/type:cast"}}/** @type {{"{"}}{{next this}}} */ ({{@code}}){{/define}}

{{#define "js/const"}}
{{render "jsdoc" tags=(if (render "const:isLiteral") "" (concat "@type {" (render "const:type") "}"))}}
{{#if (and @map.nativeConstants (eq type.kind "array" "vector") (hasSuffix "[]" (lookup @map type.kind)))}}
export const {{ident}} = Object.freeze({{render "const:value"}});{{render "const:comment"}}
{{else}}
export const {{ident}} = {{render "const:value"}};{{render "const:comment"}}
{{/if}}
{{/define}}

{{#define "js/const:isLiteral"}}{{#unless type.elemType}}{{super}}{{/unless}}{{/define}}

{{#define "js/enum"}}
{{docComment (concat "@typedef {" (render "enum:values") "} " (ident))}}

{{render "jsdoc"}}
export const {{ident}} = Object.freeze({
  {{next members}}
});{{next comment}}
{{/define}}

{{#define "js/enum:isNative"}}{{/define}}

{{! Never the strings themselves, which a comment cannot always hold as they are. }}
{{#define "js/enum:values"}}{{#if (or flags open)}}{{super}}{{else}}(typeof {{ident}})[keyof typeof {{ident}}]{{/if}}{{/define}}

{{#define "js/struct:doc"}}{{render "jsdoc" tags=(render "struct:template")}}{{/define}}

{{#define "js/struct:template"}}{{#if typeParams}}@template {{next typeParams}}{{/if}}{{/define}}

{{#define "js/struct:head"}}{{ident}}{{/define}}

{{#define "js/struct.field"}}
{{#if (eq @map.structs "class")}}
{{render "jsdoc" tags=(concat "@type {" (next type) "}")}}
{{ident}}{{render "struct.field:initializer"}};{{next comment}}
{{else}}
@property {{"{"}}{{next type}}} {{#if optional}}[{{ident}}]{{else}}{{ident}}{{/if}}{{render "member:note"}}
{{/if}}
{{/define}}
