{{! A Java enum cannot hold a mix of flags or an unknown value; a class with constants can. }}
{{#define "java/enum:class"}}
{{#let name=(ident) backing=(next memberType)}}
public final class {{name}} {
    {{next members}}

    private final {{backing}} value;

    private {{name}}({{backing}} value) {
        this.value = value;
    }

    /** Takes any value. If a member has it, the result is that constant. */
    public static {{name}} fromValue({{backing}} value) {
        {{render "enum:_fromValue" own=(render "enum:_ownMembers")}}
    }

    public {{backing}} getValue() {
        return value;
    }

    {{#if flags}}
    {{render "enum:flags"}}

    {{/if}}
    @Override
    public boolean equals(Object other) {
        return other instanceof {{name}} that && value == that.value;
    }

    @Override
    public int hashCode() {
        return {{mapText "box" backing}}.hashCode(value);
    }

    @Override
    public String toString() {
        {{render (if flags "enum:_flagNames" "enum:_name")}}
    }
    {{render "codecs"}}
}{{next comment}}
{{/let}}
{{/define}}

{{#define "java/enum:flags"}}
{{#let name=(ident) backing=(next memberType)}}
public boolean contains({{name}} other) {
    return (value & other.value) == other.value;
}

public boolean isEmpty() {
    return value == 0;
}
{{#each (list (list "or" "| ") (list "and" "& ") (list "without" "& ~"))}}

public {{name}} {{first this}}({{name}} other) {
    {{#if (eq backing "byte" "short")}}
    return fromValue(({{backing}}) (value {{last this}}other.value));
    {{else}}
    return fromValue(value {{last this}}other.value);
    {{/if}}
}
{{/each}}
{{/let}}
{{/define}}

{{! A `long` cannot be switched on. }}
{{#define "java/enum:_fromValue"}}
{{#if (eq (next memberType) "byte" "short" "int")}}
return switch (value) {
    {{#each (without "aliasOf" members)}}
    {{#if (render "enum.member:_isDeclared")}}
    case {{render "value:assigned" value}} -> {{ident}};
    {{/if}}
    {{/each}}
    default -> new {{ident}}(value);
};
{{else}}
{{#each (without "aliasOf" members)}}
{{#if (render "enum.member:_isDeclared")}}
if (value == {{next value}}) return {{ident}};
{{/if}}
{{/each}}
return new {{ident}}(value);
{{/if}}
{{/define}}

{{#define "java/enum:_name"}}
{{#if (eq (next memberType) "byte" "short" "int")}}
return switch (value) {
    {{#each (without "aliasOf" members)}}
    case {{render "value:assigned" value}} -> "{{ident}}";
    {{/each}}
    default -> "{{ident}}[value=" + value + "]";
};
{{else}}
{{#each (without "aliasOf" members)}}
if (value == {{next value}}) return "{{ident}}";
{{/each}}
return "{{ident}}[value=" + {{if (and (eq memberType.kind "uint64") (eq (next memberType) "long")) "Long.toUnsignedString(value)" "value"}} + "]";
{{/if}}
{{/define}}

{{#define "java/enum:_flagNames"}}
{{#let zero=(first (where "value.scalar" 0 members))}}
if (value == 0) return "{{if zero (ident zero) "0"}}";
{{/let}}
var names = new java.util.StringJoiner("|");
long rest = value;
{{#each (without "aliasOf" (without "value.scalar" 0 members))}}
{{#let bits=(render "value:assigned" value)}}
if ((rest & {{bits}}) == {{bits}}) {
    names.add("{{ident}}");
    rest ^= {{bits}};
}
{{/let}}
{{/each}}
if (rest != 0) names.add(Long.{{if memberType.isUnsigned "toUnsignedString" "toString"}}(rest));
return names.toString();
{{/define}}
