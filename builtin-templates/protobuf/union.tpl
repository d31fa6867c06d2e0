{{#define "protobuf/union"}}
{{#unless (render "decl:_isExternal")}}
{{render "doc:full"}}
message {{ident}} {{"{"}}{{next comment}}
  {{render "options"}}
  {{render "reserved"}}
  oneof variant {
    {{next variants}}
  }
}
{{/unless}}
{{/define}}

{{#define "protobuf/union.variants"}}
{{#let raised=(render "decl:_isRaised" decl) named=(where "annotations.next.json_name" this)}}
{{#if (or raised named)}}{{super raised=raised jsonNames=(pluck "annotations.next.json_name" named)}}{{else}}{{super}}{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/union.variant"}}
{{render "doc:full"}}
{{#if (not type)}}{{render "message:empty"}}{{else if annotations.next.protobuf_hint}}{{render "member:_hintedType"}}{{else}}{{next type}}{{/if}} {{ident}} = {{render "member:tag"}}{{render "member:options"}};{{next comment}}
{{/define}}
