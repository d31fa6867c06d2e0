{{! Only where a struct literal would have to say more than the schema asks for. }}
{{#define "rust/struct:new" doc="The `new` function"}}
{{#if (or (without "required" fields) (render "struct:unusedParams"))}}
{{render "allow" (render "struct:implLints")}}
impl{{render "struct:params"}} {{ident}}{{render "struct:params"}} {
    {{render "allow" (render "struct:newLints")}}
    {{render "wrapped" (render "struct:newParameters") before="pub fn new" after=" -> Self {" taken=4}}
        {{render "struct:literal" each="struct.field:argument"}}
    }
}
{{/if}}
{{/define}}

{{#define "rust/struct:newParameters"}}
{{#each (where "required" fields)}}
{{ident}}: {{render "struct.field:type"}},
{{/each}}
{{/define}}

{{#define "rust/struct:newLints"}}
{{#let taken=(where "required" fields)}}
{{#if (gt (len taken) 7)}}
clippy::too_many_arguments
{{/if}}
{{#if (eq (lower (ident)) "new")}}
clippy::self_named_constructors
{{/if}}
{{#each taken}}
{{#if (and (eq type.resolved.kind "enum" "union") (includes (ident) (idents (lookup type.resolved.decl (if (eq type.resolved.kind "enum") "members" "variants")))))}}
bindings_with_variant_name
{{/if}}
{{render "lint:complexity" (render "struct.field:type") of=type around=(if recursive 1 0)}}
{{#if (eq (ident) "foo" "baz" "quux")}}
clippy::disallowed_names
{{/if}}
{{/each}}
{{render "lint:valueNames" taken}}
{{/let}}
{{/define}}

{{#define "rust/struct:implLints"}}
{{render "lint:deprecatedMembers" fields}}
{{render "lint:deprecatedTypes" fields}}
{{#each (where "default" fields)}}
{{render "lint:deprecatedValue" default}}
{{#if (holds "float32 float64" type)}}
{{render "lint:floats" (string default)}}
{{/if}}
{{/each}}
{{/define}}

{{! A value of the struct. `each=` names the block that gives a field's value; `order=` and `constructor=` are optional. }}
{{#define "rust/struct:literal"}}
{{#let values=(render "struct:values") constructor=(or @constructor "Self")}}
{{#if (eq shape "tuple")}}
{{render "wrapped" values before=constructor after="" inner=60 taken=8}}
{{else if values}}
{{enclose (concat constructor " {") "}" values inner=18 pad=true}}
{{else}}
{{constructor}}{{#if (or (eq shape "named") (next fields))}} {}{{/if}}
{{/if}}
{{/let}}
{{/define}}

{{#define "rust/struct:values"}}
{{#each (or @order fields)}}
{{#let value=(render @each)}}
{{#if (and (ne decl.shape "tuple") (ne value (ident)))}}{{ident}}: {{/if}}{{value}},
{{/let}}
{{/each}}
{{#each (findRegex "\S+" (render "struct:addedFields"))}}
{{this}}: Default::default(),
{{/each}}
{{#if (render "struct:unusedParams")}}
{{#if (ne shape "tuple")}}_marker: {{/if}}std::marker::PhantomData,
{{/if}}
{{/define}}

{{! The names of the fields that an override of `struct.fields` has put after the schema's. }}
{{#define "rust/struct:addedFields"}}
{{#if (or (userSource "struct.fields") (userSource "struct.field") (userSource "list:lines"))}}
{{#each (findRegex "(?<=(?:^|\n) *(?:pub\S* )?)[\p{L}\p{M}\p{N}_#]+(?=: )" (next fields))}}
{{#if (ge @index (len ../fields))}}
{{this}}
{{/if}}
{{/each}}
{{/if}}
{{/define}}

{{#define "rust/struct.field:argument"}}{{#if required}}{{ident}}{{else}}{{render "struct.field:initial"}}{{/if}}{{/define}}

{{#define "rust/struct.field:initial"}}
{{#if (or default nativeDefault)}}
{{#let value=(render "struct.field:default" owned=true)}}
{{#if (and optional (not (and nativeDefault (matchRegex "^(?:Some\(|None$)" nativeDefault))))}}Some({{value}}){{else}}{{value}}{{/if}}
{{/let}}
{{else if (and recursive (not optional))}}
{{#if (render "type:lacksDefault" type)}}Box::new({{render "type:zero" type}}){{else}}Box::default(){{/if}}
{{else}}
{{render "type:zero" type}}
{{/if}}
{{/define}}
