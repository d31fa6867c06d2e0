// next:omit

package nextwire

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"reflect"
	"unicode/utf8"
)

// next:end

const (
	maxDepth    = 64
	maxBytes    = 1 << 26
	maxElements = 1 << 24
)

// A Codec writes and reads the values of one type, as bits and as JSON.
//
// Its type parameter only checks the calls: generic code would be compiled again for every type of every package.
type Codec[T any] struct {
	codec codec
}

// LeastBits is a lower bound on the size of a value.
func (c Codec[T]) LeastBits() int64 {
	return c.codec.leastBits()
}

// codec works on addressable values, and reads into ones that are zero.
type codec interface {
	leastBits() int64
	pack(w *writer, v reflect.Value) *CodecError
	unpack(r *reader, v reflect.Value) *CodecError
	toJSON(w *writer, v reflect.Value) *CodecError
	fromJSON(in input, v reflect.Value) *CodecError
}

func target(pointer any) reflect.Value {
	return reflect.ValueOf(pointer).Elem()
}

func fresh(t reflect.Type) reflect.Value {
	return reflect.New(t).Elem()
}

// CodecError is why a value could not be written or read.
type CodecError struct {
	// Kind is truncated, invalid, range, unknown, duplicate, missing, limit or mismatch.
	Kind string
	// Path leads to the part at fault, as in orders[2].payment. It is empty for the whole value.
	Path   string
	Reason string
}

func (e *CodecError) Error() string {
	if e.Path == "" {
		return e.Reason
	}
	return e.Path + ": " + e.Reason
}

func fail(kind, format string, args ...any) *CodecError {
	return &CodecError{Kind: kind, Reason: fmt.Sprintf(format, args...)}
}

// in puts a step before the path of an error, if there is one.
func (e *CodecError) in(step string) *CodecError {
	if e == nil {
		return nil
	}
	if e.Path != "" && e.Path[0] != '[' {
		step += "."
	}
	e.Path = step + e.Path
	return e
}

func (e *CodecError) at(index any) *CodecError {
	return e.in(fmt.Sprintf("[%v]", index))
}

// Marshal returns the binary form of v.
func Marshal[T any](c Codec[T], v T) ([]byte, error) {
	return marshal(c.codec, &v)
}

// Unmarshal reads the binary form into v, which is left as it was on an error.
func Unmarshal[T any](c Codec[T], data []byte, v *T) error {
	return unmarshal(c.codec, data, v, math.MaxInt64)
}

// UnmarshalWithin is an [Unmarshal] that fails with the kind limit if it would allocate more than so many bytes.
func UnmarshalWithin[T any](c Codec[T], data []byte, v *T, bytes int64) error {
	return unmarshal(c.codec, data, v, budget(bytes))
}

// MarshalJSON returns the JSON form of v.
func MarshalJSON[T any](c Codec[T], v T) ([]byte, error) {
	return marshalJSON(c.codec, &v)
}

// UnmarshalJSON reads the JSON form into v, which is left as it was on an error.
func UnmarshalJSON[T any](c Codec[T], data []byte, v *T) error {
	return unmarshalJSON(c.codec, data, v, math.MaxInt64)
}

// UnmarshalJSONWithin is an [UnmarshalJSON] with the budget of [UnmarshalWithin].
func UnmarshalJSONWithin[T any](c Codec[T], data []byte, v *T, bytes int64) error {
	return unmarshalJSON(c.codec, data, v, budget(bytes))
}

func marshal(c codec, pointer any) ([]byte, error) {
	var w writer
	if err := c.pack(&w, target(pointer)); err != nil {
		return nil, err
	}
	if len(w.data) == 0 {
		return []byte{0}, nil
	}
	return w.data, nil
}

func unmarshal(c codec, data []byte, pointer any, left budget) error {
	v := fresh(target(pointer).Type())
	if err := c.unpack(&reader{data: data, budget: &left}, v); err != nil {
		return err
	}
	target(pointer).Set(v)
	return nil
}

func marshalJSON(c codec, pointer any) ([]byte, error) {
	var w writer
	if err := c.toJSON(&w, target(pointer)); err != nil {
		return nil, err
	}
	return w.data, nil
}

// treeSize is about what a parser allocates for a text.
func treeSize(data []byte) int {
	return len(data) + 64*(bytes.Count(data, []byte(","))+bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")))
}

func unmarshalJSON(c codec, data []byte, pointer any, left budget) error {
	if err := left.spend(treeSize(data), 1); err != nil {
		return err
	}
	if !utf8.Valid(data) {
		return fail("invalid", "the text is not UTF-8")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	in := input{budget: &left}
	if err := decoder.Decode(&in.value); err != nil {
		return fail("invalid", "the text is not JSON: %v", err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return fail("invalid", "text follows the JSON value")
	}
	v := fresh(target(pointer).Type())
	if err := c.fromJSON(in, v); err != nil {
		return err
	}
	target(pointer).Set(v)
	return nil
}

// input is a parsed JSON value, inside depth structs and unions.
type input struct {
	*budget
	value any
	depth int
}

// objectKey is a map's key, which is text whatever its type.
type objectKey string

func (in input) part(value any) input {
	return input{in.budget, value, in.depth}
}

func (in input) text() (string, bool) {
	if key, ok := in.value.(objectKey); ok {
		return string(key), true
	}
	text, ok := in.value.(string)
	return text, ok
}

func expected(what string) *CodecError {
	return fail("invalid", "expected %s", what)
}

func checkDepth(depth int) *CodecError {
	if depth > maxDepth {
		return fail("limit", "more than %d structs and unions are nested", maxDepth)
	}
	return nil
}

// EncodeHandshake returns a schema's hash, followed by a version.
func EncodeHandshake(hash [32]byte, version string) ([]byte, error) {
	data, err := Marshal(String, version)
	if err != nil {
		return nil, err
	}
	return append(hash[:], data...), nil
}

// CheckHandshake returns the version in a handshake, or an error if it has another hash.
func CheckHandshake(hash [32]byte, data []byte) (string, error) {
	if len(data) < len(hash) {
		return "", truncated()
	}
	var version string
	if err := Unmarshal(String, data[len(hash):], &version); err != nil {
		return "", err
	}
	if !bytes.Equal(data[:len(hash)], hash[:]) {
		return "", fail("mismatch", "the other side, version %q, has another schema", version)
	}
	return version, nil
}
