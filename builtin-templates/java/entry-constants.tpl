{{#define "meta/this"}}package{{/define}}
{{#define "meta/holds"}}const{{/define}}
{{#define "meta/path"}}{{render "package:folder"}}/Constants.java{{/define}}
{{#define "meta/skip"}}{{not decls.consts}}{{/define}}
{{head}}

{{next this}}
