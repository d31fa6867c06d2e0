{{#define "csharp/struct"}}
{{render "preamble"}}
{{render "codec:_attribute"}}
public partial class {{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}}{{#if @map.valueTypes}} : {{use "IEquatable"}}<{{next type}}>{{/if}}
{
    {{#paragraphs}}
    {{next fields}}

    {{render "codec:_methods"}}

    {{render "struct:methods"}}
    {{/paragraphs}}
}{{next comment}}
{{/define}}

{{#define "csharp/struct.fields"}}{{render "list:compact"}}{{/define}}

{{#define "csharp/struct.field"}}
{{render "preamble"}}
{{#with (lookup annotations.next (concat @lang "_tag"))}}[{{this}}]{{/with}}
public {{next type}} {{ident}} { get; set; }{{#with (render "struct.field:initializer")}} = {{this}};{{/with}}{{next comment}}
{{/define}}

{{#define "csharp/struct.field:initializer" doc="What follows a property's accessors"}}
{{#if (or default nativeDefault)}}
{{render "struct.field:default" beside=decl.fields}}
{{else if (eq type.kind "enum" "array")}}
{{render "type:zero" type beside=decl.fields}}
{{else}}
{{render "type:zero" type}}
{{/if}}
{{/define}}

{{! Empty for a type that starts right by itself. }}
{{#define "csharp/type:zero"}}
{{#if (eq kind "array")}}
{{#let depth=(add (or @depth 0) 1) element=(render "type:zero" elemType depth=depth)}}
{{#if element}}
{{use "Enumerable"}}.Range(0, {{n}}).Select({{repeat depth "_"}} => {{element}}).ToArray()
{{else}}
new {{byType "element" elemType}}[{{n}}]{{byType "brackets" elemType}}
{{/if}}
{{/let}}
{{else if (not (and (eq kind "enum") decl.flags))}}
{{super}}
{{/if}}
{{/define}}

{{! `@readonly` asks for the type of a constant. }}
{{#define "csharp/type"}}
{{#if (and (eq kind "optional") (eq elemType.kind "optional"))}}
global::{{@map.runtime}}.{{super}}
{{else if (and (eq kind "optional") elemType.param (or @map.valueTypes (codecs)))}}
global::{{@map.runtime}}.Optional<{{next elemType}}>
{{else if (and (eq kind "optional") (render "type:_isNamedAsValueType" elemType) (eq @map.optional "boxNullable(%T%)"))}}
{{next elemType}}
{{else if (and @map.valueTypes @readonly elemType)}}
{{mapped "readonly"}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! `boxNullable` goes by the name, and would take such a class for the standard struct. }}
{{#define "csharp/type:_isNamedAsValueType"}}
{{#if (and (eq kind "struct" "union" "interface") (not args) (eq (ident decl) "DateTime" "Guid"))}}true{{/if}}
{{/define}}

{{#define "csharp/project:_hasTwoLevels"}}{{#each packages}}{{#if (holds "nullable" decls.structs)}}true{{/if}}{{/each}}{{/define}}
