" Highlighting for Next schemas.
if exists('b:current_syntax')
  finish
endif
scriptencoding utf-8

" Any word can name a member, so a keyword is only one where it cannot be a name. Of two matches, the later wins.
syntax match nextType /\v<%(bool|string|bytes?|any|float32|float64|u?int\d{1,2}|int|time|duration|void)>\.@!/
syntax match nextType /\v<%(array|vector|map|set|optional|result)>\ze\s*\</
syntax match nextMember /\v%(%(\k|\>)\s+)@8<=<\K\k*>\ze\s*%([;,)}]|\@\d)/ transparent contains=NONE
syntax match nextFunction /\v<\K\k*\ze\(/
syntax match nextBoolean /\v<%(true|false)>/
syntax match nextIota /\v<iota>/
syntax match nextInclude /\v<%(package|import|use)>\ze\s+%(\K|["`])/
syntax match nextInclude /\v<as>\ze\s+\K\k*\s*;/
syntax match nextKeyword /\v<const>\ze\s+\K/
syntax match nextKeyword /\v<%(struct|enum|interface)>\ze\s+\K/ nextgroup=nextName skipwhite
syntax match nextKeyword /\v<%(union|mod|type)>\ze\s+\K\k*\s*%([{=]|$)/ nextgroup=nextName skipwhite
syntax match nextName /\v\K\k*/ contained

syntax match nextAnnotation /\v\@\K\k*/
syntax match nextNumber /\v\@\d+/
syntax match nextNumber /\v%(<\d[0-9_]*%(\.[0-9_]*)?|\.\d[0-9_]*)%([eE][+-]?[0-9_]+)?%([a-zA-Zµ]+|\%%([+-]|\s*[[:alnum:]_("'`^.])@!)?/
syntax match nextNumber /\v<0%([xX][0-9a-fA-F_.]+%([pP][+-]?\d+)?|[bBoO][0-9_]+)/

syntax match nextEscape /\v\\%([abfnrtv\\"']|\o{3}|x\x{2}|u\x{4}|U\x{8})/ contained
syntax region nextString start=/"/ skip=/\\./ end=/"\|$/ contains=nextEscape
syntax region nextCharacter start=/'/ skip=/\\./ end=/'\|$/ contains=nextEscape
syntax region nextString start=/`/ end=/`/

syntax keyword nextTodo TODO FIXME XXX contained
syntax match nextComment "//.*" contains=nextTodo,@Spell
syntax match nextDoc "///.*" contains=nextTodo,@Spell
syntax region nextComment start="/\*" end="\*/" contains=nextTodo,@Spell
syntax sync minlines=200

highlight default link nextType Type
highlight default link nextFunction Function
highlight default link nextBoolean Boolean
highlight default link nextIota Constant
highlight default link nextInclude Include
highlight default link nextKeyword Keyword
highlight default link nextName Identifier
highlight default link nextAnnotation PreProc
highlight default link nextNumber Number
highlight default link nextEscape SpecialChar
highlight default link nextString String
highlight default link nextCharacter Character
highlight default link nextTodo Todo
highlight default link nextComment Comment
highlight default link nextDoc SpecialComment

let b:current_syntax = 'next'
