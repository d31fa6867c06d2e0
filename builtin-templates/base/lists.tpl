{{#define "decls"}}
{{#paragraphs}}
{{next consts}}

{{next enums}}

{{next aliases}}

{{next structs}}

{{next unions}}

{{next interfaces}}
{{/paragraphs}}
{{/define}}

{{#define "consts"}}{{render "list:compact"}}{{/define}}
{{#define "aliases"}}{{render "list:compact"}}{{/define}}
{{#define "enums"}}{{render "list:spaced"}}{{/define}}
{{#define "structs"}}{{render "list:spaced"}}{{/define}}
{{#define "unions"}}{{render "list:spaced"}}{{/define}}
{{#define "interfaces"}}{{render "list:spaced"}}{{/define}}

{{#define "enum.members"}}{{render "list:lines"}}{{/define}}
{{#define "struct.fields"}}{{render "list:lines"}}{{/define}}
{{#define "union.variants"}}{{render "list:lines"}}{{/define}}
{{#define "interface.methods"}}{{render "list:lines"}}{{/define}}

{{#define "struct.typeParams"}}{{render "list:commas"}}{{/define}}
{{#define "struct.typeParam"}}{{ident}}{{/define}}
{{#define "interface.method.parameters"}}{{render "list:commas"}}{{/define}}
{{#define "interface.method.result"}}{{next type}}{{/define}}

{{#define "list:lines"}}
{{#each this}}
{{next this}}
{{/each}}
{{/define}}

{{#define "list:spaced"}}
{{#each this gap=1}}
{{next this}}
{{/each}}
{{/define}}

{{! Blank lines only around the items that have several lines. }}
{{#define "list:compact"}}
{{#each this gap="auto"}}
{{next this}}
{{/each}}
{{/define}}

{{#define "list:commas"}}{{#each this separator=", "}}{{next this}}{{/each}}{{/define}}
