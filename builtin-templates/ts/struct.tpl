{{#define "ts/struct"}}
{{#if (eq @map.structs "class")}}
{{render "struct:class"}}
{{else}}
{{render "struct:interface"}}
{{#if (or (where "default" fields) (where "nativeDefault" fields))}}

{{render "struct:create"}}
{{/if}}
{{/if}}
{{/define}}

{{#define "ts/struct:class"}}
{{render "struct:doc"}}
{{#let body=(render "struct:body")}}
{{#if body}}
export class {{render "struct:head"}} {
  {{body}}
}{{next comment}}
{{else}}
export class {{render "struct:head"}} {}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "ts/struct:interface"}}
{{render "struct:doc"}}
{{#let body=(next fields)}}
{{#if body}}
export interface {{render "struct:head"}} {
  {{body}}
}{{next comment}}
{{else}}
export interface {{render "struct:head"}} {}{{next comment}}
{{/if}}
{{/let}}
{{/define}}

{{#define "ts/struct:doc"}}{{render "jsdoc"}}{{/define}}

{{#define "ts/struct:head"}}{{ident}}{{#if typeParams}}<{{next typeParams}}>{{/if}}{{/define}}

{{#define "ts/struct:body" doc="What stands in a class's body"}}
{{#paragraphs}}
{{next fields}}

{{render "struct:constructor"}}
{{/paragraphs}}
{{/define}}

{{#define "ts/struct.field"}}
{{render "jsdoc"}}
{{ident}}{{#if optional}}?{{/if}}: {{next type}}{{render "struct.field:initializer"}};{{next comment}}
{{/define}}

{{#define "ts/struct.field:initializer" doc="What follows a field's type"}}
{{#if (and (or default nativeDefault) (eq @map.structs "class"))}}
 = {{render "struct.field:default"}}
{{/if}}
{{/define}}

{{! The field's name as a variable, which unlike a property cannot be a keyword. }}
{{#define "ts/struct.field:variable"}}{{ident}}{{#if (includes (concat " " (ident) " ") (concat " " @map.reserved " "))}}_{{/if}}{{/define}}

{{#define "ts/struct.field:variableType"}}{{next type}}{{/define}}

{{#define "ts/struct:constructor" doc="The constructor"}}
{{#let given=(where "required" fields)}}
{{#if (render "struct:_takesObject")}}
{{render "struct:_objectFunction" start="constructor"}}
  {{#each fields}}
  {{#if (or default nativeDefault)}}if ({{render "struct.field:_isGiven"}}) {{/if}}this.{{ident}} = fields.{{ident}};
  {{/each}}
}
{{else if given}}
{{render "function" start="constructor" params=given}}
  {{#each given}}
  this.{{ident}} = {{render "struct.field:variable"}};
  {{/each}}
}
{{/if}}
{{/let}}
{{/define}}

{{! An interface cannot hold defaults, so a function fills them in. }}
{{#define "ts/struct:create"}}
{{#let given=(where "required" fields) about=(concat "Makes a `" (ident) "` with its defaults.")}}
{{#if (render "struct:_takesObject")}}
{{render "struct:_objectFunction" start=(concat "export function " (derived "create")) generics=typeParams result=(next type) about=about}}
  return {
    ...fields,
    {{#each fields}}
    {{#if (or default nativeDefault)}}
    {{ident}}: {{render "struct.field:_isGiven"}} ? fields.{{ident}} : {{render "struct.field:default"}},
    {{/if}}
    {{/each}}
  };
}
{{else}}
{{render "function" start=(concat "export function " (derived "create")) generics=typeParams params=given result=(next type) about=about}}
  return {
    {{#each fields}}
    {{#if required}}
    {{ident}}{{#if (ne (ident) (render "struct.field:variable"))}}: {{render "struct.field:variable"}}{{/if}},
    {{else if (or default nativeDefault)}}
    {{ident}}: {{render "struct.field:default"}},
    {{/if}}
    {{/each}}
  };
}
{{/if}}
{{/let}}
{{/define}}

{{#define "ts/struct:_takesObject"}}{{#if (and (eq @map.arguments "object") fields (ne shape "tuple"))}}true{{/if}}{{/define}}

{{! As `function`, with the fields as one parameter. }}
{{#define "ts/struct:_objectFunction"}}
{{docComment @about}}
{{@start}}{{#if @generics}}<{{next @generics}}>{{/if}}(fields: {
  {{#each fields}}
  {{ident}}{{#unless required}}?{{/unless}}: {{next type}};
  {{/each}}
}{{#unless (where "required" fields)}} = {}{{/unless}}){{#if @result}}: {{@result}}{{/if}} {
{{/define}}

{{! `undefined` makes an optional field absent, and leaves any other its default. }}
{{#define "ts/struct.field:_isGiven"}}{{#if optional}}"{{ident}}" in fields{{else}}fields.{{ident}} !== undefined{{/if}}{{/define}}
