{{#define "php/struct"}}
{{render "docBlock" tags=(render "struct:tags")}}
final class {{ident}}{{render "codec:_implements"}}
{
    {{render "struct:body"}}
}{{next comment}}
{{/define}}

{{#define "php/struct:tags" doc="The tags in a class's doc comment"}}{{render "generic:_tags"}}{{/define}}

{{#define "php/generic:_tags"}}
{{#each typeParams}}
@template {{ident}}
{{/each}}
{{/define}}

{{#define "php/struct:body" doc="What stands in a class's body"}}
{{#let members=(next fields)}}
{{#paragraphs}}
{{members}}

{{render "struct:constructor" isGiven=(and (userSource) (matchRegex "\bfunction\s+__construct\b" members))}}

{{render "codec:_methods"}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{#define "php/struct.field"}}
{{#let described=(render "type:extra" type)}}
{{render "docBlock" tags=(if described (concat "@var " described))}}
{{/let}}
public {{next type}} ${{ident}}{{#if default}} = {{#if nativeDefault}}{{next default}}{{else}}{{render "struct.field:default"}}{{/if}}{{else if optional}} = null{{/if}};{{next comment}}
{{/define}}

{{! The required fields come first. `@isGiven` says that a user's template has a constructor among the fields. }}
{{#define "php/struct:constructor" doc="The constructor"}}
{{#if (and fields (not @isGiven))}}
{{#let taken=(flatten (where "required" fields) (without "required" fields))}}
{{docComment (render "parameters:tags" taken)}}
{{#if (gt (len taken) 3)}}
public function __construct(
    {{#each taken}}
    {{render "struct.field:_parameter"}},
    {{/each}}
) {
{{else}}
public function __construct({{#each taken separator=", "}}{{render "struct.field:_parameter"}}{{/each}})
{
{{/if}}
    {{#each (without "nativeDefault" taken)}}
    $this->{{ident}} = ${{ident}};
    {{/each}}
    {{#each (where "nativeDefault" taken)}}
    $this->{{ident}} = ${{ident}} ?? ({{render "struct.field:default"}});
    {{/each}}
}
{{/let}}
{{/if}}
{{/define}}

{{! An `L_default` may be any expression, which only the constructor's body can run. }}
{{#define "php/struct.field:_parameter"}}
{{#if nativeDefault}}
{{if optional (next type) (mapText "boxNullable" (next type))}} ${{ident}} = null
{{else}}
{{next type}} ${{ident}}{{#if default}} = {{render "struct.field:default"}}{{else if optional}} = null{{/if}}
{{/if}}
{{/define}}

{{#define "php/parameters:tags"}}
{{#each this}}
{{#if (render "type:extra" type)}}
@param {{render "type:doc" type}}{{#if (and nativeDefault (not optional))}}|null{{/if}} ${{ident}}
{{/if}}
{{/each}}
{{/define}}
