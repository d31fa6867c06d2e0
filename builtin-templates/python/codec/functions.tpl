{{! The shared runtime, by the name that this module has for it. }}
{{#define "python/codec:runtime"}}
{{need (concat "from " (render "import:module" (relPath (dirname @meta.path) "__init__.py")) " import nextwire")}}
nextwire
{{/define}}

{{! The function that gives a declaration's codec. It follows the declaration, and brings its own blank lines. }}
{{#define "python/codec:function"}}
{{#if (hasCodec "binary json")}}


@{{render "codec:runtime"}}.cached
{{#let start=(concat "def " (derived "codec") "(" (if (eq block "struct" "union") (render "codec:parameters") "") ")")}}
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

{{#define "python/codec:alias"}}{{render "codec:of" (if bounds (wire) (wire target))}}{{/define}}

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
{{#let own=(without "isUnknown" fields) unknown=(if open (concat "unknown=" (quote (ident (last fields)))) "")}}
{{#if isNullable}}
nextwire.Nullable({{ident}}, "{{ident (first fields)}}", {{derived "codec" (first typeParams)}})
{{else if own}}
nextwire.{{if (eq shape "tuple") "Tuple" (if open "OpenStruct" "Struct")}}(
        {{ident}},
        lambda: [
            {{#each own}}
            {{render "codec:field"}},
            {{/each}}
        ],
        {{#if open}}
        {{unknown}},
        {{/if}}
    )
{{else if open}}
nextwire.OpenStruct({{ident}}, list, {{unknown}})
{{else}}
nextwire.Struct({{ident}}, list)
{{/if}}
{{/let}}
{{/define}}

{{#define "python/codec:field"}}
nextwire.Field({{number}}, "{{ident}}", {{#if delta}}nextwire.Delta({{render "codec:of" (wire)}}){{else}}{{render "codec:of" (wire)}}{{/if}}{{#if (ne name (ident))}}, name={{next name}}{{/if}}{{render "codec:jsonName"}}{{#if (and default (not optional))}}, default=lambda: {{render "value:_lambdaBody" default}}{{/if}})
{{/define}}

{{! Parentheses give a long text a line of its own, if it fits there. }}
{{#define "python/value:_lambdaBody"}}
{{#let text=(next this)}}
{{#if (and (ne scalar null) (gt (width text) 55) (le (width text) 68))}}({{text}}){{else}}{{text}}{{/if}}
{{/let}}
{{/define}}

{{#define "python/codec:union"}}
nextwire.{{if isResult "Result" "Union"}}(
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

{{! The codec of a `wire`. An alias has its own, which knows nothing of a field's @varint, @zigzag or bounds. }}
{{#define "python/codec:of"}}
{{#if (and type.decl (not (render "codec:_isNarrowed")))}}
{{render "codec:reference" type.decl}}({{#if type.args}}{{#each args separator=", "}}{{render "codec:of"}}{{/each}}{{/if}})
{{else if param}}
{{derived "codec" param}}
{{else}}
{{render "codec:_spelt"}}
{{/if}}
{{/define}}

{{#define "python/codec:_isNarrowed"}}
{{#if (eq form "optional")}}{{render "codec:_isNarrowed" element}}{{else if (eq form "varint" "zigzag" "bounded" "sized")}}true{{/if}}
{{/define}}

{{#define "python/codec:_spelt"}}
{{render "codec:checkMapping" type.resolved}}
nextwire.{{render "codec:builtIn"}}
{{/define}}

{{#define "python/codec:builtIn"}}
{{#if (eq form "bounded" "sized")}}
{{byForm "codecOf" inner="codec:_spelt" M=(render "codec:_bound" min) X=(render "codec:_bound" max)}}
{{else}}
{{byForm "codecOf" inner="codec:of"}}
{{/if}}
{{/define}}

{{#define "python/codec:_bound"}}{{if (eq (string this) "Infinity" "-Infinity") "None" (replace "e+" "e" (string this))}}{{/define}}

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
