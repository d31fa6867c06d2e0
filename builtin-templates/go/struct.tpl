{{#define "go/struct"}}
{{#paragraphs}}
{{render "decl:doc"}}
{{#let body=(trim (next fields))}}
{{#if body}}
type {{ident}}{{render "struct:params"}} struct {
	{{columns body}}
}{{next comment}}
{{else}}
type {{ident}}{{render "struct:params"}} struct{}{{next comment}}
{{/if}}
{{/let}}

{{#if fields}}
{{render "struct:constructor"}}
{{/if}}
{{/paragraphs}}
{{/define}}

{{#define "go/struct:params" doc="The type parameters with their brackets, if there are any"}}{{#if typeParams}}[{{next typeParams}}]{{/if}}{{/define}}

{{#define "go/struct.typeParam"}}{{ident}} any{{/define}}

{{#define "go/struct.field"}}
{{render "member:doc"}}
{{ident}}	{{next type}}{{#with (render "struct.field:tag")}}	{{this}}{{/with}}{{render "comment:cell"}}
{{/define}}

{{#define "go/struct.field:tag" doc="A field's tag"}}
{{#with (lookup annotations.next (concat @lang "_tag"))}}
{{#if (matchRegex "[`\p{Cc}\p{Cf}]" this)}}{{next this}}{{else}}`{{this}}`{{/if}}
{{/with}}
{{/define}}
