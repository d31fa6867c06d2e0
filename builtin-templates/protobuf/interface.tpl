{{#define "protobuf/interface"}}
{{#paragraphs}}
{{render "doc:full"}}
{{#let body=(concat (linespace (render "options")) (next methods))}}
{{#if body}}
service {{ident}} {{"{"}}{{next comment}}
  {{body}}
}
{{else}}
service {{ident}} {}{{next comment}}
{{/if}}
{{/let}}

{{#each methods gap=1}}
{{render "interface.method:messages"}}
{{/each}}
{{/paragraphs}}
{{/define}}

{{#define "protobuf/interface.method"}}
{{render "doc:full"}}
{{render "hint:_check"}}
rpc {{ident}}({{#if (render "hint:_of" word="stream_in")}}stream {{/if}}{{render "interface.method:request"}}) returns ({{#if (render "hint:_of" word="stream_out")}}stream {{/if}}{{next result}}){{#if deprecated}} { option deprecated = true; }{{else}};{{/if}}{{next comment}}
{{/define}}

{{! A call takes one message and returns one. Where the method does too, it needs none of its own. }}
{{#define "protobuf/interface.method:hasRequest"}}
{{#each params}}{{#if (or (not isFirst) (not (eq type.kind "struct" "union")))}}true{{/if}}{{/each}}
{{/define}}

{{#define "protobuf/interface.method:hasResponse"}}
{{#if (or (where "mut" params) (and result.type (not (eq result.type.kind "struct" "union"))))}}true{{/if}}
{{/define}}

{{#define "protobuf/interface.method:request"}}
{{#if (render "interface.method:hasRequest")}}
{{render "interface:message" decl name=(derived "request")}}
{{else if params}}
{{render "interface:message" decl name=(next (first (pluck "type" params)))}}
{{else}}
{{render "message:empty"}}
{{/if}}
{{/define}}

{{#define "protobuf/interface.method.result"}}
{{#if (render "interface.method:hasResponse" method)}}
{{render "interface:message" method.decl name=(derived "response" method)}}
{{else if type}}
{{render "interface:message" method.decl name=(next type)}}
{{else}}
{{render "message:empty"}}
{{/if}}
{{/define}}

{{! In a service, a method hides the message of its name. }}
{{#define "protobuf/interface:message"}}
{{#each methods}}{{#if (eq (ident) @name)}}{{render "package:_root" package}}{{/if}}{{/each}}{{@name}}
{{/define}}

{{#define "protobuf/interface.method:messages"}}
{{#paragraphs}}
{{#if (render "interface.method:hasRequest")}}
message {{derived "request"}} {
  {{next params}}
}
{{/if}}

{{#if (render "interface.method:hasResponse")}}
message {{derived "response"}} {
  {{#with result.type}}
  {{render "type:note"}}
  {{next this}} result = 1;
  {{/with}}
  {{#each (where "mut" params)}}
  {{next type}} updated_{{ident}} = {{add index 2}};
  {{/each}}
}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "protobuf/interface.method.parameters"}}
{{render "list:lines" jsonNames=(pluck "annotations.next.json_name" (where "annotations.next.json_name" this))}}
{{/define}}

{{#define "protobuf/interface.method.parameter"}}
{{render "doc:full"}}
{{render "type:note" type}}
{{next type}} {{ident}} = {{add index 1}}{{render "member:options"}};{{next comment}}
{{/define}}
