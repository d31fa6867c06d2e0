[(body) (tuple) (parameters) (arguments) (list) (map) (use_list) (parenthesized)] @indent
[")" "]" "}"] @outdent
