// next:omit

package nextwire

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
	"unicode/utf8"
	"unsafe"
)

// next:end

const (
	maxDepth    = 64
	maxBytes    = 1 << 26
	maxElements = 1 << 24
	maxPooled   = 1 << 20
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
// The binary format goes by a value's address, which is several times as fast as reflection.
type codec interface {
	leastBits() int64
	pack(w *writer, p unsafe.Pointer) *CodecError
	unpack(r *reader, p unsafe.Pointer) *CodecError
	toJSON(w *writer, v reflect.Value) *CodecError
	fromJSON(in input, v reflect.Value) *CodecError
}

func target(pointer any) reflect.Value {
	return reflect.ValueOf(pointer).Elem()
}

func fresh(t reflect.Type) reflect.Value {
	return reflect.New(t).Elem()
}

func typeOf[T any]() reflect.Type {
	return reflect.TypeOf((*T)(nil)).Elem()
}

func addressOf(v reflect.Value) unsafe.Pointer {
	return v.Addr().UnsafePointer()
}

func valueAt(t reflect.Type, p unsafe.Pointer) reflect.Value {
	return reflect.NewAt(t, p).Elem()
}

// isPacked reports whether a value follows the bit of an optional or a result without aligning.
func isPacked(c codec) bool {
	small, ok := c.(interface{ packed() bool })
	return ok && small.packed()
}

// An Argument is the [Codec] of a generic's argument.
type Argument interface {
	untyped() codec
}

func (c Codec[T]) untyped() codec { return c.codec }

// described holds the codec of each struct and union, so that its description is read only once.
var described sync.Map

func keyOf(t reflect.Type, arguments []Argument) any {
	var key any = t
	for _, argument := range arguments {
		key = [2]any{key, argument.untyped()}
	}
	return key
}

type description struct {
	of    reflect.Type
	codec codec
}

// recent stands in front of described for the types that are not generic, which every message looks up.
var recent [509]atomic.Pointer[description]

func recall(t reflect.Type, arguments []Argument) codec {
	slot := &recent[uintptr((*iface)(unsafe.Pointer(&t)).data)%uintptr(len(recent))]
	if d := slot.Load(); d != nil && d.of == t && len(arguments) == 0 {
		return d.codec
	}
	found, _ := described.Load(keyOf(t, arguments))
	c, _ := found.(codec)
	if c != nil && len(arguments) == 0 {
		slot.Store(&description{t, c})
	}
	return c
}

func remember(t reflect.Type, arguments []Argument, c codec) codec {
	// A generic's Go type alone does not tell how it is written.
	if len(arguments) == 0 && strings.Contains(t.Name(), "[") {
		return c
	}
	first, _ := described.LoadOrStore(keyOf(t, arguments), c)
	return first.(codec)
}

// shared returns one address for equal codecs, since a generic's codec is found by those of its arguments.
func shared[C any](c C) *C {
	found, ok := described.Load(c)
	if !ok {
		kept := c
		found, _ = described.LoadOrStore(c, &kept)
	}
	return found.(*C)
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
	if e != nil {
		e.prepend(step)
	}
	return e
}

func (e *CodecError) prepend(step string) {
	if e.Path != "" && e.Path[0] != '[' {
		step += "."
	}
	e.Path = step + e.Path
}

func (e *CodecError) at(index any) *CodecError {
	if e == nil {
		return nil
	}
	return e.in(fmt.Sprintf("[%v]", index))
}

// Marshal returns the binary form of v.
func Marshal[T any](c Codec[T], v T) ([]byte, error) {
	return marshal(c.codec, unsafe.Pointer(&v))
}

// Unmarshal reads the binary form into v, which is left as it was on an error.
func Unmarshal[T any](c Codec[T], data []byte, v *T) error {
	return UnmarshalWithin(c, data, v, math.MaxInt64)
}

// UnmarshalWithin is an [Unmarshal] that fails with the kind limit if it would allocate more than so many bytes.
func UnmarshalWithin[T any](c Codec[T], data []byte, v *T, bytes int64) error {
	var zero T
	before := *v
	*v = zero
	if err := unmarshal(c.codec, data, unsafe.Pointer(v), budget(bytes)); err != nil {
		*v = before
		return err
	}
	return nil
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

var writers = sync.Pool{New: func() any { return new(writer) }}

func marshal(c codec, p unsafe.Pointer) ([]byte, error) {
	w := writers.Get().(*writer)
	*w = writer{data: w.data[:0]}
	if err := c.pack(w, p); err != nil {
		return nil, err
	}
	if len(w.data) == 0 {
		w.leb(0)
	}
	written := w.data
	if cap(written) > maxPooled {
		return written, nil
	}
	data := make([]byte, len(written))
	copy(data, written)
	writers.Put(w)
	return data, nil
}

var readers = sync.Pool{New: func() any { return new(reader) }}

func unmarshal(c codec, data []byte, p unsafe.Pointer, left budget) *CodecError {
	r := readers.Get().(*reader)
	*r = reader{budget: left, data: data, end: 8 * int64(len(data))}
	err := c.unpack(r, p)
	r.data = nil
	readers.Put(r)
	return err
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
		return &CodecError{Kind: "limit", Reason: "more than 64 structs and unions are nested"}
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
