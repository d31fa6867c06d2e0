{{#define "protobuf/union"}}
{{render "doc:full"}}
message {{ident}} {{"{"}}{{next comment}}
  {{render "options"}}
  {{render "reserved"}}
  oneof variant {
    {{next variants}}
  }
}
{{/define}}

{{#define "protobuf/union.variants"}}
{{#let raised=(render "decl:_isRaised" decl) named=(where "annotations.next.json_name" this)}}
{{#if (or raised named)}}{{super raised=raised jsonNames=(pluck "annotations.next.json_name" named)}}{{else}}{{super}}{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/union.variant"}}
{{render "doc:full"}}
{{#if type}}{{next type}}{{else}}{{render "message:empty"}}{{/if}} {{ident}} = {{render "member:tag"}}{{render "member:options"}};{{next comment}}
{{/define}}
