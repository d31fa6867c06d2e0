{{! A block gives the members of an object, each with a comma after it, and `object` puts the braces around them. }}
{{#define "jsonschema/object" doc="Members in braces"}}{{enclose "{" "}" this pad=true width=72 lastComma=false}}{{/define}}

{{#define "jsonschema/frame"}}
{
  "$comment": {{literal (head)}},
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "$id": {{literal (concat @map.base (render "package:_file" package))}},
  "title": {{literal package.name}},
  {{render "notes" package}}
  {{next imports}}
  "$defs": {{align (enclose "{" "}" (next decls) width=0 lastComma=false)}}
}
{{/define}}

{{! All in one folder, where a relative `$id` and a relative `$ref` mean the same. }}
{{#define "jsonschema/package:_file"}}{{ident}}{{@map.ext}}{{/define}}

{{#define "jsonschema/list:_definitions"}}
{{#each this}}
{{#if (hasCodec "json")}}
{{literal (ident)}}: {{render "object" (next this)}},
{{/if}}
{{/each}}
{{/define}}

{{#define "jsonschema/enums"}}{{render "list:_definitions"}}{{/define}}
{{#define "jsonschema/aliases"}}{{render "list:_definitions"}}{{/define}}
{{#define "jsonschema/structs"}}{{render "list:_definitions"}}{{/define}}
{{#define "jsonschema/unions"}}{{render "list:_definitions"}}{{/define}}

{{! Constants and interfaces are no data. }}
{{#define "jsonschema/const"}}{{/define}}
{{#define "jsonschema/interface"}}{{/define}}
{{#define "jsonschema/interface.method"}}{{/define}}
{{#define "jsonschema/interface.method.parameter"}}{{/define}}

{{#define "jsonschema/decls"}}
{{next enums}}
{{next aliases}}
{{next structs}}
{{next unions}}
{{#if (holds "int64" list)}}
"$int64": {{render "object" (render "wire:_numberOrText" (dict "min" -9223372036854775808 "max" 9223372036854775807))}},
{{/if}}
{{#if (holds "uint64" list)}}
"$uint64": {{render "object" (render "wire:_numberOrText" (dict "min" 0 "max" 18446744073709551615))}},
{{/if}}
{{/define}}

{{#define "jsonschema/decl:reference"}}{{#if (ne package @root.package)}}{{render "package:_file" package}}{{/if}}#/$defs/{{ident}}{{/define}}

{{#define "jsonschema/doc"}}{{text}}{{/define}}
{{#define "jsonschema/comment"}}{{text}}{{/define}}

{{#define "jsonschema/value"}}{{valueJson}}{{/define}}

{{#define "jsonschema/notes" doc="The description of a declaration or member, and that it is deprecated"}}
{{#with (trim (concat (linespace (next doc)) (next comment)))}}
"description": {{literal this}},
{{/with}}
{{#if deprecated}}
"deprecated": true,
{{/if}}
{{/define}}
