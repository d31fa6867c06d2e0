{{#define "php/type"}}
{{#if (eq kind "param")}}
mixed
{{else if (and (eq kind "enum") (not (render "enum:isBacked" decl)))}}
{{next decl.memberType}}
{{else if (and (eq kind "enum") decl.open (not @closed))}}
{{super}}|int
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! The type as PHPDoc spells it, with the arguments that PHP itself has no place for. }}
{{#define "php/type:doc"}}
{{#switch kind}}
{{#case "array" "vector" "set"}}list<{{render "type:doc" elemType}}>{{/case}}
{{#case "map"}}array<{{render "type:key" keyType}}, {{render "type:doc" elemType}}>{{/case}}
{{#case "optional"}}{{mapText "boxNullable" (render "type:doc" elemType)}}{{/case}}
{{#case "param"}}{{ident param}}{{/case}}
{{else}}
{{next this}}{{#if args}}<{{#each args separator=", "}}{{render "type:doc"}}{{/each}}>{{/if}}
{{/switch}}
{{/define}}

{{! Empty where PHPDoc has nothing to add. }}
{{#define "php/type:extra"}}{{#if (render "type:_isErased")}}{{render "type:doc"}}{{/if}}{{/define}}

{{#define "php/type:_isErased"}}
{{#if (eq kind "optional")}}{{render "type:_isErased" elemType}}{{else if (or elemType param args)}}true{{/if}}
{{/define}}

{{! PHP turns a key such as "12" into an integer. }}
{{#define "php/type:key"}}
{{#switch kind}}
{{#case "string"}}array-key{{/case}}
{{#case "enum"}}{{if (render "enum:_hasNumericText" decl) "array-key" (next decl.memberType)}}{{/case}}
{{#case "bool"}}int{{/case}}
{{else}}
{{next this}}
{{/switch}}
{{/define}}

{{#define "php/enum:_hasNumericText"}}
{{#if (eq memberType.kind "string")}}
{{#each members}}{{#if (matchRegex "^-?\d+$" value.scalar)}}true{{/if}}{{/each}}
{{/if}}
{{/define}}
