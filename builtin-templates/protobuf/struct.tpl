{{#define "protobuf/struct"}}
{{#if copyOf.elemType}}
{{render "wrapper"}}
{{else if (not (render "decl:_isExternal"))}}
{{render "doc:full"}}
{{#let body=(concat (linespace (render "options")) (linespace (render "reserved")) (next fields))}}
{{#if body}}
message {{ident}} {{"{"}}{{next comment}}
  {{body}}
}
{{else}}
message {{ident}} {}{{next comment}}
{{/if}}
{{/let}}
{{/if}}
{{/define}}

{{#define "protobuf/struct.fields"}}
{{#let raised=(render "decl:_isRaised" decl) named=(where "annotations.next.json_name" this)}}
{{#if (where "annotations.next.protobuf_hint" this)}}
{{render "fields:_inOneofs" raised=raised jsonNames=(pluck "annotations.next.json_name" named)}}
{{else if (or raised named)}}
{{super raised=raised jsonNames=(pluck "annotations.next.json_name" named)}}
{{else}}
{{super}}
{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/member:tag"}}
{{#let tag=(if @raised (add number 1) number)}}
{{#if (and (ge tag 19000) (le tag 19999))}}
{{error "`" name "` would have the tag " tag ", but protobuf keeps 19000 to 19999 for itself"
    hint="give it another number, or leave it out with @next(available=\"!protobuf\")"}}
{{else if (gt tag 536870911)}}
{{error "`" name "` would have the tag " tag ", which is past protobuf's greatest" hint="give it a lower number"}}
{{/if}}
{{tag}}
{{/let}}
{{/define}}

{{#define "protobuf/struct.field"}}
{{render "doc:full"}}
{{render "type:note" type}}
{{#if (or nativeDefault (and default (has "default" (or annotations.next (dict)))))}}
{{lineComment (concat "Defaults to " (render "struct.field:default") ".")}}
{{/if}}
{{#if annotations.next}}{{render "struct.field:_type"}}{{else}}{{next type}}{{/if}} {{ident}} = {{render "member:tag"}}{{render "member:options"}};{{next comment}}
{{/define}}

{{! A required field is written even when it is 0, which only one with a label is. }}
{{#define "protobuf/struct.field:_type"}}
{{#if (and annotations.next.required (not type.elemType))}}optional {{/if~}}
{{#if annotations.next.protobuf_hint}}{{render "member:_hintedType"}}{{else}}{{next type zigzag=annotations.next.zigzag}}{{/if}}
{{/define}}

{{! What the type itself no longer says. }}
{{#define "protobuf/type:note"}}
{{#if decl}}
{{else if (eq kind "array")}}
// Has {{n}} {{if (eq n 1) "item" "items"}}.
{{else if (eq keyType.kind "enum")}}
// The keys are numbers of {{ident keyType.decl}}.
{{/if}}
{{/define}}

{{! The message around a collection or an optional that is not a field's own type. }}
{{#define "protobuf/wrapper"}}
message {{ident}} {
  {{#each fields}}
  {{render "type:note" type}}
  {{next type}} {{if (eq type.kind "map") "entries" (if optional "value" "items")}} = 1;
  {{/each}}
}
{{/define}}
