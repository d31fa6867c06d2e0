{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}site.js{{/define}}
{{#define "meta/holds"}}none{{/define}}

{{! Its full name, its kind and its link. A script, since a page from a file may fetch nothing. }}
{{#define "html/search:_entry"}}
["{{package.name}}.{{render "anchor:_name"}}", "{{render "kind:_name"}}", "{{render "link"}}"],
{{/define}}
{{render "head:_block"}}

globalThis.searchEntries = [
  {{#each packages}}
  ["{{name}}", "package", "{{render "package:_file"}}"],
  {{#each decls.list}}
  {{render "search:_entry"}}
  {{#each (or (lookup this "members") (lookup this "fields") (lookup this "variants") (lookup this "methods"))}}
  {{render "search:_entry"}}
  {{/each}}
  {{/each}}
  {{/each}}
];

{{embed "next/html/runtime/site.js"}}
