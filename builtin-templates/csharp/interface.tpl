{{#define "csharp/interface"}}
{{render "preamble"}}
public partial interface {{ident}}
{
    {{next methods}}
}{{next comment}}
{{/define}}

{{#define "csharp/interface.methods"}}{{render "list:compact"}}{{/define}}

{{#define "csharp/interface.method"}}
{{render "preamble"}}
{{next result}} {{ident}}({{next params}});{{next comment}}
{{/define}}

{{#define "csharp/interface.method.result"}}{{or (super) "void"}}{{/define}}

{{! Objects and collections can be changed as they are; a value has to be passed by reference. }}
{{#define "csharp/interface.method.parameter"}}
{{#if (and mut (or type.bits (eq type.kind "bool" "string" "time" "duration" "enum" "optional" "union")))}}ref {{/if}}{{next type}} {{ident}}
{{/define}}
