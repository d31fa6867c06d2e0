{{#define "protobuf/enum"}}
{{#if memberType.isFloat}}
{{error "protobuf has no enums of floats" hint=(render "enum:wayOut")}}
{{/if}}
{{#unless (render "decl:_isExternal")}}
{{render "doc:full"}}
{{#if flags}}
// A field of this type can hold any sum of these bits.
{{/if}}
enum {{ident}} {{"{"}}{{next comment}}
  {{render "options"}}
  {{#if (where "aliasOf" members)}}
  option allow_alias = true;
  {{/if}}
  {{render "reserved"}}
  {{next members}}
}
{{/unless}}
{{/define}}

{{#define "protobuf/enum:wayOut"}}
give it a type with @next(protobuf_alias="{{next memberType}}"), or leave it out with @next(available="!protobuf")
{{/define}}

{{! proto3 wants a member of value 0, and wants it first. }}
{{#define "protobuf/enum.members"}}
{{#let zeros=(and decl.memberType.isInteger (where "value.scalar" 0 this))}}
{{#if zeros}}
{{render "list:lines" (flatten zeros (without "value.scalar" 0 this))}}
{{else}}
{{render "enum:zero" decl}} = 0;
{{super}}
{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/enum:zero"}}
{{#let name=(trimSuffix "_ZERO" (derived "zero"))}}
{{name}}{{#if (or (declares name) (render "enum:_namesUnspecified"))}}_ZERO{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/enum.member"}}
{{#if (or (matchRegex "_\d" name) annotations.next.protobuf_name)}}{{render "enum.member:check"}}{{/if}}
{{render "doc:full"}}
{{#if decl.memberType.isInteger}}
{{#if (or (gt value.scalar 2147483647) (lt value.scalar -2147483648))}}
{{error "`" name "` is " value ", but a protobuf enum has only 32 bits, with a sign" hint=(render "enum:wayOut" decl)}}
{{/if}}
{{ident}} = {{value}}{{#if deprecated}} [deprecated = true]{{/if}};{{next comment}}
{{else}}
{{lineComment (concat "Stands for " (next value) ".")}}
{{ident}} = {{add (if aliasOf aliasOf.index index) 1}}{{#if deprecated}} [deprecated = true]{{/if}};{{next comment}}
{{/if}}
{{/define}}

{{#define "protobuf/enum:_namesUnspecified"}}
{{#each (where "annotations.next.protobuf_name" members)}}{{#if (eq (render "enum.member:_key") "unspecified")}}true{{/if}}{{/each}}
{{/define}}

{{! protoc compares members without their enum's name and in Pascal case, where `V_1` is `V1`. }}
{{#define "protobuf/enum.member:_key"}}
{{#let prefix=(join "_*" (findRegex "[^_]" (lower (ident decl))))}}
{{replaceRegex "^_+|_+(?![a-z])" "" (replaceRegex (concat "^_*" prefix "_*(?=[^_])") "" (lower (ident)))}}
{{/let}}
{{/define}}

{{#define "protobuf/enum.member:check"}}
{{#let own=this key=(render "enum.member:_key")}}
{{#each decl.members}}
{{#if (and (ne value.scalar own.value.scalar) (eq key (render "enum.member:_key")))}}
{{error "protobuf takes `" own.name "` and `" name "` for one name" at=own
    hint="rename one of them, or give it @next(protobuf_name=\"…\")"}}
{{/if}}
{{/each}}
{{/let}}
{{/define}}
