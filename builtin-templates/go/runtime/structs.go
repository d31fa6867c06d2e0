// next:omit

package nextwire

import (
	"bytes"
	"reflect"
	"strconv"
)

// next:end

type direction uint8

const (
	packing direction = iota
	unpacking
	writingJSON
	readingJSON
)

// visit is one pass over the fields of a struct or the variants of a union. It stops at its first error.
type visit struct {
	direction direction
	w         *writer
	r         *reader
	in        input
	err       *CodecError
	renamed   *string
}

// takeName returns the name that the next field or variant has in this pass.
func (c *visit) takeName(name string) string {
	if c.renamed != nil && c.direction >= writingJSON {
		name = *c.renamed
	}
	c.renamed = nil
	return name
}

// Fields is what [Field] works on.
type Fields struct {
	visit
	object map[string]any
	items  []any    // of a tuple that is read
	texts  [][]byte // of a tuple that is written
}

// JSONName gives the next field another name in JSON.
func (c *Fields) JSONName(name string) *Fields {
	c.renamed = &name
	return c
}

// Field writes or reads one field. Those of a tuple are named f1, f2 and so on.
func Field[T any](c *Fields, name string, v *T, codec Codec[T]) {
	c.field(name, target(v), codec.codec, nil)
}

// FieldOr is a [Field] that JSON may leave out.
func FieldOr[T any](c *Fields, name string, v *T, codec Codec[T], fallback T) {
	c.field(name, target(v), codec.codec, fallback)
}

func (c *Fields) field(name string, v reflect.Value, codec codec, fallback any) {
	if c.err != nil {
		return
	}
	if c.items != nil || c.texts != nil {
		c.err = c.item(name, v, codec)
		return
	}
	name = c.takeName(name)
	optional, isOptional := codec.(interface{ absent(reflect.Value) bool })
	switch c.direction {
	case packing:
		c.err = codec.pack(c.w, v)
	case unpacking:
		c.err = codec.unpack(c.r, v)
	case writingJSON:
		if !isOptional || !optional.absent(v) {
			c.w.quoted(name)
			c.w.text(":")
			c.err = codec.toJSON(c.w, v)
			c.w.comma()
		}
	case readingJSON:
		if value, found := c.object[name]; found {
			c.err = codec.fromJSON(c.in.part(value), v)
		} else if fallback != nil {
			v.Set(reflect.ValueOf(fallback))
		} else if !isOptional {
			c.err = fail("missing", "the field is missing")
		}
	}
	c.err = c.err.in(name)
}

// item handles a tuple's field in JSON, where the order is not that of the bits.
func (c *Fields) item(name string, v reflect.Value, codec codec) (err *CodecError) {
	place, _ := strconv.Atoi(name[1:])
	if c.direction == readingJSON {
		err = codec.fromJSON(c.in.part(c.items[place-1]), v)
	} else {
		w := writer{usage: c.w.usage}
		err = codec.toJSON(&w, v)
		c.texts[place-1] = w.data
	}
	if err != nil {
		return err.at(place - 1)
	}
	return nil
}

type structure struct {
	least     int64
	tupleSize int
	fields    func(c *Fields, pointer any)
}

// Struct is the codec of a struct, whose fields the function visits in the order of their numbers.
func Struct[T any](leastBits int64, fields func(*Fields, *T)) Codec[T] {
	return Tuple(0, leastBits, fields)
}

// Tuple is a [Struct] that is an array in JSON.
func Tuple[T any](size int, leastBits int64, fields func(*Fields, *T)) Codec[T] {
	visit := func(c *Fields, pointer any) {
		fields(c, pointer.(*T))
	}
	return Codec[T]{structure{capped(leastBits), size, visit}}
}

func (s structure) leastBits() int64 { return s.least }

// run visits the fields, one level further down.
func (s structure) run(c *Fields, depth *int, v reflect.Value) *CodecError {
	*depth++
	if c.err = checkDepth(*depth); c.err == nil {
		s.fields(c, v.Addr().Interface())
	}
	*depth--
	return c.err
}

func (s structure) pack(w *writer, v reflect.Value) *CodecError {
	c := &Fields{visit: visit{direction: packing, w: w}}
	defer w.align()
	return s.run(c, &w.depth, v)
}

func (s structure) unpack(r *reader, v reflect.Value) *CodecError {
	c := &Fields{visit: visit{direction: unpacking, r: r}}
	defer r.align()
	return s.run(c, &r.depth, v)
}

func (s structure) toJSON(w *writer, v reflect.Value) *CodecError {
	c := &Fields{visit: visit{direction: writingJSON, w: w}}
	if s.tupleSize == 0 {
		w.text("{")
		defer w.closeWith("}")
		return s.run(c, &w.depth, v)
	}
	c.texts = make([][]byte, s.tupleSize)
	err := s.run(c, &w.depth, v)
	w.text("[" + string(bytes.Join(c.texts, []byte(","))) + "]")
	return err
}

func (s structure) fromJSON(in input, v reflect.Value) *CodecError {
	c := &Fields{visit: visit{direction: readingJSON, in: in}}
	if s.tupleSize > 0 {
		if c.items, _ = in.value.([]any); len(c.items) != s.tupleSize {
			return fail("invalid", "expected an array of %d", s.tupleSize)
		}
	} else if c.object, _ = in.value.(map[string]any); c.object == nil {
		return expected("an object")
	}
	return s.run(c, &c.in.depth, v)
}
