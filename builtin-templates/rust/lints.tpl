{{! Some lints are about what the schema chose. Each `lint:` block names one where it applies, for `allow` to take. }}
{{#define "rust/allow"}}{{#if this}}{{enclose "#[allow(" ")]" (render "allow:_lines") inner=70 lastComma=false}}{{/if}}{{/define}}

{{#define "rust/allow:_lines"}}
{{#each (uniq (findRegex "\S+" this))}}
{{this}},
{{/each}}
{{/define}}

{{! Of a type, member or variant. }}
{{#define "rust/lint:typeName"}}
{{#if (matchRegex "^[A-Z]{3,}$" (ident))}}
clippy::upper_case_acronyms
{{else if (and annotations.next.rust_name (matchRegex "^\p{Ll}|_" (ident)))}}
non_camel_case_types
{{/if}}
{{/define}}

{{! Of a list of fields, methods or parameters. }}
{{#define "rust/lint:valueNames"}}
{{#each (where "annotations.next.rust_name" this)}}
{{#if (matchRegex "\p{Lu}|[^_]__+[^_]" (ident))}}
non_snake_case
{{/if}}
{{/each}}
{{/define}}

{{! Of members or variants that all start or end alike, or repeat the name of their enum. }}
{{#define "rust/lint:variantNames"}}
{{#let names=(render "lint:idents") owner=(ident decl)}}
{{#if (and decl.open (eq owner "Unrecognized"))}}
clippy::enum_variant_names
{{else if (and (or (ge (len this) 2) (and decl.open (lookup decl "typeParams"))) (or (includes owner names) (matchRegex "^(\p{Lu}\P{Lu}*)\S+ (?:\1\S+ )+$|^\S+(\p{Lu}[^\p{Lu} ]*) (?:\S+\2 )+$" names)))}}
clippy::enum_variant_names
{{/if}}
{{/let}}
{{/define}}

{{#define "rust/lint:idents"}}{{#each this}}{{#unless (lookup this "aliasOf")}}{{ident}} {{/unless}}{{/each}}{{/define}}

{{! Of the text of the type `of=`, inside `around=` more. With fewer parts than this, none reaches clippy's limit. }}
{{#define "rust/lint:complexity"}}
{{#if (and (or @around @of.elemType.elemType @of.elemType.args @of.elemType.text @of.args @of.text) (ge (add (len (render "type:_parts" @of)) (or @around 0)) 6))}}
clippy::type_complexity
{{/if}}
{{/define}}

{{! A dot for each type inside it. }}
{{#define "rust/type:_parts"}}
{{#if text}}
{{repeat (len (findRegex "[<[,]|\bdyn " text)) "."}}
{{else}}
{{#if (eq kind "bytes" "any" "interface")}}{{repeat (len (findRegex "[<[,]|\bdyn " (lookup @map kind))) "."}}{{/if}}{{#each (flatten args (where "kind" (list keyType elemType)))}}.{{render "type:_parts"}}{{/each}}
{{/if}}
{{/define}}

{{! Of a value's text that starts as one of `std::f64::consts` does. }}
{{#define "rust/lint:floats"}}
{{#if (matchRegex "\b(?:0\.(?:30|31|39|43|52|57|63|69|70|78)\d|1\.(?:04|12|41|44|57|61)\d|2\.(?:30|71|72)|3\.(?:14|32)|6\.28)" this)}}
clippy::approx_constant
{{/if}}
{{/define}}

{{! Of a type that names something deprecated. }}
{{#define "rust/lint:deprecated"}}
{{#if decl}}
{{#if (or decl.deprecated (where "package.deprecated" decl.package.folder.trail))}}
deprecated
{{else if (eq kind "alias")}}
{{render "lint:deprecated" decl.target}}
{{/if}}
{{#each args}}
{{render "lint:deprecated"}}
{{/each}}
{{else if elemType}}
{{render "lint:deprecated" elemType}}
{{#if keyType}}
{{render "lint:deprecated" keyType}}
{{/if}}
{{else}}
{{#each args}}
{{render "lint:deprecated"}}
{{/each}}
{{/if}}
{{/define}}

{{! Of a list of fields, variants or parameters. }}
{{#define "rust/lint:deprecatedTypes"}}
{{#each this}}
{{#if (or type.decl type.elemType type.args)}}
{{render "lint:deprecated" type}}
{{/if}}
{{/each}}
{{/define}}

{{! Of a list of members, for an `impl` that names them and their owner. }}
{{#define "rust/lint:deprecatedMembers"}}
{{#if (or decl.deprecated (where "deprecated" this))}}
deprecated
{{/if}}
{{/define}}

{{#define "rust/lint:deprecatedValue"}}
{{#if member.deprecated}}
deprecated
{{/if}}
{{#each (or items (flatten (pluck "key" entries) (pluck "value" entries)))}}
{{render "lint:deprecatedValue"}}
{{/each}}
{{/define}}
