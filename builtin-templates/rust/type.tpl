{{! With `form=`, a type says how values are written as well, which `u8` alone could not for a `uint3`. }}
{{#define "rust/type"}}
{{#if (and n (render "type:_isBoxed"))}}
Box<{{super}}>
{{else if (not @form)}}
{{super}}
{{else if (eq kind "alias")}}
{{next decl.target}}
{{else if (or elemType decl args)}}
{{super}}
{{else}}
{{byForm "codec.form" (lookup (wire) "unbounded") X=(super)}}
{{/if}}
{{/define}}

{{#define "rust/type:_isBoxed"}}
{{#if (and @map.maxInline (eq resolved.kind "array") (gt (lookup (footprint) "bytes") (int @map.maxInline)))}}true{{/if}}
{{/define}}

{{! A type of `std`, by its path there. It is imported unless the package has that name. }}
{{#define "rust/type:_std"}}
{{#let name=(last (split "::" this))}}
{{#if (declares name)}}std::{{this}}{{else}}{{need (concat "std::" this)}}{{name}}{{/if}}
{{/let}}
{{/define}}
