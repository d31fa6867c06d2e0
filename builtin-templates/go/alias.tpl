{{#define "go/alias"}}
{{render "decl:doc"}}
type {{ident}} = {{next target}}{{next comment}}
{{/define}}
