{{#define "php/interface"}}
{{render "docBlock"}}
interface {{ident}}
{
    {{next methods}}
}{{next comment}}
{{/define}}

{{#define "php/interface.methods"}}{{render "list:spaced"}}{{/define}}

{{#define "php/interface.method"}}
{{render "docBlock" tags=(render "interface.method:tags")}}
public function {{ident}}({{next params}}): {{next result}};{{next comment}}
{{/define}}

{{#define "php/interface.method:tags" doc="The tags in a method's doc comment"}}
{{#each params}}
{{#if (or doc (render "type:extra" type))}}
@param {{render "type:doc" type}} ${{ident}} {{doc.text}}
{{/if}}
{{/each}}
{{#if (and result.type (render "type:extra" result.type))}}
@return {{render "type:doc" result.type}}
{{/if}}
{{#if error}}
@throws \Exception
{{/if}}
{{/define}}

{{#define "php/interface.method.result"}}{{or (super) "void"}}{{/define}}

{{! Strings and arrays are values, so a method can change one only through a reference. }}
{{#define "php/interface.method.parameter"}}
{{next type closed=(not @map.openParameters)}} {{#if (and mut (not (eq type.kind "struct" "interface")))}}&{{/if}}${{ident}}
{{/define}}
