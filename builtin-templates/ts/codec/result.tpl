{{! The bodies for the union that stands for `result`. }}

{{#define "ts/result:_pack"}}
{{@codec}}.enterResult(w, value, at);
switch (value.kind) {
  {{#each variants}}
  case "{{ident}}":
    return {{@codec}}.writeSide(w, value.value, {{next name}}, {{render "codec:callback" (wire)}});
  {{/each}}
  default:
    throw {{@codec}}.unknownVariant(w, value);
}
{{/define}}

{{#define "ts/result:_unpack"}}
if ({{@codec}}.readBool(r, at)) return {{render "result:_side" (first variants)}};
return {{render "result:_side" (last variants)}};
{{/define}}

{{#define "ts/result:_side"}}
{{@codec}}.leaveResult(r, { kind: "{{ident}}", value: {{@codec}}.readSide(r, at, {{next name}}, {{render "codec:callback" (wire)}}) })
{{/define}}
