{{! What has no value at run time is a `@typedef`. }}

{{#define "js/aliases"}}{{render "list:spaced"}}{{/define}}

{{#define "js/alias"}}
{{render "jsdoc" tags=(concat "@typedef {" (next target) "} " (ident))}}{{next comment}}
{{/define}}

{{#define "js/struct:interface"}}{{render "jsdoc" tags=(render "struct:typedef")}}{{next comment}}{{/define}}

{{#define "js/struct:typedef"}}
{{render "struct:template"}}
@typedef {object} {{ident}}
{{next fields}}
{{/define}}

{{#define "js/union"}}{{render "jsdoc" tags=(render "union:typedef")}}{{next comment}}{{/define}}

{{#define "js/union:typedef"}}
{{render "struct:template"}}
@typedef {(
  {{next variants}}
  {{#if open}}
  | {{render "union:unknown"}}
  {{/if}}
)} {{ident}}
{{#each variants}}
{{#if (or doc comment deprecated)}}
- `{{ident}}`:{{render "member:note"}}
{{/if}}
{{/each}}
{{/define}}

{{#define "js/union.variant"}}| {{render "union.variant:type"}}{{/define}}

{{#define "js/interface"}}{{render "jsdoc" tags=(render "interface:typedef")}}{{next comment}}{{/define}}

{{#define "js/interface:typedef"}}
@typedef {object} {{ident}}
{{next methods}}
{{/define}}

{{#define "js/interface.methods"}}{{render "list:lines"}}{{/define}}

{{#define "js/interface.method"}}
@property {({{next params}}) => {{next result}}} {{ident}}{{render "member:note"}}{{#if error}} Throws if it fails.{{/if}}
{{#each params}}
{{#if (or doc comment deprecated)}}
- `{{ident}}`:{{render "member:note"}}
{{/if}}
{{/each}}
{{/define}}

{{! In JSDoc a bare `BigInt` is the built-in type, whatever is in scope. }}
{{#define "js/type"}}
{{#if (and decl (eq (ident decl) "BigInt") (not (qualifier decl)))}}import("./{{basename @meta.path}}").{{/if}}{{super}}
{{/define}}

{{! A tag in a member's text would end the list of its owner's members. }}
{{#define "js/member:note"}}{{replaceRegex "(?<=\s)@" "\@" (super)}}{{/define}}
