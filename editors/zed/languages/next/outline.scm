(mod "mod" @context name: (_) @name) @item
(const "const" @context name: (_) @name) @item
(alias "type" @context name: (_) @name) @item
(enum "enum" @context name: (_) @name) @item
(struct "struct" @context name: (_) @name) @item
(union "union" @context name: (_) @name) @item
(interface "interface" @context name: (_) @name) @item
(member name: (_) @name) @item
(field name: (_) @name) @item
(variant name: (_) @name) @item
(method name: (_) @name) @item
