{{#define "c/interface"}}
{{next doc}}
struct {{ident}} {
    void *self;
    {{next methods}}
};{{next comment}}
{{/define}}

{{! A method that may fail returns 0 or an error code, and writes its result through the last parameter. }}
{{#define "c/interface.method"}}
{{next doc}}
{{#if error}}
// Returns 0, or an error code.
{{/if}}
{{if error "int " (next result)}}(*{{ident}})({{render "interface.method:arguments"}}){{render "deprecated"}};{{next comment}}
{{/define}}

{{#define "c/interface.method:arguments"}}
{{#unless mut}}const {{/unless}}void *self{{#with (next params)}}, {{this}}{{/with}}{{#if (and error result.type)}}, {{next result}}*result{{/if}}
{{/define}}

{{#define "c/interface.method.result"}}{{#if type}}{{render "type:before" type}}{{else}}void {{/if}}{{/define}}

{{#define "c/interface.method.parameter"}}
{{#if mut}}
{{render "type:pointer" type}}{{ident}}
{{else if (and type.resolved.decl (eq type.resolved.kind "struct" "union" "array"))}}
const {{render "type:pointer" type}}{{ident}}
{{else}}
{{render "type:before" type}}{{ident}}{{render "type:after" type}}
{{/if}}
{{/define}}
