{{! A layout describes a type to the runtime, once for both directions of both formats. }}
{{#define "cpp/codec:_layouts"}}
{{#each this gap=1}}
{{#if (hasCodec "binary json")}}
{{need "next_idl::Codec"}}
{{render (concat block ":codec") qualified=true}}
{{/if}}
{{/each}}
{{/define}}

{{! The layout of an enum. }}
{{#define "cpp/enum:codec"}}
template <>
{{#if flags}}
struct Layout<{{render "codec:_name"}}> : Values<{{render "codec:_form" (wire)}}, true> {};
{{else}}
{{#let values=(sort (lookup (wire) "values") by="rank") listed=(not memberType.isInteger)}}
struct Layout<{{render "codec:_name"}}> : Values<{{render "codec:_form" (wire)}}, {{open}}> {
    static constexpr Member members[] = {
        {{#each values}}
        {{#each jsonNames}}
        {{render "enum:_row" .. code=../code json=this listed=listed}}
        {{/each}}
        {{#each codes}}
        {{#unless @first}}{{render "enum:_row" .. code=this json=../json listed=listed}}{{/unless}}
        {{/each}}
        {{/each}}
    };
    {{#if memberType.isFloat}}
    static constexpr {{next memberType}} values[] = { {{#each values separator=", "}}{{next member.value}}{{/each}} };
    {{else if (and listed (render "enum:_base"))}}
    static constexpr int values[] = { {{join ", " (pluck "code" values)}} };
    {{else if listed}}
    static constexpr std::string_view values[] = { {{#each values separator=", "}}{{literal member.value}}sv{{/each}} };
    {{/if}}
};
{{/let}}
{{/if}}
{{/define}}

{{#define "cpp/enum:_row"}}{{"{"}}{{mapText "codec.number" @code}}, {{literal @json}}sv{{#if @listed}}, {{rank}}{{/if}}},{{/define}}

{{! The layout of a struct. }}
{{#define "cpp/struct:codec"}}
{{#let own=(wire)}}
{{render "codec:_head"}} : Parts<Shape::{{#if open}}open{{else if (eq shape "tuple")}}tuple{{else}}plain{{/if}}, {{len own.fields}}, {{render "struct:_leastBits" own}}> {
    template <typename Pass, typename Self>
    {{#if own.fields}}
    NEXT_IDL_INLINE static void parts(Pass& pass, Self& self) {
        {{#each own.fields}}
        field<{{render "member:_form"}}>({{render "member:_pass"}}, self.{{ident}}, {{number}}, {{literal name}}{{render "struct.field:_fill"}});
        {{/each}}
    }
    {{else}}
    static void parts(Pass&, Self&) {}
    {{/if}}
    {{#with own.unknown}}
    template <typename Self>
    static auto& unknown(Self& self) { return self.{{ident}}; }
    {{/with}}
};
{{/let}}
{{/define}}

{{#define "cpp/struct:_leastBits"}}{{leastBits}}{{#each leastParams}} + {{#if (gt times 1)}}{{times}} * {{/if}}F{{param.index}}::least{{/each}}{{/define}}

{{#define "cpp/struct.field:_fill"}}{{#if (and default (not optional))}}, [](auto& it) { it = {{render "struct.field:_fallback"}}; }{{/if}}{{/define}}

{{! A list's literal may name a type parameter, which a layout does not have. }}
{{#define "cpp/struct.field:_fallback"}}
{{#if (and decl.typeParams type.resolved.elemType (not nativeDefault))}}Self().{{ident}}{{else}}{{next default}}{{/if}}
{{/define}}

{{! The layout of a union. }}
{{#define "cpp/union:codec"}}
{{render "codec:_head"}} : Parts<Shape::variants, {{len variants}}, 16> {
    template <typename Pass, typename Self>
    static void parts(Pass& pass, Self& self) {
        {{#each variants}}
        variant<{{index}}, {{if type (render "member:_form") "Nothing"}}>({{render "member:_pass"}}, self.value, {{number}}, {{literal name}});
        {{/each}}
        {{#if open}}
        unrecognized<{{len variants}}>(pass, self.value);
        {{/if}}
    }
};
{{/define}}

{{! A generic's parameters are the forms of its arguments. }}
{{#define "cpp/codec:_head"}}
template <{{#each typeParams separator=", "}}typename F{{index}}{{/each}}>
struct Layout<{{render "codec:_decl" (wire)}}>
{{/define}}

{{#define "cpp/codec:_decl"}}
{{#if args}}
{{@wire}}Generic<{{render "codec:_name" decl}}, {{#each args separator=", "}}{{render "codec:_form"}}{{/each}}>
{{else}}
{{render "codec:_name" decl}}
{{/if}}
{{/define}}

{{#define "cpp/codec:_name"}}{{render "decl:reference" qualified=true}}{{/define}}

{{#define "cpp/member:_pass"}}{{#if (ne (jsonName) name)}}renamed(pass, {{literal (jsonName)}}sv){{else}}pass{{/if}}{{/define}}

{{#define "cpp/member:_form"}}
{{#let form=(render "codec:_form" (wire)) isField=(eq block "struct.field")}}
{{#if (and isField delta)}}
Delta<{{form}}, {{index}}>
{{else if (and recursive (not (and isField optional)))}}
Indirect<{{form}}>
{{else}}
{{form}}
{{/if}}
{{/let}}
{{/define}}

{{! The context is a `wire`. `@wire` is the runtime's namespace, where the code stands outside it. }}
{{#define "cpp/codec:_form"}}
{{#if param}}
F{{param.index}}
{{else if (and (eq form "enum") (not decl.memberType.isInteger))}}
{{@wire}}Listed<{{render "codec:_name" decl}}, {{bits}}>
{{else if (eq form "bounded")}}
{{@wire}}{{byForm "form" inner="codec:_form" M=(render "codec:_bound" bound=min) X=(render "codec:_bound" bound=max)}}
{{else}}
{{@wire}}{{byForm "form" inner="codec:_form" D=(if (eq form "enum" "struct" "union") (render "codec:_decl") "")}}
{{/if}}
{{/define}}

{{#define "cpp/codec:_bound"}}{{#if type.resolved.isFloat}}0x{{floatBits @bound}}{{else}}{{mapText "codec.number" @bound}}{{/if}}{{/define}}
