{{#define "java/struct:methods" doc="`equals`, `hashCode` and `toString`"}}
@Override
public boolean equals(Object other) {
    {{#if fields}}
    return other instanceof {{render "struct:anyInstance"}} that
            {{#each fields}}
            && {{render "equality:test"}}{{#if @last}};{{/if}}
            {{/each}}
    {{else}}
    return other instanceof {{ident}};
    {{/if}}
}

@Override
public int hashCode() {
    {{#if (gt (len fields) 4)}}
    return {{use "Objects"}}.hash(
            {{#each fields}}
            {{render "equality:hash"}}{{if @last ");" ","}}
            {{/each}}
    {{else if fields}}
    return {{use "Objects"}}.hash({{#each fields separator=", "}}{{render "equality:hash"}}{{/each}});
    {{else}}
    return 0;
    {{/if}}
}

@Override
public String toString() {
    {{#if fields}}
    return "{{ident}}["
            {{#each fields}}
            + "{{#unless @first}}, {{/unless}}{{ident}}=" + {{render "equality:text"}}
            {{/each}}
            + "]";
    {{else}}
    return "{{ident}}[]";
    {{/if}}
}
{{#if (render "equality:needsContent" fields)}}

{{render "equality:content"}}
{{/if}}
{{/define}}

{{! An expression with a term for each of hundreds of fields would overflow javac's stack. }}
{{#define "java/struct:wideMethods"}}
{{#if (gt (len fields) 3000)}}
{{error "struct `" name "` has " (len fields) " fields, and a Java class has room for about 3000" at=this hint="gather some of them in other structs"}}
{{/if}}
@Override
public boolean equals(Object other) {
    return other instanceof {{render "struct:anyInstance"}} that && content().equals(that.content());
}

@Override
public int hashCode() {
    return content().hashCode();
}

@Override
public String toString() {
    return "{{ident}}" + content();
}

private Object content() {
    var fields = new LinkedHashMap<>();
    {{#each fields}}
    fields.put("{{ident}}", this.{{ident}});
    {{/each}}
    return contentOf(fields);
}

{{render "equality:content"}}
{{/define}}

{{#define "java/struct:anyInstance"}}{{ident}}{{render "class:_wildcards"}}{{/define}}

{{#define "java/class:_wildcards"}}{{#if typeParams}}<{{#each typeParams separator=", "}}?{{/each}}>{{/if}}{{/define}}
