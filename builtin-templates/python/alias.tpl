{{! An alias follows those that it names. }}
{{#define "python/aliases"}}{{render (if (codecs) "list:spaced" "list:compact") (or @inOrder this)}}{{/define}}

{{#define "python/alias"}}
{{need "from typing import TypeAlias"}}
{{render "statement:_assignment" start=(concat (ident) ": TypeAlias") value=(next target) width=88 breaks=(or target.elemType target.args)}}
{{render "docstring"}}
{{render "codec:function"}}
{{/define}}
