{{! A Java enum cannot hold a mix of flags or an unknown value; a class with constants can. }}
{{#define "java/enum:class"}}
{{#let name=(ident) backing=(next memberType)}}
public final class {{name}} {
    {{next members}}

    private final {{backing}} value;

    private {{name}}({{backing}} value) {
        this.value = value;
    }

    /** Takes any value, whether or not a member has it. */
    public static {{name}} fromValue({{backing}} value) {
        return new {{name}}(value);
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
        return "{{name}}[value=" + value + "]";
    }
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
    return new {{name}}(({{backing}}) (value {{last this}}other.value));
    {{else}}
    return new {{name}}(value {{last this}}other.value);
    {{/if}}
}
{{/each}}
{{/let}}
{{/define}}
