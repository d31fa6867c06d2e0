{{#define "java/enum"}}
{{#if (gt (len members) 3000)}}
{{error "enum `" name "` has " (len members) " members, and a Java class has room for about 3000" at=this hint="split it, or use its backing type instead, as with `@next(java_alias=\"int\")`"}}
{{/if}}
{{render "preamble"}}
{{render "codec:_annotations"}}
{{#if (or flags open)}}
{{render "enum:class"}}
{{else}}
{{render "enum:closed"}}
{{/if}}
{{/define}}

{{#define "java/enum:closed"}}
{{#let name=(ident) backing=(next memberType)}}
public enum {{name}} {
    {{next members}}

    private final {{backing}} value;

    {{name}}({{backing}} value) {
        this.value = value;
    }

    /** Returns the member that has this value, and throws if there is none. */
    public static {{name}} fromValue({{backing}} value) {
        for ({{name}} member : values()) {
            if ({{if (eq memberType.kind "string") "member.value.equals(value)" "member.value == value"}}) {
                return member;
            }
        }
        throw new IllegalArgumentException("{{name}} has no member with the value " + value);
    }

    public {{backing}} getValue() {
        return value;
    }
    {{render "codecs"}}
}{{next comment}}
{{/let}}
{{/define}}

{{! Members that share a value are one object, so the later ones are fields. }}
{{#define "java/enum.members"}}
{{#if (or decl.flags decl.open)}}
{{render "list:compact"}}
{{else}}
{{#paragraphs}}
{{render "list:compact" (without "aliasOf" this)}}

{{render "list:compact" (where "aliasOf" this)}}
{{/paragraphs}}
{{/if}}
{{/define}}

{{#define "java/enum.member"}}
{{render "preamble"}}
{{#if aliasOf}}
public static final {{ident decl}} {{ident}} = {{ident aliasOf}};{{next comment}}
{{else if (or decl.flags decl.open)}}
public static final {{ident decl}} {{ident}} = new {{ident decl}}({{next value}});{{next comment}}
{{else}}
{{ident}}({{next value}}){{if @last ";" ","}}{{next comment}}
{{/if}}
{{/define}}
