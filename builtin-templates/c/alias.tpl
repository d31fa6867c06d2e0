{{#define "c/alias"}}
{{next doc}}
typedef {{render "type:before" target}}{{ident}}{{render "type:after" target}}{{render "deprecated"}};{{next comment}}
{{/define}}
