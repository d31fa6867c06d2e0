{{#define "protobuf/union"}}
{{render "doc:full"}}
message {{ident}} {{"{"}}{{next comment}}
  {{render "options"}}
  oneof variant {
    {{next variants}}
  }
}
{{/define}}

{{#define "protobuf/union.variants"}}{{#if (where "number" 0 this)}}{{super raised=true}}{{else}}{{super}}{{/if}}{{/define}}

{{#define "protobuf/union.variant"}}
{{render "doc:full"}}
{{#if type}}{{next type}}{{else}}{{render "message:empty"}}{{/if}} {{ident}} = {{render "member:tag"}}{{render "member:options"}};{{next comment}}
{{/define}}
