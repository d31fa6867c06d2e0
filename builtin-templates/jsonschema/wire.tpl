{{! `@isBounded` says that a field adds bounds to those of its alias, which a reference would not have. }}
{{#define "jsonschema/wire"}}
{{#if (and (eq type.kind "alias") (not @isBounded))}}
"$ref": "{{render "decl:reference" type.decl}}",
{{else}}
{{render "wire:form"}}
{{/if}}
{{/define}}

{{#define "jsonschema/wire:form" doc="The keywords for the values of a type, behind its aliases"}}
{{#switch unbounded.form}}
{{#case "bool"}}"type": "boolean",{{/case}}
{{#case "any"}}{{/case}}
{{#case "fixed" "bits" "varint" "zigzag"}}
{{#if (and (eq bits 64) (ne form "bounded"))}}
"$ref": "#/$defs/${{type.resolved.kind}}",
{{else}}
{{render (if (gt bits 32) "wire:_numberOrText" "wire:_number")}}
{{/if}}
{{/case}}
{{#case "float"}}{{render "wire:_float"}}{{/case}}
{{#case "string"}}{{render "wire:_string"}}{{/case}}
{{#case "bytes"}}{{render "bytes:_base64" (if (eq form "sized") this (dict "min" 0 "max" 4294967295))}}{{/case}}
{{#case "time"}}
"type": "string",
"format": "date-time",
"pattern": "^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-5][0-9](\\.[0-9]{1,9})?(Z|[+-][0-9]{2}:[0-9]{2})$",
{{/case}}
{{#case "duration"}}
"type": "string",
"pattern": {{literal (concat "^" (rangePattern this.min this.max places=9) "s$")}},
{{/case}}
{{#case "optional"}}
{{#if (eq element.form "optional")}}
{{render "wire" element}}
{{else}}
"anyOf": {{enclose "[" "]" (render "wire:_orNull" element) width=72 lastComma=false}},
{{/if}}
{{/case}}
{{#case "array" "vector" "set"}}
"type": "array",
"items": {{render "object" (render "wire" unbounded.element isBounded=false)}},
{{#if n}}
"minItems": {{n}},
"maxItems": {{n}},
{{/if}}
{{render "wire:_counts" of="Items"}}
{{#if (eq unbounded.form "set")}}
"uniqueItems": true,
{{/if}}
{{/case}}
{{#case "map"}}
"type": "object",
{{#if (ne key.form "string")}}
"propertyNames": {{render "object" (render "wire:_key" key)}},
{{/if}}
"additionalProperties": {{render "object" (render "wire" unbounded.element isBounded=false)}},
{{render "wire:_counts" of="Properties"}}
{{/case}}
{{else}}
"$ref": "{{render "decl:reference" decl}}",
{{/switch}}
{{/define}}

{{#define "jsonschema/wire:_orNull"}}
{{render "object" (render "wire")}},
{ "type": "null" },
{{/define}}

{{#define "jsonschema/wire:_counts"}}
{{#if (eq form "sized")}}
{{#if (gt this.min 0)}}
"min{{@of}}": {{this.min}},
{{/if}}
{{#if (lt this.max 4294967295)}}
"max{{@of}}": {{this.max}},
{{/if}}
{{/if}}
{{/define}}

{{#define "jsonschema/wire:_number"}}
"type": "integer",
"minimum": {{max this.min -9007199254740991}},
"maximum": {{min this.max 9007199254740991}},
{{/define}}

{{#define "jsonschema/wire:_digits"}}
"type": "string",
"pattern": {{literal (concat "^" (rangePattern this.min this.max) "$")}},
{{/define}}

{{#define "jsonschema/wire:_numberOrText"}}
"anyOf": [
  {{align (render "object" (render "wire:_digits"))}},
  {{render "object" (render "wire:_number")}}
],
{{/define}}

{{! NaN is outside all bounds, and so is an infinity on a side that has one. }}
{{#define "jsonschema/wire:_float"}}
{{#let isBounded=(eq form "bounded") hasMin=(and isBounded (ne (string this.min) "-Infinity")) hasMax=(and isBounded (ne (string this.max) "Infinity"))}}
{{#let words=(list (if (not isBounded) "NaN") (if (not hasMax) "Infinity") (if (not hasMin) "-Infinity"))}}
{{#if (and hasMin hasMax)}}
{{render "wire:_finite" hasMin=true hasMax=true}}
{{else}}
"anyOf": [
  {{align (render "object" (render "wire:_finite" hasMin=hasMin hasMax=hasMax))}},
  { "enum": [{{#each words separator=", "}}{{#if this}}"{{this}}"{{/if}}{{/each}}] }
],
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{! A `float32` is written as the shortest text that reads back, which for a bound may lie a little beyond it. }}
{{#define "jsonschema/wire:_finite"}}
"type": "number",
{{#if @hasMin}}
"minimum": {{bounds.min}},
{{else if (eq bits 32)}}
"exclusiveMinimum": -3.4028235677973366e38,
{{/if}}
{{#if @hasMax}}
"maximum": {{bounds.max}},
{{else if (eq bits 32)}}
"exclusiveMaximum": 3.4028235677973366e38,
{{/if}}
{{/define}}

{{! JSON Schema counts characters, each of which is one to four of our bytes. }}
{{#define "jsonschema/wire:_string"}}
"type": "string",
{{#if (eq form "sized")}}
{{#if (gt this.min 0)}}
"minLength": {{quo (add this.min 3) 4}},
{{/if}}
{{#if (gt this.min 1)}}
"anyOf": [{ "minLength": {{this.min}} }, { "pattern": "[^\\x00-\\x7f]" }],
{{/if}}
{{#if (lt this.max 4294967295)}}
"maxLength": {{this.max}},
{{/if}}
{{/if}}
{{/define}}

{{! Groups of three bytes, and then none, one or two more. }}
{{#define "jsonschema/bytes:_base64"}}
"type": "string",
"contentEncoding": "base64",
{{#if (and (eq this.min 0) (eq this.max 4294967295))}}
"pattern": "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
{{else}}
"pattern": "^(?:{{#each (list "" "[A-Za-z0-9+/]{2}==" "[A-Za-z0-9+/]{3}=") separator="|"}}{{render "bytes:_groups" .. more=@index end=this}}{{/each}})$",
{{/if}}
{{/define}}

{{#define "jsonschema/bytes:_groups"}}
{{#let fewest=(quo (add (max (sub this.min @more) 0) 2) 3) most=(quo (sub this.max @more) 3)}}
{{#if (and (ge this.max @more) (le fewest most))}}(?:[A-Za-z0-9+/]{4}){{"{"}}{{fewest}},{{#if (lt this.max 4294967295)}}{{most}}{{/if}}{{"}"}}{{@end}}{{/if}}
{{/let}}
{{/define}}

{{! A key is its value's JSON, as a string. }}
{{#define "jsonschema/wire:_key"}}
{{#switch unbounded.form}}
{{#case "bool"}}"enum": ["true", "false"],{{/case}}
{{#case "string"}}{{render "wire:_string"}}{{/case}}
{{#case "enum" "flags"}}"$ref": "{{render "decl:reference" decl}}",{{/case}}
{{else}}
{{render "wire:_digits"}}
{{/switch}}
{{/define}}
