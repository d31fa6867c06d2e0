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
{{#if (and @map.valueTypes type.elemType)}}
public {{render "const:modifiers"}} {{next type readonly=true}} {{ident}} = {{next value readonly=true}};{{next comment}}
{{else}}
public {{render "const:modifiers"}} {{next type}} {{ident}} = {{next value}};{{next comment}}
{{/if}}
{{/define}}

{{#define "csharp/const:modifiers" doc="`const` or `static readonly`"}}
{{if (or type.bits (eq type.kind "bool" "string") type.decl.memberType.isInteger) "const" "static readonly"}}
{{/define}}

{{! An interface cannot be made, so the collection is of the mapped class, around read-only items. }}
{{#define "csharp/value"}}
{{#if (and @readonly type.elemType)}}
new {{mapType type}} { {{#each entries separator=", "}}{ {{next key}}, {{next value}} }{{/each}}{{#each items separator=", "}}{{next this}}{{/each}}{{#if (len this)}} {{/if}}}
{{else}}
{{super}}
{{/if}}
{{/define}}
