{{! For a struct with delta fields. The names give way to the schema's. }}
{{#define "ts/struct:_streams"}}
/** Writes `{{ident}}`s with their delta fields as differences from the message before. */
export class {{render "struct:_streamName" suffix="Encoder"}} {
  #deltas = new {{@codec}}.Deltas();

  {{render "function" start="encode" params=(list (dict "name" "value" "type" (next type))) result=(standard "Uint8Array<ArrayBuffer>")}}
    return {{@codec}}.encodeNext(this.#deltas, value, {{next name}}, {{derived "pack"}});
  }

  {{render "struct:_streamReset"}}
}

/** Reads what one `{{render "struct:_streamName" suffix="Encoder"}}` wrote, in order. */
export class {{render "struct:_streamName" suffix="Decoder"}} {
  #deltas = new {{@codec}}.Deltas();

  {{render "function" start="decode" params=(list (dict "name" "bytes" "type" "Uint8Array")) result=(next type)}}
    return {{@codec}}.decodeNext(this.#deltas, bytes, {{next name}}, {{derived "unpack"}});
  }

  {{render "struct:_streamReset"}}
}
{{/define}}

{{#define "ts/struct:_streamName"}}{{ident}}{{@suffix}}{{#if (declares (concat (ident) @suffix))}}${{/if}}{{/define}}

{{#define "ts/struct:_streamReset"}}
{{render "function" start="reset" params=(list) result="void" about="Makes the next message the first of a stream."}}
  this.#deltas = new {{@codec}}.Deltas();
}
{{/define}}
