{{! What rustfmt does by default. `@margin` is the indentation of the module, where all are in one file. }}

{{#define "rust/layout:_width"}}{{sub 100 (add (or @margin 0) (or @taken 0))}}{{/define}}

{{! Lines that end in commas, in parentheses between `before=` and `after=`. The line has `taken=` more columns. }}
{{#define "rust/wrapped"}}
{{enclose (concat @before "(") (concat ")" @after) this width=(int (render "layout:_width")) inner=@inner}}
{{/define}}

{{! Of a line that rustfmt would break in ways that are no easier to read. }}
{{#define "rust/layout:_keep"}}{{#if (gt (add (len this) (or @margin 0)) 100)}}{{render "layout:_skip"}}{{/if}}{{/define}}

{{! The comments after neighbouring members are lined up. }}
{{#define "rust/struct.fields"}}{{#if (where "comment" this)}}{{columns (super inColumns=true)}}{{else}}{{super}}{{/if}}{{/define}}
{{#define "rust/union.variants"}}{{#if (where "comment" this)}}{{columns (super inColumns=true)}}{{else}}{{super}}{{/if}}{{/define}}
{{#define "rust/enum.members"}}{{#if (where "comment" this)}}{{columns (super inColumns=true)}}{{else}}{{super}}{{/if}}{{/define}}

{{! Of a member. One that has lines above it, `isTall=`, stands apart. }}
{{#define "rust/layout:_comment"}}
{{#if (and comment @inColumns (not (or doc deprecated @isTall)))}}	{{trim (next comment)}}{{else}}{{next comment}}{{/if}}
{{/define}}

{{! A module named `rustfmt` hides the tool's attribute. }}
{{#define "rust/layout:_skip"}}
{{#let modules=(if (eq @root.block "project") (flatten (pluck "folder.trail" @root.packages)) @root.package.folder.children)}}
{{#unless (includes "rustfmt" (idents modules))}}#[rustfmt::skip]{{/unless}}
{{/let}}
{{/define}}
