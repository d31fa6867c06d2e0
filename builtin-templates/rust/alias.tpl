{{#define "rust/alias"}}
{{next doc}}
{{render "deprecated"}}
{{render "allow" (render "alias:lints")}}
pub type {{ident}} = {{next target}};{{next comment}}
{{render "alias:_codec"}}
{{/define}}

{{#define "rust/alias:lints"}}
{{render "lint:deprecated" target}}
{{render "lint:typeName"}}
{{/define}}
