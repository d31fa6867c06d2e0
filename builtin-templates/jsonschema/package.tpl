{{#define "meta/this"}}package{{/define}}
{{#define "meta/path"}}{{render "package:_file"}}{{/define}}
{{next this}}
