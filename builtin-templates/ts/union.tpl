{{#define "ts/union"}}
{{render "jsdoc"}}
export type {{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}} =
  {{render "union:choices"}}
{{/define}}

{{#define "ts/union:choices"}}
{{#if open}}
{{next variants}}
| {{render "union:unknown"}};{{next comment}}
{{else}}
{{terminate ";" (next variants)}}{{next comment}}
{{/if}}
{{/define}}

{{#define "ts/union.variant"}}
{{render "jsdoc"}}
| {{render "union.variant:type"}}{{next comment}}
{{/define}}

{{#define "ts/union.variant:type" doc="A variant's object type"}}{ kind: "{{ident}}"{{#if type}}; value: {{next type}}{{/if}} }{{/define}}

{{! A variant of a later schema, as a decoder found it. }}
{{#define "ts/union:unknown"}}{ kind: "$unknown"; number: number; data: Uint8Array }{{/define}}
