{{! protobuf has no constants. }}
{{#define "protobuf/const"}}
{{render "doc:full"}}
{{lineComment (concat (ident) " = " (next value))}}{{next comment}}
{{/define}}
