{{#define "protobuf/member:options"}}
{{#if annotations.next.protobuf_name}}{{render "member:_check"}}{{/if}}
{{#if (or deprecated annotations.next @jsonNames)}}
{{#with (render "member:optionList")}} [{{this}}]{{/with}}
{{/if}}
{{/define}}

{{#define "protobuf/member:optionList"}}
{{#let json=(render "member:_jsonName") tag=annotations.next.protobuf_tag}}
{{#each (list (if deprecated "deprecated = true") (if json (concat "json_name = " (next json))) tag) separator=", "}}{{this}}{{/each}}
{{/let}}
{{/define}}

{{! protoc gives `user_name` the JSON name `userName`. Where a `json_name` has taken that, the schema's name is set. }}
{{#define "protobuf/member:_jsonName"}}
{{#if annotations.next.json_name}}
{{#if (matchRegex "^\[[^]*\]$|\0" annotations.next.json_name)}}
{{error "protobuf takes no JSON name that is in brackets or holds a NUL" hint="give it another `json_name`, or leave it out with @next(available=\"!protobuf\")"}}
{{/if}}
{{annotations.next.json_name}}
{{else if @jsonNames}}
{{#if (includes (render "member:_defaultJsonName") @jsonNames)}}{{name}}{{/if}}
{{/if}}
{{/define}}

{{#define "protobuf/member:_defaultJsonName"}}{{#each (split "_" (ident))}}{{if @first this (capitalize this)}}{{/each}}{{/define}}

{{! A name that `protobuf_name` gave, and that the message has already for its `oneof` or for the entries of a map. }}
{{#define "protobuf/member:_check"}}
{{#let own=this}}
{{#if (eq block "union.variant")}}
{{#if (eq (ident) "variant")}}{{render "member:_refusal" taken="the union's `oneof`"}}{{/if}}
{{else}}
{{#each (where "type.keyType" (if (eq block "struct.field") decl.fields decl.params))}}
{{#if (eq (ident own) (concat (capitalize (render "member:_defaultJsonName")) "Entry"))}}
{{render "member:_refusal" own taken=(concat "the entries of `" name "`")}}
{{/if}}
{{/each}}
{{/if}}
{{/let}}
{{/define}}

{{#define "protobuf/member:_refusal"}}
{{error "in protobuf, `" (ident) "` is the name of " @taken at=this hint="give it another `protobuf_name`"}}
{{/define}}
