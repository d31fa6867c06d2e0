{{! The shared runtime, by the name that this module has for it. }}
{{#define "python/codec:runtime"}}
{{need (concat "from " (render "import:module" (relPath (dirname @meta.path) "__init__.py")) " import nextwire")}}
nextwire
{{/define}}

{{! The function that gives a declaration's codec. It follows the declaration, and brings its own blank lines. }}
{{#define "python/codec:function"}}
{{#if (hasCodec "binary json")}}


@{{render "codec:runtime"}}.cached
{{#let start=(concat "def " (derived "codec") "(" (if (eq block "struct") (render "codec:parameters") "") ")")}}
{{#let end=(concat " -> nextwire.Codec[" (next type) "]:")}}
{{#if type.args}}
{{fit 88 start always=(gt (width (concat start end)) 88)}}{{end}}
{{else}}
{{fit 88 (concat start end)}}
{{/if}}
{{/let}}
{{/let}}
{{#fit 88}}    return {{render (concat "codec:" block)}}{{/fit}}
{{/if}}
{{/define}}

{{#define "python/codec:parameters"}}{{#each typeParams separator=", "}}{{derived "codec"}}: nextwire.Codec[{{ident}}]{{/each}}{{/define}}

{{#define "python/codec:alias"}}{{render "codec:of" (wire target)}}{{/define}}

{{#define "python/codec:enum"}}
{{#let form=(wire)}}
{{#if flags}}
nextwire.Flags({{ident}}, bits={{form.bits}})
{{else}}
nextwire.Enum(
        {{ident}},
        [
            {{#each members}}
            ({{ident decl}}.{{ident}}, {{next (jsonName)}}),
            {{/each}}
        ],
        bits={{form.bits}},
        {{#if form.signed}}
        signed=True,
        {{/if}}
        {{#if open}}
        open=True,
        {{/if}}
    )
{{/if}}
{{/let}}
{{/define}}

{{#define "python/codec:struct"}}
{{#if fields}}
nextwire.{{if (eq shape "tuple") "Tuple" "Struct"}}(
        {{ident}},
        lambda: [
            {{#each fields}}
            {{render "codec:field"}},
            {{/each}}
        ],
    )
{{else}}
nextwire.Struct({{ident}}, list)
{{/if}}
{{/define}}

{{#define "python/codec:field"}}
nextwire.Field({{number}}, "{{ident}}", {{render "codec:of" (wire)}}{{#if (ne name (ident))}}, name={{next name}}{{/if}}{{render "codec:jsonName"}}{{#if (and default (not optional))}}, default=lambda: {{render "value:_lambdaBody" default}}{{/if}})
{{/define}}

{{! Parentheses give a long text a line of its own, if it fits there. }}
{{#define "python/value:_lambdaBody"}}
{{#let text=(next this)}}
{{#if (and (ne scalar null) (gt (width text) 55) (le (width text) 68))}}({{text}}){{else}}{{text}}{{/if}}
{{/let}}
{{/define}}

{{#define "python/codec:union"}}
nextwire.Union(
        lambda: [
            {{#each variants}}
            nextwire.Variant({{number}}, {{next name}}, {{ident}}{{#with (wire)}}, {{render "codec:of"}}{{/with}}{{render "codec:jsonName"}}),
            {{/each}}
        ],
        {{#if open}}
        unknown={{derived "unknown"}},
        {{/if}}
    )
{{/define}}

{{#define "python/codec:jsonName"}}{{#if (ne (jsonName) name)}}, json={{next (jsonName)}}{{/if}}{{/define}}

{{! The codec of a `wire`. An alias has its own, which knows nothing of a field's @varint or @zigzag. }}
{{#define "python/codec:of"}}
{{#if (and type.decl (not (eq (if (eq form "optional") element.form form) "varint" "zigzag")))}}
{{render "codec:reference" type.decl}}({{#if type.args}}{{#each args separator=", "}}{{render "codec:of"}}{{/each}}{{/if}})
{{else if param}}
{{derived "codec" param}}
{{else}}
{{render "codec:checkMapping" type.resolved}}
nextwire.{{render "codec:builtIn"}}
{{/if}}
{{/define}}

{{#define "python/codec:builtIn"}}{{byForm "codecOf" inner="codec:of"}}{{/define}}

{{#define "python/codec:checkMapping"}}
{{#let spelling=(if isInteger (mapType) (lookup @map kind))}}
{{#if (ne (mapText "codec.type" (concat (if isInteger "integer" kind) " " spelling)) "known")}}
{{error "the Python codecs cannot hold `" kind "` as `" spelling "`" hint=(concat "leave out the mapping of " @lang "." kind ", or set " @lang ".codec=none")}}
{{/if}}
{{/let}}
{{/define}}

{{! The need tells `import:items` to import the function beside its type. }}
{{#define "python/codec:reference"}}
{{#if (eq package (lookup @root "package"))}}
{{qualifier}}{{derived "codec"}}
{{else}}
{{need (concat "codec of " fullName)}}
{{qualifier}}{{render "decl:imported" name=(derived "codec")}}
{{/if}}
{{/define}}
