{{#define "ts/enum:pack"}}
{{#if (or flags open)}}
{{render "enum:align"}}
{{render "codec:integer" (wire) of=(render "enum:bits") at="at" held=(next memberType)}};
{{else}}
{{#with (wire) as |layout|}}
switch (value) {
  {{#each values}}
  case {{render "enum.member:reference" member}}: return {{render "enum:code" layout of=(concat code (if (gt layout.bits 32) "n" ""))}};
  {{/each}}
  default: throw {{@codec}}.unknownMember(w, value, at);
}
{{/with}}
{{/if}}
{{/define}}

{{#define "ts/enum:unpack"}}
{{#if (or flags open)}}
{{render "enum:align"}}
return {{render "codec:integer" (wire) at="at" held=(next memberType)}};
{{else}}
{{#with (wire) as |layout|}}
const value = {{render "enum:code"}};
switch (value) {
  {{#each values}}
  {{#each codes}}case {{this}}{{#if (gt layout.bits 32)}}n{{/if}}: {{/each}}return {{render "enum.member:reference" member}};
  {{/each}}
  default: throw {{@codec}}.unknownMember(r, value, at);
}
{{/with}}
{{/if}}
{{/define}}

{{#define "ts/enum:writeJson"}}
{{#if flags}}
return {{render "enum:formatCode"}};
{{else}}
switch (value) {
  {{#each (lookup (wire) "values")}}
  case {{render "enum.member:reference" member}}: return {{render "enum:jsonText" json}};
  {{/each}}
  default: {{#if open}}return {{render "enum:formatCode"}}{{else}}throw {{@codec}}.unknownMember(w, value, at){{/if}};
}
{{/if}}
{{/define}}

{{#define "ts/enum:readJson"}}
{{#if flags}}
return {{render "enum:parseCode" of="json"}};
{{else}}
switch (json) {
  {{#each (lookup (wire) "values")}}
  {{#each jsonNames}}case {{next this}}: {{/each}}return {{render "enum.member:reference" member}};
  {{/each}}
  {{#if open}}
  default: return {{render "enum:parseCode" of=(concat @codec ".unnamed(r, json, at)")}};
  {{else}}
  default: throw {{@codec}}.unknownName(r, json, at);
  {{/if}}
}
{{/if}}
{{/define}}

{{#define "ts/enum.member:reference"}}{{ref decl}}.{{ident}}{{/define}}

{{! Flags of a whole number of bytes align as any such integer does. }}
{{#define "ts/enum:align"}}
{{#if (and flags (eq (lookup (lookup (wire) "number") "form") "bits"))}}{{@codec}}.align({{@op.cursor}});{{/if}}
{{/define}}

{{! Reads or writes the number that stands for a member. }}
{{#define "ts/enum:code"}}{{render "codec:integer" at="at" held=(if (gt bits 32) "bigint" "number")}}{{/define}}

{{#define "ts/enum:bits"}}
{{#if (and flags (eq (lookup (wire) "bits") 32) (eq (next memberType) "number") (not (lookup (wire) "signed")))}}
{{@codec}}.flags32(value)
{{else}}
value
{{/if}}
{{/define}}

{{#define "ts/enum:width"}}{{#with (wire)}}{{bits}}, {{if signed "true" "false"}}{{/with}}{{/define}}

{{#define "ts/enum:formatCode"}}{{@codec}}.formatCode(w, {{render "enum:bits"}}, at, {{render "enum:width"}}){{/define}}

{{#define "ts/enum:parseCode"}}
{{render "codec:convert" (concat @codec ".parseCode(r, " @of ", at, " (render "enum:width") ")") at="at" from="bigint" to=(next memberType)}}
{{/define}}

{{#define "ts/enum:jsonText"}}
{{#if (matchRegex "^[\w -]*$" this)}}
'"{{this}}"'
{{else}}
{{@codec}}.formatString(w, {{next this}}, at)
{{/if}}
{{/define}}
