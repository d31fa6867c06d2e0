{{#define "ts/alias"}}
{{render "jsdoc"}}
export type {{ident}} = {{next target}};{{next comment}}
{{/define}}
