{{#define "rust/struct"}}
{{#paragraphs}}
{{next doc}}
{{render "struct:derives"}}
{{render "deprecated"}}
{{render "allow" (render "struct:lints")}}
pub struct {{ident}}{{render "struct:params"}}{{render "struct:body"}}{{next comment}}

{{render "struct:new"}}

{{render "struct:default"}}

{{render "codecs"}}
{{/paragraphs}}
{{/define}}

{{#define "rust/struct:params" doc="The type parameters, with their brackets" when="typeParams"}}{{#if typeParams}}<{{next typeParams}}>{{/if}}{{/define}}

{{! The parameters of an `impl`, each with the bound that `bound=` gives. }}
{{#define "rust/struct:bounds"}}
{{#if typeParams}}<{{#each typeParams separator=", "}}{{ident}}: {{@bound}}{{/each}}>{{/if}}
{{/define}}

{{#define "rust/struct:derives" doc="The `derive` line of a struct"}}
{{#let traits=(render "struct:traits")}}
{{#if (render "struct:derivesDefault")}}
#[derive({{#if traits}}{{traits}}, {{/if}}Default)]
{{else if traits}}
#[derive({{traits}})]
{{/if}}
{{/let}}
{{/define}}

{{! Nothing says that a field from an override can be copied. }}
{{#define "rust/struct:traits"}}
{{render "traits" except=(if (and (not (holds @map.[lacks.Copy])) (render "struct:addedFields")) "Copy")}}
{{/define}}

{{#define "rust/struct:lints"}}
{{render "lint:deprecatedTypes" fields}}
{{render "lint:typeName"}}
{{render "lint:valueNames" fields}}
{{/define}}

{{! All that follows the name. A tuple takes one line, unless its fields have comments or attributes. }}
{{#define "rust/struct:body"}}
{{#let body=(render "struct:allFields")}}
{{#if (not body)}}
{{if (eq shape "named") " {}" ";"}}
{{else if (ne shape "tuple")}}
 {
    {{body}}
}
{{else}}
{{enclose "(" ");" body inner=60}}
{{/if}}
{{/let}}
{{/define}}

{{#define "rust/struct:allFields"}}
{{next fields}}
{{#with (render "struct:unusedParams")}}
pub {{#if (ne ../shape "tuple")}}_marker: {{/if}}{{render "type:_phantom"}},
{{/with}}
{{/define}}

{{#define "rust/struct.field"}}
{{next doc}}
{{render "struct.field:attributes"}}
pub {{#if (ne decl.shape "tuple")}}{{ident}}: {{/if}}{{render "struct.field:type"}},{{#if comment}}{{render "layout:_comment" isTall=annotations.next.rust_tag}}{{/if}}
{{/define}}

{{#define "rust/struct.field:attributes" doc="The attributes above a field"}}
{{render "deprecated"}}
{{#if (or type.elemType type.args type.text)}}
{{render "allow" (render "lint:complexity" (render "struct.field:type") of=type around=(if recursive 1 0))}}
{{/if}}
{{#with annotations.next.rust_tag}}
{{#if (hasPrefix "#" this)}}{{this}}{{else}}#[{{this}}]{{/if}}
{{/with}}
{{/define}}

{{#define "rust/struct.field:type" doc="A field's type, with the box of a recursive one"}}
{{#if (not recursive)}}
{{next type}}
{{else if nullable}}
Option<Option<Box<{{next type.resolved.elemType.resolved.elemType}}>>>
{{else if optional}}
Option<Box<{{next type.resolved.elemType}}>>
{{else}}
Box<{{next type}}>
{{/if}}
{{/define}}
