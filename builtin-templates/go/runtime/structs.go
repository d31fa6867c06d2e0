// next:omit

package nextwire

import (
	"bytes"
	"reflect"
	"strconv"
	"sync"
	"unsafe"
)

// next:end

// label is what a field or a variant is called.
type label struct {
	number   uint32
	name     string
	jsonName string
}

// labeler gives the next field or variant its names.
type labeler struct {
	renamed *string
}

func (c *labeler) take(number uint32, name string) label {
	l := label{number, name, name}
	if c.renamed != nil {
		l.jsonName, c.renamed = *c.renamed, nil
	}
	return l
}

type field struct {
	label
	codec    codec
	offset   uintptr
	kind     reflect.Type
	fallback any
	isDelta  bool
	optional *optional // the codec, if it is one
}

func (f *field) in(p unsafe.Pointer) reflect.Value {
	return valueAt(f.kind, unsafe.Add(p, f.offset))
}

func (f *field) absent(p unsafe.Pointer) bool {
	c, ok := f.codec.(omissible)
	return ok && c.absent(unsafe.Add(p, f.offset))
}

// fill sets a field that the input has left out.
func (f *field) fill(p unsafe.Pointer) *CodecError {
	if f.fallback != nil {
		f.in(p).Set(cloned(reflect.ValueOf(f.fallback)))
	} else if !f.absent(p) {
		return fail("missing", "the field is missing")
	}
	return nil
}

// cloned returns a default that shares no collection with v.
func cloned(v reflect.Value) reflect.Value {
	clone := v
	switch v.Kind() {
	case reflect.Map:
		clone = reflect.MakeMap(v.Type())
		for entry := v.MapRange(); entry.Next(); {
			clone.SetMapIndex(entry.Key(), cloned(entry.Value()))
		}
	case reflect.Slice, reflect.Array:
		if clone = fresh(v.Type()); v.Kind() == reflect.Slice {
			clone.Set(reflect.MakeSlice(v.Type(), v.Len(), v.Len()))
		}
		for i := 0; i < v.Len(); i++ {
			clone.Index(i).Set(cloned(v.Index(i)))
		}
	}
	return clone
}

// Fields is what [Field] works on.
type Fields struct {
	labeler
	of      *structure
	base    unsafe.Pointer
	number  uint32
	isDelta bool
}

// JSONName gives the next field another name in JSON.
func (c *Fields) JSONName(name string) *Fields {
	c.renamed = &name
	return c
}

// Number gives the next field of an open struct its number.
func (c *Fields) Number(number uint32) *Fields {
	c.number = number
	return c
}

// Delta makes the next field one that a [Stream] writes as a difference.
func (c *Fields) Delta() *Fields {
	c.isDelta = true
	return c
}

// Field describes one field. Those of a tuple are named f1, f2 and so on.
func Field[T any](c *Fields, name string, v *T, codec Codec[T]) {
	c.field(name, target(v), codec.codec, nil)
}

// FieldOr is a [Field] that JSON and an open struct may leave out.
func FieldOr[T any](c *Fields, name string, v *T, codec Codec[T], fallback T) {
	c.field(name, target(v), codec.codec, fallback)
}

func (c *Fields) offsetOf(v reflect.Value) uintptr {
	return v.Addr().Pointer() - uintptr(c.base)
}

func (c *Fields) field(name string, v reflect.Value, codec codec, fallback any) {
	optional, _ := codec.(*optional)
	c.of.fields = append(c.of.fields, field{c.take(c.number, name), codec, c.offsetOf(v), v.Type(), fallback, c.isDelta, optional})
	c.isDelta = false
}

type structure struct {
	least   int64
	isTuple bool
	// The description runs when it is first needed, since a struct may hold itself.
	once     sync.Once
	describe func()
	fields   []field
	// Of an open struct.
	isOpen        bool
	unknownOffset uintptr
}

// Struct is the codec of a struct, whose fields the function describes in the order of their numbers.
// A type has one such codec, or if it is generic, one for each list of arguments.
func Struct[T any](leastBits int64, fields func(*Fields, *T), arguments ...Argument) Codec[T] {
	return Tuple(0, leastBits, fields, arguments...)
}

// Tuple is a [Struct] that is an array in JSON.
func Tuple[T any](size int, leastBits int64, fields func(*Fields, *T), arguments ...Argument) Codec[T] {
	if c := recall(typeOf[T](), arguments); c != nil {
		return Codec[T]{c}
	}
	s := &structure{least: capped(leastBits), isTuple: size > 0}
	s.describe = func() {
		v := new(T)
		fields(&Fields{of: s, base: unsafe.Pointer(v)}, v)
	}
	return Codec[T]{remember(typeOf[T](), arguments, s)}
}

func (s *structure) leastBits() int64 { return s.least }

func (s *structure) pack(w *writer, p unsafe.Pointer) *CodecError {
	s.once.Do(s.describe)
	if err := w.enter(); err != nil {
		return err
	}
	if s.isOpen {
		return s.packOpen(w, p)
	}
	for i := range s.fields {
		f := &s.fields[i]
		if err := f.codec.pack(w, unsafe.Add(p, f.offset)); err != nil {
			return err.in(f.name)
		}
	}
	w.depth--
	w.align()
	return nil
}

func (s *structure) unpack(r *reader, p unsafe.Pointer) *CodecError {
	s.once.Do(s.describe)
	if err := r.enter(); err != nil {
		return err
	}
	if s.isOpen {
		return s.unpackOpen(r, p)
	}
	for i := range s.fields {
		f := &s.fields[i]
		if err := f.codec.unpack(r, unsafe.Add(p, f.offset)); err != nil {
			return err.in(f.name)
		}
	}
	r.depth--
	r.align()
	return nil
}

// place is where a tuple has the field in JSON, whose order is not that of the bits.
func (f *field) place() int {
	place, _ := strconv.Atoi(f.name[1:])
	return place - 1
}

func (s *structure) toJSON(w *writer, v reflect.Value) *CodecError {
	s.once.Do(s.describe)
	defer func() { w.depth-- }()
	if err := w.enter(); err != nil {
		return err
	}
	p := addressOf(v)
	if s.isTuple {
		return s.tupleToJSON(w, p)
	}
	w.text("{")
	defer w.closeWith("}")
	for i := range s.fields {
		if f := &s.fields[i]; !f.absent(p) {
			w.quoted(f.jsonName)
			w.text(":")
			if err := f.codec.toJSON(w, f.in(p)); err != nil {
				return err.in(f.jsonName)
			}
			w.comma()
		}
	}
	if s.isOpen {
		return unknownToJSON(w, *s.unknownIn(p))
	}
	return nil
}

func (s *structure) tupleToJSON(w *writer, p unsafe.Pointer) *CodecError {
	texts := make([][]byte, len(s.fields))
	for i := range s.fields {
		f, item := &s.fields[i], writer{usage: w.usage}
		if err := f.codec.toJSON(&item, f.in(p)); err != nil {
			return err.at(f.place())
		}
		texts[f.place()] = item.data
	}
	w.text("[" + string(bytes.Join(texts, []byte(","))) + "]")
	return nil
}

func (s *structure) fromJSON(in input, v reflect.Value) *CodecError {
	s.once.Do(s.describe)
	items, _ := in.value.([]any)
	object, _ := in.value.(map[string]any)
	if s.isTuple && len(items) != len(s.fields) {
		return fail("invalid", "expected an array of %d", len(s.fields))
	} else if !s.isTuple && object == nil {
		return expected("an object")
	}
	in.depth++
	p, err := addressOf(v), checkDepth(in.depth)
	for i := 0; i < len(s.fields) && err == nil; i++ {
		if f := &s.fields[i]; s.isTuple {
			err = f.codec.fromJSON(in.part(items[f.place()]), f.in(p)).at(f.place())
		} else if value, found := object[f.jsonName]; found {
			err = f.codec.fromJSON(in.part(value), f.in(p)).in(f.jsonName)
		} else {
			err = f.fill(p).in(f.jsonName)
		}
	}
	if err == nil && s.isOpen {
		return s.unknownFromJSON(in.part(object[unknownName]), p)
	}
	return err
}
