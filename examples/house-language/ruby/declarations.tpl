{{#define "const"}}
{{next doc}}
{{ident}} = {{next value}}{{next comment}}
{{/define}}

{{#define "enum"}}
{{next doc}}
module {{ident}}
  {{next members}}
end
{{/define}}
{{#define "enum.member"}}{{render "const"}}{{/define}}

{{#define "struct"}}
{{next doc}}
class {{ident}}
  {{#if fields}}
  {{next fields}}

  def initialize({{#each fields separator=", "}}{{ident}}:{{#unless required}} {{or (render "struct.field:default") "nil"}}{{/unless}}{{/each}})
    {{#each fields}}
    @{{ident}} = {{ident}}
    {{/each}}
  end
  {{/if}}
end
{{/define}}

{{#define "struct.field"}}
{{next doc}}
# @return [{{next type}}]
attr_accessor :{{ident}}{{next comment}}
{{/define}}

{{#define "union"}}
{{next doc}}
module {{ident}}
  {{next variants}}
end
{{/define}}
{{#define "union.variant"}}
{{next doc}}
{{ident}} = {{#if type}}::Struct.new(:value){{else}}::Class.new{{/if}}{{next comment}}
{{/define}}

{{#define "interface"}}
{{next doc}}
module {{ident}}
  {{next methods}}
end
{{/define}}

{{#define "interface.method"}}
{{next doc}}
def {{ident}}({{next params}}) = raise(::NotImplementedError)
{{/define}}
{{#define "interface.method.parameter"}}{{ident}}{{/define}}
