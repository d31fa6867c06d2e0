{{! `struct.fields` gives the constructor's parentheses, or the properties of a wide struct. }}
{{#define "kotlin/struct"}}
{{#if (userSource "struct.fields")}}
{{render "struct:_split" text=(next fields)}}
{{else if (render "struct:isWide")}}
{{render "struct:_class" parameters="" body=(next fields)}}
{{else}}
{{render "struct:_class" parameters=(next fields) body=""}}
{{/if}}
{{/define}}

{{! What a user's `struct.fields` has beside the parentheses belongs in the body. }}
{{#define "kotlin/struct:_split"}}
{{#let parameters=(or (first (findRegex "(?<=^|\n)\(\n[^]*?\n\)(?=\n|$)" @text)) "")}}
{{render "struct:_class" parameters=parameters body=(trim (if parameters (replace parameters "" @text) @text))}}
{{/let}}
{{/define}}

{{#define "kotlin/struct:_class"}}
{{render "preamble"}}
{{render "codec:_annotation"}}
{{#if @parameters}}data {{/if}}class {{ident}}{{render "struct:params"}}{{@parameters}}{{render "class:body" (render "struct:members" isData=@parameters extra=@body)}}{{next comment}}
{{/define}}

{{#define "kotlin/struct:params" doc="The type parameters, with their brackets" when="typeParams"}}{{#if typeParams}}<{{next typeParams}}>{{/if}}{{/define}}

{{#define "kotlin/struct:members" doc="What stands in a class's body"}}
{{#paragraphs}}
{{@extra}}

{{#if (render "struct:isWide")}}
{{render "struct:wideMethods"}}
{{else if (or (not @isData) (render "equality:hasArrays" fields))}}
{{render "equality" fields owner=this}}
{{/if}}

{{render "codecs"}}
{{/paragraphs}}
{{/define}}

{{! Given the members' text. }}
{{#define "kotlin/class:body"}}
{{#if this}}
 {
    {{this}}
}
{{/if}}
{{/define}}

{{! The required fields come first, so that they can be passed by position. A tuple keeps its order. }}
{{#define "kotlin/struct.fields"}}
{{#if (render "struct:isWide" decl)}}
{{render "list:lines" isProperty=true}}
{{else if this}}
(
    {{render "list:lines" (if (eq decl.shape "tuple") this (flatten (where "required" this) (without "required" this)))}}
)
{{/if}}
{{/define}}

{{! Whether the fields are too many for `copy`, which needs 255 slots for them, their masks and two more. }}
{{#define "kotlin/struct:isWide"}}
{{#if (and (gt (len fields) 120) (gt (len (render "parameters:slots" fields)) 245))}}true{{/if}}
{{/define}}

{{#define "kotlin/struct.field"}}
{{render "preamble"}}
{{annotations.next.kotlin_tag}}
{{#if @isProperty}}
{{render "struct.field:property"}}{{next comment}}
{{else}}
val {{ident}}: {{next type}}{{#unless required}} = {{or (render "struct.field:default" fields=(idents decl.fields)) "null"}}{{/unless}},{{next comment}}
{{/if}}
{{/define}}

{{! A field that no constructor takes. }}
{{#define "kotlin/struct.field:property"}}
{{#let start=(if required (render "type:zero" type fields=(idents decl.fields)) (or (render "struct.field:default" fields=(idents decl.fields)) "null"))}}
{{#if (matchRegex "^is\P{Ll}" (ident))}}
{{! The setter of `isOpen` would be that of `open`. }}
@set:JvmName("set{{capitalize (ident)}}")
{{/if}}
{{#if start}}
var {{ident}}: {{next type}} = {{start}}
{{else if type.param}}
{{error "struct `" decl.name "` has too many fields for a JVM constructor, and nothing else can set `" name "`" at=this hint="make the field optional, or split the struct"}}
{{else}}
lateinit var {{ident}}: {{next type}}
{{/if}}
{{/let}}
{{/define}}
