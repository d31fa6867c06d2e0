{{! Trees that have different packages get different runtimes, and so fit in one program. }}
{{#define "kotlin/runtime:_package"}}
{{or @map.runtime (concat (ident (first (sort @project.packages by="name"))) ".nextwire")}}
{{/define}}

{{! Given a class's full name. It is imported by a name that nothing else has. }}
{{#define "kotlin/class:_imported"}}
{{#let own=(last (split "." this))}}
{{#let name=(if (eq own (importAlias own this)) own (importAlias (concat "Wire" own) (concat this " renamed")))}}
{{#if (includes name @hidden)}}{{this}}{{else}}{{need (if (eq name own) this (concat this " as " name))}}{{name}}{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "kotlin/runtime:_class"}}{{render "class:_imported" (concat (render "runtime:_package") "." this)}}{{/define}}

{{#define "kotlin/codec:_annotation"}}
{{#if (hasCodec "json")}}
@{{render "class:_imported" "kotlinx.serialization.Serializable"}}(with = {{ident}}.Serializer_::class)
{{/if}}
{{/define}}

{{! The last members of a struct or union. }}
{{#define "kotlin/codecs"}}
{{#if (hasCodec "binary json")}}
{{#if (gt (len (lookup this (if (eq block "struct") "fields" "variants"))) 800)}}
{{error "`" name "` has over 800 members, for which a Kotlin codec has no room" at=this hint="gather some of them in other types"}}
{{/if}}
{{render "codec:_members" hidden=(if (eq block "union") (split " " (render "union:classes")))}}
{{/if}}
{{/define}}

{{#define "kotlin/codec:_members"}}
{{#if (and (not typeParams) (hasCodec "binary"))}}
fun toBytes(): ByteArray = Codec_.toBytes(this)

{{/if}}
companion object {
    {{render "codec:_functions"}}
}

{{render "codec:_classes"}}
{{/define}}

{{! What stands in the companion. }}
{{#define "kotlin/codec:_functions"}}
{{#let params=(lookup this "typeParams") self=(render "codec:_self")}}
{{#paragraphs}}
{{#if (and (ne block "enum") (not params) (hasCodec "binary"))}}
fun fromBytes(bytes: ByteArray): {{self}} = Codec_.fromBytes(bytes)
{{/if}}

{{#if (and (eq block "struct") (where "delta" fields) (hasCodec "binary"))}}
{{#each (list "Encoder" "Decoder") gap=1}}
/** Starts to {{if @first "write" "read"}} a stream in which each message holds its differences from the one before. */
fun {{lower this}}(): {{render "runtime:_class" (concat "Stream" this)}}<{{self}}> = {{render "runtime:_class" (concat "Stream" this)}}(Codec_)
{{/each}}
{{/if}}

/** How values of this type are written and read. */
{{render "codec:_function" name="codec" extra="" class="Codec_" of=(render "runtime:_class" "Codec")}}

{{#if (hasCodec "json")}}
/** With its unused parameter, it gives way to the one that the compiler's plugin adds, if that is on. */
{{#let unit=(render "class:_standard" "Unit")}}
{{render "codec:_function" name="serializer" class="Serializer_" of=(render "class:_imported" "kotlinx.serialization.KSerializer") extra=(concat (if params ", " "") "unused: " unit " = " unit)}}
{{/let}}
{{/if}}
{{/paragraphs}}
{{/let}}
{{/define}}

{{#define "kotlin/codec:_function"}}
{{#let params=(lookup this "typeParams")}}
fun {{#if params}}{{render "struct:params"}} {{/if}}{{@name}}({{render "codec:_parameters" params}}{{@extra}}): {{@of}}<{{render "codec:_self"}}> = {{@class}}{{#if params}}({{#each params separator=", "}}of{{ident}}{{/each}}){{/if}}
{{/let}}
{{/define}}

{{#define "kotlin/codec:_self"}}{{ident}}{{#if (ne block "enum")}}{{render "struct:params"}}{{/if}}{{/define}}

{{! Given the type parameters, each of which takes an `@of`. }}
{{#define "kotlin/codec:_parameters"}}{{#each this separator=", "}}{{@keyword}}of{{ident}}: {{@of}}<{{ident}}>{{/each}}{{/define}}

{{! All before the base class. It is an object, unless the type is generic. }}
{{#define "kotlin/codec:_header"}}
{{#with (lookup this "typeParams")}}
class {{@class}}{{render "struct:params" ..}}({{render "codec:_parameters"}})
{{else}}
object {{@class}}
{{/with}}
{{/define}}

{{#define "kotlin/codec:_classes"}}
/** For generated code. */
{{render "codec:_header" class="Codec_" of=(render "runtime:_class" "Codec") keyword=(if (lookup this "isNullable") "" "private val ")}} : {{render (concat block ":_codec")}}
{{#if (hasCodec "json")}}

/** For generated code. */
{{render "codec:_header" class="Serializer_" of=(render "class:_imported" "kotlinx.serialization.KSerializer")}} : {{render "runtime:_class" "CodecSerializer"}}<{{render "codec:_self"}}>({{next fullName}}, Codec_{{#with (lookup this "typeParams")}}({{#each this separator=", "}}codecOf(of{{ident}}){{/each}}){{/with}})
{{/if}}
{{/define}}

{{! The context is a `wire`, and the result an expression. }}
{{#define "kotlin/codec:_of"}}
{{render "codec:_checkMapping" type.resolved}}
{{#if param}}
of{{ident param}}
{{else if (eq form "bounded" "sized")}}
{{byForm "codecOf" inner="codec:_of" M=(render "codec:_bound" min isFloat=type.resolved.isFloat) X=(render "codec:_bound" max isFloat=type.resolved.isFloat)}}
{{else if decl}}
{{render "decl:reference" decl}}.Codec_{{#if args}}({{#each args separator=", "}}{{render "codec:_of"}}{{/each}}){{/if}}
{{else}}
{{byForm "codecOf" inner="codec:_of" I=(if type.resolved.isInteger (lower (mapType type.resolved)))}}
{{/if}}
{{/define}}

{{#define "kotlin/codec:_bound"}}
{{#if (eq (string this) "Infinity" "-Infinity")}}
Double.{{if (gt this 0) "POSITIVE" "NEGATIVE"}}_INFINITY
{{else if @isFloat}}
{{replaceRegex "^-?\d+$" "$&.0" (string this)}}
{{else if (eq this -9223372036854775808 9223372036854775808)}}
Long.MIN_VALUE
{{else}}
{{if (gt this 9223372036854775807) (sub this 18446744073709551616) this}}
{{/if}}
{{/define}}

{{#define "kotlin/codec:_checkMapping"}}
{{#let key=(if isInteger (concat (if isUnsigned "uint" "int") (render "codec:_wholeBits")) kind)}}
{{#let spelling=(if isInteger (mapType) (lookup @map kind))}}
{{#if (and spelling (not decl) (ne (mapText "codec.type" (concat key " " spelling)) "known"))}}
{{error "the codecs cannot hold `" kind "` as `" spelling "`" hint=(concat "leave out the mapping of " @lang "." kind ", or set " @lang ".codec=none")}}
{{/if}}
{{/let}}
{{/let}}
{{/define}}

{{#define "kotlin/codec:_wholeBits"}}{{#if (le bits 8)}}8{{else if (le bits 16)}}16{{else if (le bits 32)}}32{{else}}64{{/if}}{{/define}}

{{! Its name gives way to the schema's, and tells apart the packages that have one name in Kotlin. }}
{{#define "kotlin/codec:_handshake"}}
{{#if (and (or (eq block "package") isFirst) (hasCodec "binary" package))}}
{{#let isShared=(gt (len (where "annotations.next.kotlin_package" (ident package) @project.packages)) 1)}}
/** Tells whether another program has the same schema for this package. */
object {{importAlias (concat (if isShared (pascalCase (replace "." "_" package.name)) "") "Handshake") "the handshake"}} : {{render "runtime:_class" "SchemaHandshake"}}("{{join "" (schemaHash package)}}")
{{/let}}
{{/if}}
{{/define}}
