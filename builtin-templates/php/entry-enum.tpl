{{#define "meta/this"}}enum{{/define}}
{{#define "meta/path"}}{{render "package:folder" package}}/{{ident}}{{@map.ext}}{{/define}}
{{render "frame"}}
