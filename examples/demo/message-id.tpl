{{! Gives each struct that has @message(type=…) a constant, after its fields. }}
{{#define "cpp/struct.fields"}}
{{super}}
{{#with decl.annotations.message}}

static constexpr int message_id = {{type}};
{{/with}}
{{/define}}
