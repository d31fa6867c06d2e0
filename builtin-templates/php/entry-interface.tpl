{{#define "meta/this"}}interface{{/define}}
{{#define "meta/path"}}{{render "package:folder" package}}/{{ident}}{{@map.ext}}{{/define}}
{{render "frame"}}
