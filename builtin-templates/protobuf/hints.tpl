{{! The word `@word` of a `protobuf_hint`: what follows its `=`, or `true` if it stands alone. }}
{{#define "protobuf/hint:_of"}}
{{#each (split " " (or annotations.next.protobuf_hint ""))}}
{{~#if (eq this @word)}}true{{else if (hasPrefix (concat @word "=") this)}}{{last (split "=" this)}}{{/if~}}
{{/each}}
{{/define}}

{{! A word that means nothing where it stands would leave the wire type wrong in silence. }}
{{#define "protobuf/hint:_check"}}
{{#let owner=this words=(lookup @map (concat "hints." block))}}
{{#each (split " " (or annotations.next.protobuf_hint ""))}}
{{#unless (or (not this) (and words (matchRegex (concat "^(" (replace " " "|" words) ")$") this)))}}
{{error "protobuf has no hint `" this "` for `" owner.name "`" at=owner hint=(concat "here it takes " (or words "none"))}}
{{/unless}}
{{/each}}
{{/let}}
{{/define}}

{{! A field's or variant's type, where hints say how its innermost value and its keys are written. }}
{{#define "protobuf/member:_hintedType"}}
{{render "hint:_check"}}
{{#let held=(or type.elemType type) as=(render "hint:_of" word="as") key=(render "hint:_of" word="key")}}
{{#let value=(if as (render "package:absolute" (use as)) (next held zigzag=annotations.next.zigzag))}}
{{#if type.decl}}
{{if as value (next type)}}
{{else if type.keyType}}
map<{{or key (if (eq type.keyType.kind "enum") "int32" (next type.keyType))}}, {{value}}>
{{else if (eq type.kind "optional")}}
{{#unless (or (render "hint:_of" word="oneof") (hasPrefix "google." as))}}optional {{/unless}}{{value}}
{{else if type.elemType}}
repeated {{value}}
{{else}}
{{value}}
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{! Whether the fields `before` and `after` are not in one `oneof`. }}
{{#define "protobuf/fields:_arePart"}}
{{#if (ne (render "hint:_of" before word="oneof") (render "hint:_of" after word="oneof"))}}true{{/if}}
{{/define}}

{{#define "protobuf/fields:_inOneofs"}}
{{#each (runs "fields:_arePart" this)}}
{{#with (render "hint:_of" (first this) word="oneof")}}
oneof {{this}} {
  {{render "list:lines" ..}}
}
{{else}}
{{render "list:lines"}}
{{/with}}
{{/each}}
{{/define}}

{{! A type that protobuf's own files declare. }}
{{#define "protobuf/decl:_isExternal"}}
{{#if annotations.next.protobuf_hint}}
{{render "hint:_check"}}
{{render "hint:_of" word="external"}}
{{/if}}
{{/define}}
