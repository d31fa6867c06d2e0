{{#define "rust/interface"}}
{{next doc}}
{{render "deprecated"}}
{{render "allow" (render "interface:lints")}}
{{#let body=(next methods)}}
{{#if body}}
pub trait {{ident}}{{#if @map.async}}: Send + Sync{{/if}} {
    {{body}}
}{{next comment}}
{{else}}
pub trait {{ident}}{{#if @map.async}}: Send + Sync{{/if}} {}{{next comment}}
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
{{#if (not @map.async)}}
{{render "interface.method:_signature" inputs=(render "interface.method:inputs") returned=(next result)}}
{{else if (or (eq @map.async "boxed") (isUsed decl))}}
{{render "interface.method:_signature" generics="<'a>" inputs=(replace "&" "&'a " (render "interface.method:inputs")) returned=(concat (render "type:_std" "pin::Pin") "<Box<dyn " (render "interface.method:_future") " + 'a>>")}}
{{else}}
{{render "interface.method:_signature" inputs=(render "interface.method:inputs") returned=(concat "impl " (render "interface.method:_future"))}}
{{/if}}
{{/define}}

{{#define "rust/interface.method:_signature"}}
{{render "layout:_keep" (concat "    ) -> " @returned ";")}}
{{#let start=(concat "fn " (ident) @generics) end=(if @returned (concat " -> " @returned))}}
{{#if (and end (eq (add (len (concat start @inputs end)) 6) (int (render "layout:_width"))))}}
{{! rustfmt does so with a signature that fills its line to the last column. }}
{{render "wrapped" @inputs before=start after=""}}
    -> {{@returned}};{{next comment}}
{{else}}
{{render "wrapped" @inputs before=start after=end taken=5}};{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "rust/interface.method:_future"}}{{render "type:_std" "future::Future"}}<Output = {{or (next result) "()"}}> + Send{{/define}}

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
{{! A borrowed parameter spells out what its alias names. }}
{{#each params}}
{{#if (eq "alias" type.kind type.elemType.kind)}}
{{render "lint:complexity" of=(or type.resolved.elemType.resolved type.resolved) around=2}}
{{/if}}
{{/each}}
{{#if (and @map.async (or error result.type.elemType result.type.args) (or (eq @map.async "boxed") (isUsed decl)))}}
clippy::type_complexity
{{/if}}
{{#if (and (not error) (not @map.async) (eq result.type.resolved.kind "result"))}}
{{#with (lookup (last result.type.resolved.args) "resolved")}}
{{#if (eq kind "void")}}
clippy::result_unit_err
{{else if (render "lint:size")}}
clippy::result_large_err
{{/if}}
{{/with}}
{{/if}}
{{#if (eq (ident) "new")}}
clippy::new_ret_no_self
{{/if}}
{{#if (matchRegex (if mut "^(?:new$|from_|into_|to_(?!.*_mut$))" "^(?:new$|from_|into_|to_.*_mut$)") (ident))}}
clippy::wrong_self_convention
{{/if}}
{{/define}}
