{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}const{{/define}}
{{#define "meta/skip"}}{{not decls.consts}}{{/define}}
{{#define "meta/path"}}{{render "package:folder"}}/Constants{{@map.ext}}{{/define}}
{{next this constantsOnly=true}}
