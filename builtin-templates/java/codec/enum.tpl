{{#define "java/enum:_codec"}}
{{#let base=(concat (render "runtime:_class" "EnumCodec") "<" (ident) ">") layout=(wire) backing=(next memberType)}}
{{render "codec:_checkMapping" memberType}}
public static final class Codec_ extends {{base}} {
    private static final {{base}} table = {{#if flags}}flags{{else if open}}open{{else if memberType.isInteger}}closed{{else}}listed{{/if}}(
            {{#if memberType.isInteger}}{{if layout.signed "signed" "unsigned"}}({{backing}}.class, {{layout.bits}}){{else}}{{layout.bits}}{{/if}},
            member -> member.getValue(),
            {{#if (or flags open)}}
            code -> fromValue({{#if (ne backing "long")}}({{backing}}) {{/if}}code){{if flags ");" ","}}
            {{/if}}
            {{#unless flags}}
            {{enclose (concat "new " (ident) "[] {") "}," (render "enum:_memberNames") width=104}}
            {{enclose "new String[] {" "});" (render "enum:_jsonNames") width=104}}
            {{/unless}}

    public Codec_() {
        super(table);
    }
}
{{#if (hasCodec "json")}}

/** For Jackson. */
public static final class Keys_ extends {{render "runtime:_class" "Jackson"}}.KeyReader {
    public Keys_() {
        super(codec());
    }
}
{{/if}}
{{/let}}
{{/define}}

{{#define "java/enum:_memberNames"}}
{{#each members}}
{{ident}},
{{/each}}
{{/define}}

{{#define "java/enum:_jsonNames"}}
{{#each members}}
{{next (jsonName)}},
{{/each}}
{{/define}}
