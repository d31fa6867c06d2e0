{{! These render a `wire`, by the map's tables. `at=` is the step, and `of=` what is converted. }}

{{! An expression; but writing an optional in binary is a statement. }}
{{#define "ts/codec:call"}}
{{#if (eq form "optional")}}
{{render "codec:optional"}}
{{else if (eq form "bounded" "sized")}}
{{render "codec:_bounded"}}
{{else if (render "codec:isBitVector")}}
{{@codec}}.{{@op.verb}}BitVector({{@op.cursor}}, {{#if @op.input}}{{@of}}, {{/if}}{{@at}}, {{element.bits}})
{{else if (and (eq form "fixed" "bits" "varint" "zigzag") (not (render "codec:_isWideNumber")))}}
{{render "codec:integer" held=(next type.resolved)}}
{{else}}
{{render "codec:callee"}}({{@op.cursor}}, {{#if @op.input}}{{@of}}, {{/if}}{{@at}}{{render "codec:arguments"}})
{{/if}}
{{/define}}

{{! The widest element that fits in 32 bits beside the 7 that may be waiting for their byte. }}
{{#define "ts/codec:isBitVector"}}
{{#if (and (eq form "vector") (eq element.form "bits") (not element.signed) (le element.bits 24) (not @op.json))}}
{{#if (eq (next element.type.resolved) "number")}}true{{/if}}
{{/if}}
{{/define}}

{{#define "ts/codec:_isWideNumber"}}
{{#if (and (eq form "varint") (gt bits 32) (not @op.json) (not @delta) (eq (next type.resolved) "number"))}}true{{/if}}
{{/define}}

{{! A function that makes the call: the callee itself, if the call adds nothing to it. }}
{{#define "ts/codec:callback"}}
{{#let call=(render "codec:call" of=@op.input at="at") callee=(and (not element) (render "codec:callee")) params=(concat "(" @op.cursor ", " (if @op.input (concat @op.input ", ")) "at)")}}
{{#if (and callee (eq call (concat callee params)))}}
{{callee}}
{{else if (and (eq form "optional") (eq @op.label "pack"))}}
{{render "codec:_parameters" plain=params}} => { {{call}}; }
{{else}}
{{render "codec:_parameters" plain=params}} => {{call}}
{{/if}}
{{/let}}
{{/define}}

{{! A union's value may not tell its arguments, so there the function that writes one says what it takes. }}
{{#define "ts/codec:_parameters"}}{{#if (and @inUnion @op.writes)}}(w, {{render "codec:_typedValue"}}, at){{else}}{{@plain}}{{/if}}{{/define}}

{{#define "ts/codec:_typedValue"}}value: {{next type}}{{/define}}

{{#define "ts/codec:callee"}}
{{#if decl}}
{{qualifier decl}}{{derived @op.label decl}}
{{else if param}}
{{render "struct.typeParam:variable" param}}
{{else}}
{{@codec}}.{{@op.verb}}{{if (render "codec:_isWideNumber") "WideVarint" (byForm (if @op.json "codec.json" "codec.binary") F=(capitalize form))}}
{{/if}}
{{/define}}

{{! Each brings the comma before it. }}
{{#define "ts/codec:arguments"}}
{{#if element}}
{{byForm "codec.arguments" inner="codec:callback" K=(if key (render "codec:key" key))}}{{#if (and (eq @op.label "unpack") (not n))}}, {{render "codec:_leastBits" (where "form" (list key element))}}{{/if}}
{{else}}
{{#each args}}, {{render "codec:_sized" inUnion=(eq ../form "union") isAsked=(or (eq ../form "result") (holds "optional union" ../decl)) isCounted=(holds "vector set map" ../decl)}}{{/each}}
{{/if}}
{{/define}}

{{! Of a list of wires, in sum. }}
{{#define "ts/codec:_leastBits"}}
{{#let own=(add (lookup (first this) "leastBits") (if (gt (len this) 1) (lookup (last this) "leastBits") 0))}}
{{#each (flatten (if (gt own 0) own (list)) (pluck "leastParams" this)) separator=" + "}}{{#if (has "param" this)}}{{#if (gt times 1)}}{{times}} * {{/if}}{{@codec}}.leastBitsOf({{render "struct.typeParam:variable" param}}){{else}}{{this}}{{/if}}{{else}}0{{/each}}
{{/let}}
{{/define}}

{{#define "ts/codec:key"}}
{{#if (and (eq @op.label "readJson") (eq unbounded.form "bool" "fixed" "bits") (le bits 32))}}
{{@codec}}.unquoted({{render "codec:callback"}})
{{else}}
{{render "codec:callback"}}
{{/if}}
{{/define}}

{{! A generic's argument carries what the generic cannot know of it. }}
{{#define "ts/codec:_sized"}}
{{#if (and @isCounted (eq @op.label "unpack") (not param))}}
{{@codec}}.sized({{render "codec:argument"}}, {{render "codec:_leastBits" (list this)}})
{{else}}
{{render "codec:argument"}}
{{/if}}
{{/define}}

{{#define "ts/codec:argument"}}
{{#if (and (eq form "optional") (not @op.json))}}
{{@codec}}.optional{{capitalize @op.verb}}({{render "codec:argument" element isAsked=true}})
{{else if (and packed @isAsked (not @op.json))}}
{{@codec}}.packed({{render "codec:callback"}})
{{else}}
{{render "codec:callback"}}
{{/if}}
{{/define}}

{{#define "ts/codec:optional"}}
{{#let call=(render "codec:call" element)}}
{{#if (eq element.form "optional")}}
{{render "codec:_twoLevels" inner=call}}
{{else if @op.json}}
{{@codec}}.isPresent({{@of}}) ? {{call}} : undefined
{{else if @op.writes}}
if ({{@codec}}.writePresence(w, {{@of}}, {{render "codec:isPacked" element}})) {{call}}
{{else}}
{{@codec}}.readPresence(r, {{@at}}, {{render "codec:isPacked" element}}) ? {{call}} : undefined
{{/if}}
{{/let}}
{{/define}}

{{! `undefined` is absent at the outer level, and `null` at the inner one, whose code is `inner=`. }}
{{#define "ts/codec:_twoLevels"}}
{{#if @op.json}}
{{@of}} === null ? {{if @op.writes '"null"' "null"}} : {{@inner}}
{{else if @op.writes}}
if ({{@codec}}.writeGiven(w, {{@of}})) {{@inner}}
{{else}}
{{@codec}}.readBool(r, {{@at}}) ? {{render "codec:_orNull" element}} : undefined
{{/if}}
{{/define}}

{{#define "ts/codec:_orNull"}}
({{@codec}}.readPresence(r, {{@at}}, {{render "codec:isPacked" element}}) ? {{render "codec:call" element}} : null)
{{/define}}

{{#define "ts/codec:isPacked"}}{{#if param}}"packed" in {{render "codec:callee"}}{{else}}{{if packed "true" "false"}}{{/if}}{{/define}}

{{! The runtime takes a bigint above 32 bits, and a number otherwise. `held=` is what the generated type has. }}
{{#define "ts/codec:integer"}}
{{#let taken=(if (gt bits 32) "bigint" "number") callee=(concat @codec "." @op.verb (render "codec:integerName")) width=(if @op.json (concat ", " bits) (byForm "codec.width" (or number this)))}}
{{#if @op.writes}}
{{callee}}(w, {{render "codec:_delta" code=(render "codec:convert" @of from=@held to=taken)}}, {{@at}}{{width}})
{{else}}
{{render "codec:convert" (render "codec:_delta" code=(concat callee "(r, " (if @op.json (concat @of ", ") "") @at width ")")) from=taken to=@held}}
{{/if}}
{{/let}}
{{/define}}

{{! Turns `code=` into a difference, or back, if there is a `delta=` field. }}
{{#define "ts/codec:_delta"}}
{{#if @delta}}
{{@codec}}.{{if @op.writes "subtract" "add"}}{{#if (gt bits 32)}}Big{{/if}}({{@op.cursor}}, {{@code}}, {{#if @op.writes}}{{@at}}, {{/if}}{{@delta.index}}, {{bits}}, {{if signed "true" "false"}})
{{else}}
{{@code}}
{{/if}}
{{/define}}

{{#define "ts/codec:integerName"}}{{byForm (if @op.json "codec.json" "codec.binary") (or number this) F=(capitalize form)}}{{/define}}

{{! Code of the integer type `from=`, as one of type `to=`. }}
{{#define "ts/codec:convert"}}
{{#if (eq @from @to)}}
{{this}}
{{else if (and (eq @from "number" "bigint") (eq @to "number" "bigint"))}}
{{@codec}}.{{if (eq @to "number") "toNumber" "toBigInt"}}({{@op.cursor}}, {{this}}, {{@at}})
{{else}}
{{error "the codecs cannot hold an integer as `" @held "`" hint="map it to `number` or `bigint`"}}
{{/if}}
{{/define}}
