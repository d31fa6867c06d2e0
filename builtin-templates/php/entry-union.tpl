{{#define "meta/this"}}union{{/define}}
{{#define "meta/path"}}{{render "package:folder" package}}/{{ident}}{{@map.ext}}{{/define}}
{{render "frame"}}
