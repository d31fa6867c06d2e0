; As nvim-treesitter reads them. Helix and Zed have their own.
[(body) (tuple) (parameters) (arguments) (list) (map) (use_list) (parenthesized)] @indent.begin
[")" "]" "}"] @indent.branch @indent.end
[(comment) (raw_string)] @indent.auto
