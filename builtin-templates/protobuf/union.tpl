{{#define "protobuf/union"}}
{{render "doc:full"}}
message {{ident}} {{"{"}}{{next comment}}
  {{render "options"}}
  oneof variant {
    {{next variants}}
  }
}
{{/define}}

{{#define "protobuf/union.variants"}}
{{super raised=(where "number" 0 this) jsonNames=(pluck "annotations.next.json_name" (where "annotations.next.json_name" this))}}
{{/define}}

{{#define "protobuf/union.variant"}}
{{render "doc:full"}}
{{#if type}}{{next type}}{{else}}{{render "message:empty"}}{{/if}} {{ident}} = {{render "member:tag"}}{{render "member:options"}};{{next comment}}
{{/define}}
