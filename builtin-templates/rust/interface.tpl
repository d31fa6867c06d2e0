{{#define "rust/interface"}}
{{next doc}}
{{render "deprecated"}}
{{render "allow" (render "interface:lints")}}
{{#let body=(next methods)}}
{{#if body}}
pub trait {{ident}} {
    {{body}}
}{{next comment}}
{{else}}
pub trait {{ident}} {}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "rust/interface:lints"}}
{{render "lint:typeName"}}
{{#each methods}}
{{#if (eq (ident) "len")}}
clippy::len_without_is_empty
{{/if}}
{{/each}}
{{/define}}

{{#define "rust/interface.methods"}}{{render "list:compact"}}{{/define}}

{{#define "rust/interface.method"}}
{{next doc}}
{{render "deprecated"}}
{{render "allow" (render "interface.method:lints")}}
{{#let returned=(next result)}}
{{render "wrapped" (render "interface.method:inputs") before=(concat "fn " (ident)) after=(if returned (concat " -> " returned))}};{{next comment}}
{{/let}}
{{/define}}

{{#define "rust/interface.method:inputs"}}
&{{#if mut}}mut {{/if}}self,
{{#with (next params)}}
{{this}},
{{/with}}
{{/define}}

{{#define "rust/interface.method.parameters"}}
{{#each this separator=","}}
{{next this}}
{{/each}}
{{/define}}

{{#define "rust/interface.method.result"}}
{{#if method.error}}Result<{{or (super) "()"}}, {{use @map.error}}>{{else}}{{super}}{{/if}}
{{/define}}

{{#define "rust/interface.method.parameter"}}
{{ident}}: {{#if (not mut)}}{{render "type:borrowed" type}}{{else if (eq type.resolved.kind "interface")}}&mut dyn {{ref type.resolved}}{{else}}&mut {{next type}}{{/if}}
{{/define}}

{{#define "rust/type:borrowed"}}
{{#switch resolved.kind}}
{{#case "optional"}}Option<{{render "type:borrowed" resolved.elemType}}>{{/case}}
{{#case "interface"}}&dyn {{ref resolved}}{{/case}}
{{else}}
{{mapped "borrowed"}}
{{/switch}}
{{/define}}

{{#define "rust/interface.method:lints"}}
{{render "lint:deprecatedTypes" (flatten params result)}}
{{render "lint:valueNames" (flatten this params)}}
{{#if (gt (len params) 6)}}
clippy::too_many_arguments
{{/if}}
{{#each (flatten params result)}}
{{#if (or type.resolved.elemType type.args)}}
{{render "lint:complexity" (next this) of=type around=(if (and (eq block "interface.method.result") method.error) 4 0)}}
{{/if}}
{{/each}}
{{#if (eq (ident) "new")}}
clippy::new_ret_no_self
{{/if}}
{{#if (matchRegex (if mut "^(?:new$|from_|into_|to_(?!.*_mut$))" "^(?:new$|from_|into_|to_.*_mut$)") (ident))}}
clippy::wrong_self_convention
{{/if}}
{{/define}}
