{{#define "rust/doc"}}
{{super}}
{{#if (and (matchRegex "[\n\v\f\r\u0085\u2028\u2029]" text) (render "doc:hasLooseList" (docComment text)))}}
#[allow(clippy::doc_lazy_continuation, clippy::doc_overindented_list_items)]
{{/if}}
{{/define}}

{{! Whether a list item or a quotation runs on into the next line. }}
{{#define "rust/doc:hasLooseList"}}
{{#if (matchRegex "/// +(?:>|(?:[-+*]|\d+[.)])\s).*\n(?:///\n/// {2}|/// (?![-+*] |\d+\. ))" this)}}true{{/if}}
{{/define}}

{{! `since` takes only a semantic version, so any other goes in the note. }}
{{#define "rust/deprecated"}}
{{#with deprecated}}
{{#if (and since (matchRegex "^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*)){2}$" since))}}
{{#enclose "#[deprecated(" ")]" inner=70 lastComma=false}}
since = "{{since}}",
{{#if message}}
note = {{next message}},
{{/if}}
{{/enclose}}
{{else if since}}
{{enclose "#[deprecated(" ")]" (concat "note = " (next (concat "since " since (if message ": ") message))) width=95 lastComma=false}}
{{else if message}}
{{enclose "#[deprecated(" ")]" (concat "note = " (next message)) width=95 lastComma=false}}
{{else}}
#[deprecated]
{{/if}}
{{/with}}
{{/define}}

{{! The traits that all a struct or union holds has too, but for `except=`. }}
{{#define "rust/traits"}}
{{#each (split " " @map.traits) separator=", "}}{{#unless (or (eq this @except) (holds (lookup @map (concat "lacks." this)) ..))}}{{this}}{{/unless}}{{/each}}
{{/define}}
