{{! For a struct with delta fields. They follow its codec, and bring their own blank lines. }}
{{#define "python/struct:_streams"}}
{{#if (and (where "delta" fields) (hasCodec "binary"))}}


{{render "struct:_streamEnd" end="Encoder" about="Writes delta fields as differences from the message before."}}


{{render "struct:_streamEnd" end="Decoder" about="Reads the messages of one encoder, in their order."}}
{{/if}}
{{/define}}

{{#define "python/struct:_streamEnd"}}
{{#fit 88}}class {{render "struct:_streamName" name=(concat (ident) @end)}}(nextwire.{{@end}}[{{ident}}]):{{/fit}}
    """{{@about}}"""

    {{#fit 84}}def codec(self) -> nextwire.Codec[{{ident}}]:{{/fit}}
        return {{derived "codec"}}()
{{/define}}

{{! The name gives way to the schema's, and keeps imported names clear of itself. }}
{{#define "python/struct:_streamName"}}
{{#if (declares @name)}}
{{render "struct:_streamName" name=(concat @name "_")}}
{{else}}
{{importAlias @name (concat "stream " @name)}}
{{/if}}
{{/define}}
