{{#define "jsonschema/alias"}}
{{render "notes"}}
{{render "wire:form" (wire)}}
{{/define}}

{{#define "jsonschema/enum"}}
{{render "notes"}}
{{#if flags}}
{{render "enum:_numbers"}}
{{else if (or open (where "doc" members) (where "comment" members) (where "deprecated" members))}}
"anyOf": {{enclose "[" "]" (render "enum:_choices") width=0 lastComma=false}},
{{else}}
"type": "string",
"enum": {{enclose "[" "]" (next members isPlain=true) width=72 lastComma=false}},
{{/if}}
{{/define}}

{{#define "jsonschema/enum:_choices"}}
{{next members}}
{{#if open}}
{{render "object" (render "enum:_numbers")}},
{{/if}}
{{/define}}

{{#define "jsonschema/enum:_numbers"}}{{render "wire:_numberOrText" (lookup (wire) "number")}}{{/define}}

{{! `@isPlain` says that no member has more to it than its name. }}
{{#define "jsonschema/enum.members"}}
{{#if @isPlain}}
{{#each (uniq (flatten (pluck "jsonNames" (lookup (wire decl) "values"))))}}
{{literal this}},
{{/each}}
{{else}}
{{#each this}}
{{render "object" (next this)}},
{{/each}}
{{/if}}
{{/define}}

{{#define "jsonschema/enum.member"}}
"const": {{literal (jsonName)}},
{{render "notes"}}
{{/define}}

{{#define "jsonschema/struct"}}
{{render "notes"}}
{{#if (eq shape "tuple")}}
"type": "array",
"prefixItems": {{enclose "[" "]" (next fields) width=0 lastComma=false}},
"minItems": {{len fields}},
"items": false,
{{else}}
"type": "object",
{{#if fields}}
"properties": {{enclose "{" "}" (next fields) width=0 lastComma=false}},
{{/if}}
{{#with (where "required" fields)}}
"required": [{{#each this separator=", "}}{{literal (jsonName)}}{{/each}}],
{{/with}}
{{/if}}
{{/define}}

{{#define "jsonschema/struct.fields"}}
{{#each this}}
{{#if (ne decl.shape "tuple")}}{{literal (jsonName)}}: {{/if}}{{render "object" (next this)}},
{{/each}}
{{/define}}

{{! A missing optional is absent, whatever its default. }}
{{#define "jsonschema/struct.field"}}
{{render "notes"}}
{{#if isUnknown}}
"anyOf": [
  { "type": "null" },
  {
    "type": "array",
    "items": {{align (render "unknown:_one" 536870911)}}
  }
],
{{else}}
{{render "wire" (wire) isBounded=bounds}}
{{/if}}
{{#if (and default (not optional))}}
"default": {{next default}},
{{/if}}
{{/define}}

{{#define "jsonschema/union"}}
{{render "notes"}}
"type": "object",
"properties": {{enclose "{" "}" (next variants) width=0 lastComma=false}},
"additionalProperties": false,
"minProperties": 1,
"maxProperties": 1,
{{/define}}

{{#define "jsonschema/union.variants"}}
{{#each this}}
{{literal (jsonName)}}: {{render "object" (next this)}},
{{/each}}
{{#if decl.open}}
"$unknown": {{render "unknown:_one" 65535}},
{{/if}}
{{/define}}

{{#define "jsonschema/union.variant"}}
{{render "notes"}}
{{#if type}}{{render "wire" (wire)}}{{else}}"type": "object",{{/if}}
{{/define}}

{{! An unknown field or variant, whose number goes up to this. }}
{{#define "jsonschema/unknown:_one"}}
{
  "type": "object",
  "properties": {
    "number": { "type": "integer", "minimum": 0, "maximum": {{this}} },
    "data": {{align (render "object" (render "bytes:_base64" (dict "min" 0 "max" 4294967295)))}}
  },
  "required": ["number", "data"]
}
{{/define}}
