{{#define "go/struct:constructor" doc="The `New…` function" when="fields"}}
{{#let hidden=(findRegex "[\p{L}\p{N}_]+" (render "struct:defaults"))}}
// {{derived "constructor"}} returns a new {{ident}}{{#if hidden}}, with its defaults set{{/if}}.
{{#if deprecated}}
//
{{render "decl:doc" (dict "deprecated" deprecated)}}
{{/if}}
func {{derived "constructor"}}{{render "struct:params"}}({{render "struct:arguments" hidden=hidden}}) {{next type}} {
	{{#each (where "optional" (without "nativeDefault" (where "default" fields)))}}
	{{render "struct.field:local" hidden=hidden}}
	{{/each}}
	{{#with (render "struct:initializers" hidden=hidden)}}
	return {{next ../type}}{
		{{render "value:aligned"}}
	}
	{{else}}
	return {{next type}}{}
	{{/with}}
}
{{/let}}
{{/define}}

{{! On one line if they are few, or else on a line each. }}
{{#define "go/struct:arguments"}}
{{#let required=(where "required" fields)}}
{{#if (le (len required) 4)}}
{{#each required separator=", "}}{{render "struct.field:variable"}} {{next type}}{{/each}}
{{else}}

	{{#each required}}
	{{render "struct.field:variable"}} {{next type}},
	{{/each}}

{{/if}}
{{/let}}
{{/define}}

{{! Go takes the address of a variable, and not of a literal. }}
{{#define "go/struct.field:local"}}
{{#let spelt=(render "struct.field:_localType")}}
{{#if spelt}}
var {{render "struct.field:variable"}} {{spelt}} = {{render "struct.field:default"}}
{{else}}
{{render "struct.field:variable"}} := {{render "struct.field:default"}}
{{/if}}
{{/let}}
{{/define}}

{{! Nothing where the default alone gives the right type. }}
{{#define "go/struct.field:_localType"}}
{{#unless (and (render "value:isTyped" default) (ne type.resolved.elemType.kind "native"))}}{{next type.resolved.elemType}}{{/unless}}
{{/define}}

{{#define "go/struct:initializers"}}
{{#each fields}}
{{#if required}}
{{ident}}:	{{render "struct.field:variable"}},
{{else if (or nativeDefault (not optional))}}
{{ident}}:	{{render "struct.field:default"}},
{{else if default}}
{{ident}}:	&{{render "struct.field:variable"}},
{{/if}}
{{/each}}
{{/define}}

{{! A variable must not hide a word that the defaults use, such as `time`, nor the type that is made. }}
{{#define "go/struct.field:variable"}}
{{#let name=(derived "parameter")}}{{name}}{{#if (includes name (flatten @hidden (ident decl) (idents decl.typeParams)))}}_{{/if}}{{/let}}
{{/define}}

{{#define "go/struct:defaults"}}
{{#each (without "required" fields)}}
{{#if (and optional default (not nativeDefault))}}
{{render "struct.field:_localType"}}
{{/if}}
{{render "struct.field:default"}}
{{/each}}
{{/define}}
