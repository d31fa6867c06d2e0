{{#define "meta/this"}}project{{/define}}
{{#define "meta/path"}}site.css{{/define}}
{{#define "meta/holds"}}none{{/define}}

{{#define "html/style" doc="The style sheet"}}{{embed "next/html/runtime/site.css"}}{{/define}}
{{render "head:_block"}}

{{render "style"}}
