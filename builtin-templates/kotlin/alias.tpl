{{#define "kotlin/alias"}}
{{render "preamble"}}
typealias {{ident}} = {{next target}}{{next comment}}
{{/define}}
