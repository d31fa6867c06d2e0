{{#define "ts/union:pack"}}
{{#if isResult}}
{{render "result:_pack"}}
{{else}}
{{@codec}}.enter(w, value, at);
switch (value.kind) {
  {{#each variants}}
  case "{{ident}}":
    {{@codec}}.beginVariant(w, {{number}});
    {{#if type}}
    {{render "codec:call" (wire) of="value.value" at=(next name)}};
    {{/if}}
    break;
  {{/each}}
  {{#if open}}
  case "$unknown":
    {{@codec}}.writeUnknown(w, value.number, value.data);
    break;
  {{/if}}
  default:
    throw {{@codec}}.unknownVariant(w, value);
}
{{@codec}}.endVariant(w);
{{/if}}
{{/define}}

{{#define "ts/union:unpack"}}
{{#if isResult}}
{{render "result:_unpack"}}
{{else}}
const number = {{@codec}}.openVariant(r, at);
switch (number) {
  {{#each variants}}
  case {{number}}:
    return {{@codec}}.closeVariant(r, { kind: "{{ident}}"{{#if type}}, value: {{render "codec:call" (wire) at=(next name)}}{{/if}} });
  {{/each}}
  default:
    {{#if open}}
    return {{@codec}}.closeVariant(r, {{@codec}}.readUnknown(r, number));
    {{else}}
    throw {{@codec}}.unknownVariant(r, number);
    {{/if}}
}
{{/if}}
{{/define}}

{{#define "ts/union:writeJson"}}
{{@codec}}.{{if isResult "enterResult" "enter"}}(w, value, at);
switch (value.kind) {
  {{#each variants}}
  {{#let name=(next (jsonName))}}
  case "{{ident}}":
    return {{@codec}}.{{if decl.isResult "closeResult" "closeChoice"}}(w, {{name}}, {{#if type}}{{render "codec:call" (wire) of="value.value" at=name}}{{else}}"{}"{{/if}});
  {{/let}}
  {{/each}}
  {{#if open}}
  case "$unknown":
    return {{@codec}}.formatUnknown(w, value.number, value.data);
  {{/if}}
  default:
    throw {{@codec}}.unknownVariant(w, value);
}
{{/define}}

{{#define "ts/union:readJson"}}
const [kind, data] = {{@codec}}.{{if isResult "openResult" "openChoice"}}(r, json, at);
switch (kind) {
  {{#each variants}}
  case {{next (jsonName)}}:
    {{#if type}}
    return {{@codec}}.{{if decl.isResult "leaveResult" "leave"}}(r, { kind: "{{ident}}", value: {{render "codec:call" (wire) of="data" at="kind"}} });
    {{else}}
    {{@codec}}.parseNothing(r, data, kind);
    return {{@codec}}.leave(r, { kind: "{{ident}}" });
    {{/if}}
  {{/each}}
  {{#if open}}
  case "$unknown":
    return {{@codec}}.leave(r, {{@codec}}.parseUnknown(r, data));
  {{/if}}
  default:
    throw {{@codec}}.unknownVariant(r, kind);
}
{{/define}}
