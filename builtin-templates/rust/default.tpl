{{! `Default` is derived where that gives the schema's values, and written out where each field has a value at all. }}
{{#define "rust/struct:default" doc="The `Default` impl, where it is not derived"}}
{{#unless (or (render "struct:derivesDefault") (render "struct:lacksDefault"))}}
{{render "allow" (render "struct:defaultLints")}}
impl{{render "struct:bounds" bound="Default"}} Default for {{ident}}{{render "struct:params"}} {
    fn default() -> Self {
        {{render "struct:literal" each="struct.field:initial"}}
    }
}
{{/unless}}
{{/define}}

{{#define "rust/struct:defaultLints"}}
{{render "struct:implLints"}}
{{#each (where "required" fields)}}
{{#if (holds "deprecated" type)}}
{{render "lint:deprecatedZero" type}}
{{/if}}
{{/each}}
{{/define}}

{{#define "rust/lint:deprecatedZero"}}
{{#switch resolved.kind}}
{{#case "enum"}}{{render "lint:deprecatedValue" resolved.decl.initial}}{{/case}}
{{#case "array"}}{{render "lint:deprecatedZero" resolved.elemType}}{{/case}}
{{/switch}}
{{/define}}

{{#define "rust/struct:derivesDefault"}}{{#unless (render "struct:underivable")}}true{{/unless}}{{/define}}

{{#define "rust/struct:underivable"}}
{{#each fields}}
{{#if (or default nativeDefault)}}
{{#if (or optional (not (render "struct.field:defaultIsZero")))}}true{{/if}}
{{/if}}
{{/each}}
{{#if (render "struct:mayLackDefault")}}
{{#each fields}}{{render "type:lacksDefault" type}}{{/each}}
{{/if}}
{{/define}}

{{#define "rust/struct.field:defaultIsZero"}}
{{#if nativeDefault}}
{{#if (matchRegex "^(?:0|0\.0|false|(?:String|Vec|HashMap|HashSet)::new\(\)|Default::default\(\))$" nativeDefault)}}true{{/if}}
{{else if (not (render "value:isSomething" default))}}
true
{{/if}}
{{/define}}

{{#define "rust/value:isSomething"}}
{{#switch type.resolved.kind}}
{{#case "array"}}{{#each items}}{{render "value:isSomething"}}{{/each}}{{/case}}
{{#case "string" "vector" "set" "map"}}{{#if (len this)}}true{{/if}}{{/case}}
{{#case "enum"}}{{#if (ne this type.resolved.decl.initial)}}true{{/if}}{{/case}}
{{else}}
{{#if (bool this)}}true{{/if}}
{{/switch}}
{{/define}}

{{#define "rust/struct:mayLackDefault"}}{{#if (or (holds "time array") (holds @map.[lacks.Default]))}}true{{/if}}{{/define}}

{{#define "rust/struct:lacksDefault"}}
{{#if (render "struct:mayLackDefault")}}
{{#each (where "required" fields)}}{{render "type:lacksZero" type}}{{/each}}
{{/if}}
{{/define}}

{{! A generic's argument may lead back to where the search began, so there a doubt counts as a lack. }}
{{#define "rust/type:lacksDefault"}}
{{#switch resolved.kind}}
{{#case "time"}}true{{/case}}
{{#case "array"}}{{#if (or (gt resolved.n 32) (render "type:_isBoxed"))}}true{{else}}{{render "type:lacksDefault" resolved.elemType}}{{/if}}{{/case}}
{{#case "struct"}}
{{#each resolved.args}}{{render "type:lacksDefault" isArgument=true}}{{/each}}{{render (if @isArgument "struct:mayLackDefault" "struct:lacksDefault") resolved.decl}}
{{/case}}
{{else}}
{{#if (includes resolved.kind (split " " @map.[lacks.Default]))}}true{{/if}}
{{/switch}}
{{/define}}

{{! An instant and a long array have no `Default`, but a value to start from. }}
{{#define "rust/type:lacksZero"}}
{{#switch resolved.kind}}
{{#case "time"}}{{/case}}
{{#case "array"}}{{render "type:lacksZero" resolved.elemType}}{{/case}}
{{else}}
{{render "type:lacksDefault"}}
{{/switch}}
{{/define}}

{{#define "rust/type:zero"}}
{{#if (render "type:_isBoxed")}}
Vec::from_iter((0..{{resolved.n}}).map(|_| {{render "type:zero" resolved.elemType}})).try_into().unwrap_or_else(|_| unreachable!())
{{else if (and (eq resolved.kind "array") (render "type:lacksDefault"))}}
std::array::from_fn(|_| {{render "type:zero" resolved.elemType}})
{{else if (and (eq resolved.kind "enum") resolved.decl.flags)}}
{{next this}}::empty()
{{else}}
{{super}}
{{/if}}
{{/define}}
