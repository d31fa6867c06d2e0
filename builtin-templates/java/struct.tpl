{{#define "java/struct"}}
{{render "preamble"}}
{{render "suppression" (pluck "type" fields)}}
{{render "codec:_annotations"}}
public class {{ident}}{{render "struct:params"}} {
    {{#with (next fields)}}
    {{this}}

    {{/with}}
    {{render "struct:constructors"}}

    {{#each fields}}
    {{render "struct.field:accessors"}}

    {{/each}}
    {{render (if (gt (len fields) 200) "struct:wideMethods" "struct:methods")}}
    {{render "codecs"}}
}{{next comment}}
{{/define}}

{{#define "java/struct:params" doc="The type parameters, with their brackets" when="typeParams"}}{{#if typeParams}}<{{next typeParams}}>{{/if}}{{/define}}

{{#define "java/struct.field"}}
{{#if deprecated}}
@Deprecated
{{/if}}
{{annotations.next.java_tag}}
private {{next type}} {{ident}}{{render "struct.field:initializer"}};{{next comment}}
{{/define}}

{{#define "java/struct.field:initializer" doc="What follows a field's name"}}
{{#if (or nativeDefault default)}}
 = {{render "struct.field:default"}}
{{else if (not (or type.bits (eq type.kind "bool")))}}
{{#with (render "struct.field:_zero")}} = {{this}}{{/with}}
{{/if}}
{{/define}}

{{! In an expression, a field hides the enum of its name. }}
{{#define "java/struct.field:_zero"}}
{{#if (eq type.kind "enum" "array")}}{{render "type:zero" type fields=(idents decl.fields)}}{{else}}{{render "type:zero" type}}{{/if}}
{{/define}}

{{! Java narrows a constant for a primitive and for its box alike. }}
{{#define "java/struct.field:default"}}
{{#if (and default (not nativeDefault))}}
{{render "value:assigned" default mutable=true fields=(idents decl.fields)}}
{{else}}
{{super}}
{{/if}}
{{/define}}

{{#define "java/struct:constructors" doc="The constructors"}}
public {{ident}}() {}
{{#let required=(where "required" fields)}}
{{#if (and required (render "parameters:fit" required))}}

public {{ident}}({{render "parameters:wrapped" required}}) {
    {{#each required}}
    this.{{ident}} = {{ident}};
    {{/each}}
}
{{/if}}
{{/let}}
{{/define}}

{{#define "java/parameters:wrapped"}}
{{#if (gt (len this) 4)}}

        {{#each this separator=","}}
        {{next type}} {{ident}}
        {{/each}}
{{else}}
{{#each this separator=", "}}{{next type}} {{ident}}{{/each}}
{{/if}}
{{/define}}

{{! A method has 255 slots: one is for `this`, and a `long` or `double` takes two. }}
{{#define "java/parameters:fit"}}
{{#if (or (lt (len this) 128) (lt (len (render "parameters:slots")) 255))}}true{{/if}}
{{/define}}

{{#define "java/parameters:slots"}}{{#each this}}{{if (eq (next type) "long" "double") ".." "."}}{{/each}}{{/define}}

{{#define "java/struct.field:accessors" doc="A field's getter and setter"}}
{{#let name=(ident) declared=(next type) property=(render "struct.field:property")}}
{{render "preamble"}}
public {{declared}} {{if (and (eq declared "boolean") (not (matchRegex "^Is\p{Lu}" property))) "is" "get"}}{{property}}() {
    return {{name}};
}

{{#if deprecated}}
@Deprecated
{{/if}}
public void set{{property}}({{declared}} {{name}}) {
    this.{{name}} = {{name}};
}
{{/let}}
{{/define}}

{{! What follows `get` and `set`. Only `getClass` needs the field's escape. }}
{{#define "java/struct.field:property"}}
{{#let name=(ident)}}{{capitalize (if (or (eq name "class_") annotations.next.java_name) name (trimSuffix "_" name))}}{{/let}}
{{/define}}
