{{! `@after` follows the name in the heading, and `@body` the comments. }}
{{#define "html/section" doc="What every declaration has"}}
<section id="{{render "anchor:_name"}}">
  <h3><span class="kind {{block}}">{{block}}</span> <a href="#{{render "anchor:_name"}}">{{ident}}</a>{{@after}}</h3>
  {{render "notes"}}
  {{@body}}
  {{render "users"}}
</section>
{{/define}}

{{#define "html/users" doc="The links to what uses a type"}}
{{#with (usersOf)}}
<p class="users">Used by {{#each this separator=", "}}<a href="{{render "link"}}">{{#if (ne package @root.package)}}{{package.name}}.{{/if}}{{render "anchor:_name"}}</a>{{/each}}</p>
{{/with}}
{{/define}}

{{! `@line` is the member as a schema says it, and `@tags` what else holds for it. }}
{{#define "html/row" doc="What every member has"}}
<li id="{{render "anchor:_name"}}">
  <div class="line"><code>{{@line}}</code>{{@tags}}</div>
  {{render "notes"}}
</li>
{{/define}}

{{#define "html/rows:_list"}}
{{#if this}}
<ul class="members">
  {{this}}
</ul>
{{/if}}
{{/define}}

{{#define "html/name:_own"}}<a class="name" href="#{{render "anchor:_name"}}">{{ident}}</a>{{/define}}
{{#define "html/tag:_if"}}{{#if this}} <span class="tag">{{@text}}</span>{{/if}}{{/define}}
{{#define "html/generic:_after"}}{{#if typeParams}}&lt;{{next typeParams}}&gt;{{/if}}{{render "tag:_if" open text="open"}}{{/define}}
{{#define "html/struct.typeParam"}}<var>{{ident}}</var>{{/define}}

{{#define "html/reserved" doc="The numbers and names that are out of use"}}
{{#if (or reserved reservedRanges reservedNames)}}
<p class="users">Reserved: {{#each (flatten reserved (list (render "reserved:_ranges")) reservedNames) separator=", "}}{{escapeHtml this}}{{/each}}</p>
{{/if}}
{{/define}}

{{#define "html/reserved:_ranges"}}{{#each reservedRanges separator=", "}}{{first this}} to {{last this}}{{/each}}{{/define}}

{{#define "html/const"}}{{render "section" after=(concat " <code>" (next type) "</code>") body=(render "const:_value")}}{{/define}}
{{#define "html/const:_value"}}<p class="value"><code>{{next value}}</code></p>{{/define}}

{{#define "html/alias"}}{{render "section" after=(render "alias:_after") body=""}}{{/define}}
{{#define "html/alias:_after"}} <code>= {{next target}}</code> {{render "bounds" bounds}}{{/define}}

{{#define "html/enum"}}{{render "section" after=(render "enum:_after") body=(render "enum:_body")}}{{/define}}
{{#define "html/enum:_after"}} <code>: {{next memberType}}</code>{{render "tag:_if" flags text="flags"}}{{render "tag:_if" open text="open"}}{{/define}}

{{#define "html/enum:_body"}}
{{render "rows:_list" (next members)}}
{{render "reserved"}}
{{/define}}

{{#define "html/enum.member"}}
{{render "row" line=(concat (render "name:_own") " = " (next value)) tags=(render "member:_jsonName")}}
{{/define}}

{{#define "html/member:_jsonName"}}{{#if annotations.next.json_name}} <span class="tag">JSON {{literal (jsonName)}}</span>{{/if}}{{/define}}

{{#define "html/struct"}}{{render "section" after=(render "generic:_after") body=(render "struct:_body")}}{{/define}}

{{#define "html/struct:_body"}}
{{render "rows:_list" (next fields)}}
{{render "reserved"}}
{{#if fields}}
{{render "figures:_both" bits=(if (not (or open typeParams (holds "any interface native" type))) (render "bits"))}}
{{/if}}
{{/define}}

{{#define "html/struct.field"}}
{{render "row" line=(concat (next type) " " (render "name:_own")) tags=(render "struct.field:_tags")}}
{{/define}}

{{#define "html/struct.field:_tags"}}
{{#if default}} <span class="tag">default {{render "struct.field:default"}}</span>{{/if}}
{{~#if bounds}} {{render "bounds" bounds}}{{/if}}
{{~render "tag:_if" annotations.next.varint text="varint"}}{{render "tag:_if" annotations.next.zigzag text="zigzag"}}
{{~render "tag:_if" delta text="delta"}}{{render "member:_jsonName"}} <span class="number">@{{number}}</span>
{{/define}}

{{#define "html/union"}}{{render "section" after=(render "generic:_after") body=(render "union:_body")}}{{/define}}

{{#define "html/union:_body"}}
{{render "rows:_list" (next variants)}}
{{render "reserved"}}
{{render "figures:_both" bits=""}}
{{/define}}

{{#define "html/union.variant"}}
{{render "row" line=(concat (if type (concat (next type) " ")) (render "name:_own")) tags=(render "union.variant:_tags")}}
{{/define}}

{{#define "html/union.variant:_tags"}}{{render "member:_jsonName"}} <span class="number">@{{number}}</span>{{/define}}

{{#define "html/interface"}}{{render "section" after="" body=(render "rows:_list" (next methods))}}{{/define}}

{{#define "html/interface.method"}}
{{render "row" line=(render "interface.method:_line") tags=(render "interface.method:_tags")}}
{{/define}}

{{#define "html/interface.method:_line"}}{{render "name:_own"}}({{next params}}){{#if result.type}} {{next result}}{{/if}}{{/define}}

{{#define "html/interface.method:_tags"}}{{render "tag:_if" this.error text="can fail"}}{{render "tag:_if" mut text="changes its object"}}{{/define}}

{{#define "html/interface.method.parameter"}}
<span id="{{render "anchor:_name"}}"{{#with (or doc comment)}} title="{{escapeHtml (replaceRegex "\n" " " text)}}"{{/with}}>{{#if mut}}mut {{/if}}{{next type}} {{ident}}</span>
{{/define}}
