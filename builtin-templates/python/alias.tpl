{{! An alias follows those that it names. }}
{{#define "python/aliases"}}{{render (if (codecs) "list:spaced" "list:compact") (or @inOrder this)}}{{/define}}

{{#define "python/alias"}}
{{need "from typing import TypeAlias"}}
{{ident}}: TypeAlias = {{next target}}{{next comment}}
{{render "docstring"}}
{{render "codec:function"}}
{{/define}}
