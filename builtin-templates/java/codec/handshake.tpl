{{#define "meta/this"}}package{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (hasCodec "binary")}}{{/define}}
{{#define "meta/path"}}{{render "package:folder"}}/{{render "package:_handshake"}}.java{{/define}}

{{! It gives way to the schema's names, and tells apart the packages that have one name in Java. }}
{{#define "java/package:_handshake"}}
{{#let sharing=(where "annotations.next.java_package" (ident) @project.packages)}}
{{#let name=(concat (if (gt (len sharing) 1) (pascalCase (replace "." "_" name)) "") "Handshake")}}
{{name}}{{#if (includes (lower name) (split " " (lower (join " " (idents decls.list)))))}}_{{/if}}
{{/let}}
{{/let}}
{{/define}}
{{head}}

package {{ident}};

import {{render "runtime:_package"}}.Forms;

{{#let class=(render "package:_handshake")}}
/** Tells whether another program has the same schema for this package. */
public final class {{class}} {
    private {{class}}() {}

    /** Changes whenever the way this package's types are encoded does. */
    public static byte[] schemaHash() {
        return java.util.HexFormat.of().parseHex("{{join "" (schemaHash)}}");
    }

    /** The message that tells the other side which schema this side has. */
    public static byte[] encodeHandshake(String version) {
        return Forms.encodeHandshake(schemaHash(), version);
    }

    /** Returns the other side's version, if it has the same schema. */
    public static String checkHandshake(byte[] bytes) {
        return Forms.checkHandshake(schemaHash(), bytes);
    }
}
{{/let}}
