autocmd BufRead,BufNewFile *.next setfiletype next
autocmd BufRead,BufNewFile *.nextproj setfiletype yaml
