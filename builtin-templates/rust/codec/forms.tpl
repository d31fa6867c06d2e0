{{! The form of a field or of a variant's payload, in the codec that `form=` names. }}
{{#define "rust/codec:form"}}
{{#if (not type)}}
()
{{else if (and recursive (eq block "struct.field"))}}
{{render "wire:_boxedForm" (wire)}}
{{else if recursive}}
codec::Boxed<{{render "wire:_form" (wire)}}>
{{else if (and (eq @form "binary") (eq block "struct.field") delta)}}
{{render "wire:_form" (wire) delta=(render "struct.field:_deltaIndex")}}
{{else}}
{{render "wire:_form" (wire)}}
{{/if}}
{{/define}}

{{#define "rust/struct.field:_deltaIndex"}}{{#each (lookup (wire decl) "deltas")}}{{#if (eq this ..)}}{{@index}}{{/if}}{{/each}}{{/define}}

{{#define "rust/wire:_boxedForm"}}
{{#if (eq form "optional")}}Option<{{render "wire:_boxedForm" element}}>{{else}}codec::Boxed<{{render "wire:_form"}}>{{/if}}
{{/define}}

{{#define "rust/wire:_form"}}
{{#if (and (eq form "bounded") type.resolved.isFloat)}}
{{byForm "codec.form" inner="wire:_form" M=(concat "0x" (floatBits min)) X=(concat "0x" (floatBits max))}}
{{else if (eq form "bounded" "sized")}}
{{byForm "codec.form" inner="wire:_form"}}
{{else if @delta}}
codec::Delta<{{render "wire:_form" delta=""}}, {{bits}}, {{@delta}}>
{{else if (and (eq form "varint" "zigzag") (eq @form "binary"))}}
{{byForm "codec.form" X=(next type)}}
{{else if args}}
{{#if decl}}{{ref decl}}{{else}}Result{{/if}}<{{#each args separator=", "}}{{render "wire:_form"}}{{/each}}>
{{else if n}}
{{#let array=(concat "[" (render "wire:_form" element) "; " n "]")}}{{if (render "type:_isBoxed" type) (concat "Box<" array ">") array}}{{/let}}
{{else if element}}
{{use (first (split "<" (lookup @map form)))}}<{{#if key}}{{render "wire:_form" key}}, {{/if}}{{render "wire:_form" element}}>
{{else}}
{{next type}}
{{/if}}
{{/define}}
