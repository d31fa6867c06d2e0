{{#define "cpp/interface"}}
{{next doc}}
class {{render "deprecated"}}{{ident}} {
public:
    virtual ~{{ident}}() = default;
    {{next methods}}
};{{next comment}}
{{/define}}

{{#define "cpp/interface.method"}}
{{next doc}}
{{render "deprecated"}}virtual {{next result}} {{ident}}({{next params}}){{#unless mut}} const{{/unless}} = 0;{{next comment}}
{{/define}}

{{#define "cpp/interface.method.result"}}{{or (super) "void"}}{{/define}}

{{#define "cpp/interface.method.parameter"}}
{{#if mut}}
{{next type}}& {{ident}}
{{else if (or type.resolved.bits (eq type.resolved.kind "bool" "time" "duration") (render "type:isScalarEnum" type.resolved))}}
{{next type}} {{ident}}
{{else}}
const {{next type}}& {{ident}}
{{/if}}
{{/define}}

{{#define "cpp/type:isScalarEnum"}}{{#if (and (eq kind "enum") (render "enum:_base" decl))}}true{{/if}}{{/define}}
