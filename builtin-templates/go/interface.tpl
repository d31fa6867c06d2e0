{{#define "go/interface"}}
{{render "decl:doc"}}
{{#let body=(trim (next methods))}}
{{#if body}}
type {{ident}} interface {
	{{columns body}}
}{{next comment}}
{{else}}
type {{ident}} interface{}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "go/interface.method"}}
{{render "member:doc"}}
{{ident}}({{#each (list (if @map.context (use "ctx context.Context")) (next params)) separator=", "}}{{this}}{{/each}}){{#with (next result)}} {{this}}{{/with}}{{render "comment:cell"}}
{{/define}}

{{#define "go/interface.method.result"}}
{{#if (and type method.error)}}
({{super}}, error)
{{else if method.error}}
error
{{else}}
{{super}}
{{/if}}
{{/define}}

{{! What the method may change goes by pointer, unless the caller shares its content anyway. }}
{{#define "go/interface.method.parameter"}}
{{ident}} {{#if (and mut (not (eq type.resolved.kind "bytes" "vector" "set" "map" "optional" "any" "interface" "native")))}}*{{/if}}{{next type}}
{{/define}}

{{! `go vet` looks at `Seek` only if it starts with an int64. }}
{{#define "go/interface.method:name"}}
{{#let name=(super)}}
{{#let demanded=(mapText "signature" name)}}
{{#if (or (eq demanded name) (eq demanded (render "interface.method:kinds")) (lookup annotations.next (concat @lang "_name")))}}
{{name}}
{{else if (and (eq name "Seek") (or @map.context (ne (first (pluck "type.resolved.kind" params)) "int64")))}}
{{name}}
{{else}}
{{name}}_
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "go/interface.method:kinds"}}
({{#if @map.context}}context {{/if}}{{#each params separator=" "}}{{type.kind}}{{/each}}){{#with result.type}} {{kind}}{{/with}}{{#if error}} error{{/if}}
{{/define}}
