{{#define "php/struct"}}
{{render "docBlock" tags=(render "struct:tags")}}
final class {{ident}}
{
    {{render "struct:body"}}
}{{next comment}}
{{/define}}

{{#define "php/struct:tags"}}
{{#each typeParams}}
@template {{ident}}
{{/each}}
{{/define}}

{{#define "php/struct:body"}}
{{#paragraphs}}
{{next fields}}

{{render "struct:constructor"}}
{{/paragraphs}}
{{/define}}

{{#define "php/struct.field"}}
{{#let described=(render "type:extra" type)}}
{{render "docBlock" tags=(if described (concat "@var " described))}}
{{/let}}
public {{next type}} ${{ident}}{{#if default}} = {{next default}}{{else if optional}} = null{{/if}};{{next comment}}
{{/define}}

{{! An `L_default` may be any expression, which only a constructor can run. }}
{{#define "php/struct:constructor"}}
{{#let taken=(where "required" fields) computed=(where "nativeDefault" fields)}}
{{#if (or taken computed)}}
{{docComment (render "parameters:tags" taken)}}
{{#if (gt (len taken) 3)}}
public function __construct(
    {{#each taken}}
    {{next type}} ${{ident}},
    {{/each}}
) {
{{else}}
public function __construct({{#each taken separator=", "}}{{next type}} ${{ident}}{{/each}})
{
{{/if}}
    {{#each taken}}
    $this->{{ident}} = ${{ident}};
    {{/each}}
    {{#each computed}}
    $this->{{ident}} = {{render "struct.field:default"}};
    {{/each}}
}
{{/if}}
{{/let}}
{{/define}}

{{#define "php/parameters:tags"}}
{{#each this}}
{{#if (render "type:extra" type)}}
@param {{render "type:doc" type}} ${{ident}}
{{/if}}
{{/each}}
{{/define}}
