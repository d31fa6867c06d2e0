// next:omit

package nextwire

import (
	"bytes"
	"encoding/json"
	"math"
)

// next:end

// UnmarshalJSONOrNull is an [UnmarshalJSON] that leaves v as it is for null, as [json.Unmarshaler] asks.
// An enum also takes its number in quotes, which is how encoding/json hands it the key of a map.
func UnmarshalJSONOrNull[T any](c Codec[T], data []byte, v *T) error {
	return unmarshalJSONOrNull(c.codec, data, v)
}

// MarshalText returns the JSON form of an enum's value, without quotes.
func MarshalText[T any](c Codec[T], v T) ([]byte, error) {
	return marshalText(c.codec, &v)
}

// UnmarshalText reads what [MarshalText] writes, or the number of a member.
func UnmarshalText[T any](c Codec[T], text []byte, v *T) error {
	return unmarshalText(c.codec, string(text), v)
}

func unmarshalJSONOrNull(c codec, data []byte, pointer any) error {
	if string(bytes.Trim(data, " \t\r\n")) == "null" {
		return nil
	}
	var text string
	if _, isEnum := c.(*enum); isEnum && json.Unmarshal(data, &text) == nil {
		return unmarshalText(c, text, pointer)
	}
	return unmarshalJSON(c, data, pointer, math.MaxInt64)
}

func marshalText(c codec, pointer any) ([]byte, error) {
	data, err := marshalJSON(c, pointer)
	if err != nil || data[0] != '"' {
		return data, err
	}
	var text string
	err = json.Unmarshal(data, &text)
	return []byte(text), err
}

func unmarshalText(c codec, text string, pointer any) error {
	v, in := fresh(target(pointer).Type()), input{value: objectKey(text)}
	err := c.fromJSON(in, v)
	if e, isEnum := c.(*enum); err != nil && isEnum && e.number.fromJSON(in, v) == nil {
		err = e.check(addressOf(v))
	}
	if err != nil {
		return err
	}
	target(pointer).Set(v)
	return nil
}
