{{! The bodies for an open struct. No package can be imported as `$unknown`. }}

{{#define "ts/struct:_packOpen"}}
{{@codec}}.enter(w, value, at);
const fields = {{@codec}}.beginFields(w, value.{{ident (lookup (wire) "unknown")}}, at);
{{#each (lookup (wire) "fields")}}
{{#let of=(concat "value." (ident)) at=(next name)}}
{{#if type.param}}
{{@codec}}.writeArgument(w, {{of}}, {{at}}, fields, {{number}}, {{render "codec:callee" (wire)}});
{{else if optional}}
if ({{#if nullable}}{{of}} !== undefined{{else}}{{@codec}}.isPresent({{of}}){{/if}}) {
  {{@codec}}.beginField(w, fields, {{number}}, {{at}});
  {{render "codec:call" (lookup (wire) "element") of=of at=at}};
}
{{else}}
{{@codec}}.beginField(w, fields, {{number}}, {{at}});
{{render "struct.field:_pack"}};
{{/if}}
{{/let}}
{{/each}}
{{@codec}}.endFields(w, fields);
{{/define}}

{{#define "ts/struct:_unpackOpen"}}
const fields = {{@codec}}.openFields(r, at);
{{#each (lookup (wire) "fields")}}
{{render "struct.field:_unset"}}
{{/each}}
while ({{@codec}}.nextField(r, fields)) {
  switch (fields.number) {
    {{#each (lookup (wire) "fields")}}
    case {{number}}:
      {{@codec}}.checkFirst(r, {{render "struct.field:local"}}, {{next name}});
      {{render "struct.field:local"}} = {{render "struct.field:_payload"}};
      break;
    {{/each}}
    default:
      {{@codec}}.keepField(r, fields);
  }
}
{{#each (without "optional" (lookup (wire) "fields"))}}
{{render "struct.field:local"}} ??= {{render "struct.field:_missing"}};
{{/each}}
const $unknown = fields.unknown;
{{render "struct:_fromLocals" close=(concat @codec ".closeStruct")}}
{{/define}}

{{#define "ts/struct.field:_unset"}}let {{render "struct.field:local"}}: {{render "struct.field:_localType"}};{{/define}}

{{#define "ts/struct.field:_localType"}}{{next type}}{{#unless optional}} | undefined{{/unless}}{{/define}}

{{#define "ts/struct.field:_payload"}}
{{#if type.param}}
{{@codec}}.readArgument(r, {{next name}}, {{render "codec:callee" (wire)}})
{{else if optional}}
{{render (if nullable "codec:_orNull" "codec:call") (lookup (wire) "element") at=(next name)}}
{{else}}
{{render "struct.field:unpack"}}
{{/if}}
{{/define}}

{{#define "ts/struct.field:_missing"}}
{{#if type.param}}
{{@codec}}.missingArgument(r, {{next name}}, {{render "codec:callee" (wire)}})
{{else if (not default)}}
{{@codec}}.missingField(r, {{next name}})
{{else if delta}}
{{@codec}}.remember(r, {{next default}}, {{index}})
{{else}}
{{next default}}
{{/if}}
{{/define}}

{{#define "ts/struct:_readJsonOpen"}}
const fields = {{@codec}}.openObject(r, json, at);
{{#each (lookup (wire) "fields")}}
const {{render "struct.field:local"}} = {{render "struct.field:readJson"}};
{{/each}}
{{render "brackets" (render "struct:_known") before=(concat "const $unknown = " @codec '.parseUnknownFields(r, fields.get("$unknown"), [') after="]);"}}
{{render "struct:_fromLocals" close=(concat @codec ".leave")}}
{{/define}}

{{#define "ts/struct:_known"}}
{{#each (lookup (wire) "fields") separator=","}}
[{{number}}, {{next (jsonName)}}, {{render "struct.field:local"}}]
{{/each}}
{{/define}}

{{#define "ts/struct:_fromLocals"}}
{{#if (ne @map.uint32 "number")}}
{{error "the codecs cannot hold the numbers of unknown fields as `" @map.uint32 "`" hint="map `uint32` to `number`"}}
{{else if (eq @map.structs "interface")}}
{{render "struct:literal" fields read="struct.field:local"}}
{{else if (render "struct:_takesObject")}}
{{render "struct:literal" fields read="struct.field:local" class=(ref)}}
{{else}}
{{render "struct:build" read="struct.field:local"}}
{{/if}}
{{/define}}
