{{#define "csharp/consts"}}
{{#if this}}
public static partial class Constants
{
    {{super}}
}
{{/if}}
{{/define}}

{{#define "csharp/const"}}
{{render "preamble"}}
public {{render "const:modifiers"}} {{next type}} {{ident}} = {{next value}};{{next comment}}
{{/define}}

{{#define "csharp/const:modifiers"}}
{{if (or type.bits (eq type.kind "bool" "string") type.decl.memberType.isInteger) "const" "static readonly"}}
{{/define}}
