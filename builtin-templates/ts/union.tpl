{{#define "ts/union"}}
{{render "jsdoc"}}
export type {{ident}} =
  {{render "union:choices"}}
{{/define}}

{{! The last line may end in a comment, which the semicolon has to precede. }}
{{#define "ts/union:choices"}}
{{#if open}}
{{next variants}}
| {{render "union:unknown"}};{{next comment}}
{{else}}
{{replaceRegex "^([^]*\n|)([^\n]*?)( // [^\n]*)?$" "$1$2;$3" (next variants)}}{{next comment}}
{{/if}}
{{/define}}

{{#define "ts/union.variant"}}
{{render "jsdoc"}}
| {{render "union.variant:type"}}{{next comment}}
{{/define}}

{{#define "ts/union.variant:type"}}{ kind: "{{ident}}"{{#if type}}; value: {{next type}}{{/if}} }{{/define}}

{{! A variant of a later schema, as a decoder found it. }}
{{#define "ts/union:unknown"}}{ kind: "$unknown"; number: number; data: Uint8Array }{{/define}}
