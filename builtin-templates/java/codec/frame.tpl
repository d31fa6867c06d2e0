{{! Trees that have different packages get different runtimes, and so fit in one program. }}
{{#define "java/runtime:_package"}}
{{or @map.runtime (concat (ident (first (sort @project.packages by="name"))) ".nextwire")}}
{{/define}}

{{#define "java/runtime:_folder"}}{{replace "." "/" (render "runtime:_package")}}{{/define}}

{{! Given its code. }}
{{#define "java/runtime:_file"}}
{{head}}

package {{render "runtime:_package"}};

{{this}}
{{/define}}

{{! Given a class's full name. It is imported, unless its simple name is taken. }}
{{#define "java/class:_imported"}}
{{#let name=(last (split "." this))}}
{{#if (or (includes name @hidden) (ne name (importAlias name this)))}}{{this}}{{else}}{{need this}}{{name}}{{/if}}
{{/let}}
{{/define}}

{{#define "java/runtime:_class"}}{{render "class:_imported" (concat (render "runtime:_package") "." this)}}{{/define}}

{{#define "java/codec:_annotations"}}
{{#if (hasCodec "json")}}
{{#let jackson=(render "runtime:_class" "Jackson") from="com.fasterxml.jackson.databind.annotation."}}
@{{render "class:_imported" (concat from "JsonSerialize")}}(using = {{jackson}}.Serializer.class{{#if (eq block "enum")}}, keyUsing = {{jackson}}.KeyWriter.class{{/if}})
@{{render "class:_imported" (concat from "JsonDeserialize")}}(using = {{jackson}}.Deserializer.class{{#if (eq block "enum")}}, keyUsing = {{ident}}.Keys_.class{{/if}})
{{/let}}
{{/if}}
{{/define}}

{{!
  The last members of an enum, struct or union, after a blank line. Other codecs make a `Codec_` with `new`: there no
  field or variable can hide the name of a type.
}}
{{#define "java/codecs"}}
{{#if (hasCodec "binary json")}}
{{render "codec:_checkSize"}}

{{render "codec:_members" hidden=(if (eq block "union") (split " " (render "union:classes")))}}
{{/if}}
{{/define}}

{{#define "java/codec:_members"}}
{{#let params=(lookup this "typeParams")}}
{{#paragraphs}}
{{#if (and (ne block "enum") (not params) (hasCodec "binary"))}}
{{if (eq block "union") "default" "public"}} byte[] toBytes() {
    return codec().toBytes(this);
}

{{#if (eq block "struct")}}public {{/if}}static {{ident}} fromBytes(byte[] bytes) {
    return codec().fromBytes(bytes);
}
{{/if}}

{{#if (and (eq block "struct") (where "delta" fields) (hasCodec "binary"))}}
{{#each (list "Encoder" "Decoder") gap=1}}
/** Starts to {{if @first "write" "read"}} a stream in which each message holds its differences from the one before. */
public static {{render "runtime:_class" "Streams"}}.{{this}}<{{ident ..}}> {{lower this}}() {
    return new {{render "runtime:_class" "Streams"}}.{{this}}<>(new Codec_());
}
{{/each}}
{{/if}}

/** How values of this type are written and read. */
{{#if (ne block "union")}}public {{/if}}static {{#if params}}{{render "struct:params"}} {{/if}}{{render "runtime:_class" "Codec"}}<{{render "codec:_self"}}> codec({{render "codec:_parameters" params}}) {
    return new Codec_{{#if params}}<>{{/if}}({{#each params separator=", "}}codecOf{{ident}}{{/each}});
}

/** For generated code. */
{{render (concat block ":_codec")}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{#define "java/codec:_self"}}{{ident}}{{#if (ne block "enum")}}{{render "struct:params"}}{{/if}}{{/define}}

{{! Given the type parameters. }}
{{#define "java/codec:_parameters"}}{{#each this separator=", "}}{{render "runtime:_class" "Codec"}}<{{ident}}> codecOf{{ident}}{{/each}}{{/define}}

{{! Of a struct or union. `@super` is what the base class takes. }}
{{#define "java/codec:_constructor"}}
{{#each typeParams}}
private final {{render "runtime:_class" "Codec"}}<{{ident}}> codecOf{{ident}};
{{#if @last}}

{{/if}}
{{/each}}
public Codec_({{render "codec:_parameters" typeParams}}) {
    super({{@super}});
    {{#each typeParams}}
    this.codecOf{{ident}} = codecOf{{ident}};
    {{/each}}
}
{{/define}}

{{! The context is a `wire`, and the result an expression. }}
{{#define "java/codec:_of"}}
{{render "codec:_checkMapping" type}}
{{#if param}}
codecOf{{ident param}}
{{else if (eq form "bounded" "sized")}}
{{byForm "codecOf" inner="codec:_of" M=(render "codec:_bound" min isFloat=type.isFloat) X=(render "codec:_bound" max isFloat=type.isFloat)}}
{{else if decl}}
new {{render "decl:reference" decl}}.Codec_{{#if args}}<>{{/if}}({{#each args separator=", "}}{{render "codec:_of"}}{{/each}})
{{else if n}}
{{byForm "codecOf" inner="codec:_of" I=(if (byType "brackets" type) (concat (next type) ".class, ") "")}}
{{else}}
{{byForm "codecOf" inner="codec:_of" I=(if type.isInteger (concat (next type) ".class"))}}
{{/if}}
{{/define}}

{{#define "java/codec:_bound"}}
{{#if (eq (string this) "Infinity" "-Infinity")}}
Double.{{if (gt this 0) "POSITIVE" "NEGATIVE"}}_INFINITY
{{else if @isFloat}}
{{string this}}D
{{else}}
{{if (gt this 9223372036854775807) (sub this 18446744073709551616) this}}{{#if (or (gt this 2147483647) (lt this -2147483648))}}L{{/if}}
{{/if}}
{{/define}}

{{#define "java/codec:_checkMapping"}}
{{#let key=(if isInteger (concat (if isUnsigned "uint" "int") (render "codec:_wholeBits")) kind)}}
{{#let spelling=(if isInteger (mapType) (lookup @map kind))}}
{{#if (and spelling (not decl) (ne (mapText "codec.type" (concat key " " spelling)) "known"))}}
{{error "the codecs cannot hold `" kind "` as `" spelling "`" hint=(concat "leave out the mapping of " @lang "." kind ", or set " @lang ".codec=none")}}
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "java/codec:_wholeBits"}}{{#if (le bits 8)}}8{{else if (le bits 16)}}16{{else if (le bits 32)}}32{{else}}64{{/if}}{{/define}}

{{! One method goes through all the members, and the JVM gives a method 64 KiB. }}
{{#define "java/codec:_checkSize"}}
{{#let count=(len (lookup this (if (eq block "enum") "members" (if (eq block "struct") "fields" "variants"))))}}
{{#if (and (ne block "enum") (gt count 800))}}
{{error "`" name "` has " count " members, and a Java codec has room for about 800" at=this hint="gather some of them in other types"}}
{{/if}}
{{/let}}
{{/define}}
