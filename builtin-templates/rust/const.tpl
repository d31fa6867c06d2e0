{{! A map or a set cannot be built at compile time, so it is built at its first use. }}
{{#define "rust/const"}}
{{next doc}}
{{render "deprecated"}}
{{#if (holds "map set" type)}}
{{#let typeText=(concat (use "LazyLock") "<" (next type) ">") valueText=(next value owned=true)}}
{{render "allow" (render "const:lints" typeText=typeText valueText=valueText)}}
{{render "const:_keep" valueText=valueText}}
{{#if (le (add (len valueText) 23) (int (render "layout:_width")))}}
{{render "const:_line" (concat "LazyLock::new(" (render "closure" valueText of=value) ")") head=(concat "pub static " (ident) ": " typeText) mayHang=true}}{{next comment}}
{{else}}
pub static {{ident}}: {{typeText}} = LazyLock::new(|| {
    {{valueText}}
});{{next comment}}
{{/if}}
{{/let}}
{{else}}
{{#let typeText=(render "const:type" type) valueText=(next value)}}
{{render "allow" (render "const:lints" typeText=typeText valueText=valueText)}}
{{render "const:_keep" valueText=valueText}}
{{render "const:_line" valueText head=(concat "pub const " (ident) ": " typeText) mayHang=(or (le (len valueText) 63) (not value.items))}}{{next comment}}
{{/let}}
{{/if}}
{{/define}}

{{! A value that does not fit after `head=` goes on the next line, if it fits there. }}
{{#define "rust/const:_line"}}
{{#let room=(int (render "layout:_width"))}}
{{#if (and @mayHang (gt (add (len @head) (len this) 4) room) (le (add (len this) 5) room))}}
{{@head}} =
    {{this}};
{{else}}
{{@head}} = {{this}};
{{/if}}
{{/let}}
{{/define}}

{{! A large table stays as it is laid out here, unless it is a plain list or map in a file of its own. }}
{{#define "rust/const:_keep"}}
{{#with type.resolved.elemType.resolved}}
{{#if (and (gt (len @valueText) (if @margin 62 70)) (or elemType @margin (and bits (eq ../type.resolved.kind "set"))))}}{{render "layout:_skip"}}{{/if}}
{{/with}}
{{/define}}

{{! A function that gives the value `of=`, which has this text. An empty one needs no closure around its `new`. }}
{{#define "rust/closure"}}
{{#let maker=(and (eq @of.type.resolved.kind "string" "vector" "set" "map") (not (len @of)) (render "value:_maker" @of mapping=(lookup @map @of.type.resolved.kind)))}}
{{#if (and (eq @of.type.resolved.kind "bytes") (eq this "Vec::new()"))}}Vec::new{{else if (and maker (eq this (concat maker "()")))}}{{maker}}{{else}}|| {{this}}{{/if}}
{{/let}}
{{/define}}

{{#define "rust/const:type"}}
{{#if (not (or (holds "string vector") (render "type:_isBoxed")))}}
{{next this}}
{{else if (eq resolved.kind "string")}}
&str
{{else if (eq resolved.kind "vector")}}
&[{{render "const:type" resolved.elemType}}]
{{else}}
[{{render "const:type" resolved.elemType}}; {{resolved.n}}]
{{/if}}
{{/define}}

{{#define "rust/const:lints"}}
{{render "lint:deprecated" type}}
{{render "lint:deprecatedValue" value}}
{{render "lint:complexity" @typeText of=type around=(if (holds "map set" type) 1 0)}}
{{#if (holds "float32 float64" type)}}
{{render "lint:floats" (string value)}}
{{/if}}
{{#if (and annotations.next.rust_name (matchRegex "\p{Ll}" (ident)))}}
non_upper_case_globals
{{/if}}
{{/define}}

{{! A value that a `const` can hold or, with `owned=true`, one of the type that a field has. }}
{{#define "rust/value"}}
{{#switch type.resolved.kind}}
{{#case "string"}}
{{#if @owned}}{{render "value:built" mapping=@map.string literal=(super)}}{{else}}{{super}}{{/if}}
{{/case}}
{{#case "duration"}}
{{#if (and (lt this 0) (eq @map.duration "Duration" "std::time::Duration"))}}
{{error "Rust's `Duration` cannot be negative" hint='set rust.durationStyle=nanoseconds, or leave it out with @next(available="!rust")'}}
{{/if}}
{{super}}
{{/case}}
{{#case "array"}}{{#if (and @owned (render "type:_isBoxed" type))}}Box::new({{super}}){{else}}{{super}}{{/if}}{{/case}}
{{#case "vector"}}
{{#if (not @owned)}}
&{{super}}
{{else if (and items (hasPrefix "Vec<" @map.vector))}}
vec!{{super}}
{{else}}
{{render "value:built" mapping=@map.vector literal=(super)}}
{{/if}}
{{/case}}
{{#case "set" "map"}}{{render "value:built" mapping=(lookup @map type.resolved.kind) literal=(super)}}{{/case}}
{{else}}
{{super}}
{{/switch}}
{{/define}}

{{#define "rust/value:built"}}{{render "value:_maker"}}({{#if (len this)}}{{@literal}}{{/if}}){{/define}}

{{#define "rust/value:_maker"}}
{{use (replaceRegex "<.*" "" @mapping)}}::{{#if (len this)}}from{{else if (matchRegex "^(?:String$|Vec<|Hash|BTree)" @mapping)}}new{{else}}default{{/if}}
{{/define}}
