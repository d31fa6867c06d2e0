// next:omit

package nextwire

import "reflect"

// next:end

const unknownName = "$unknown"

// Variants is what [Variant] works on.
type Variants struct {
	visit
	found bool
	// What has been read: a number and a payload, or in JSON a name.
	number  uint16
	payload []byte
	name    string
}

// JSONName gives the next variant another name in JSON.
func (c *Variants) JSONName(name string) *Variants {
	c.renamed = &name
	return c
}

// claim returns a variant to work on, if this one is held by the union that is written, or named by the input.
func (c *Variants) claim(number uint16, name string, holder reflect.Value, pointer any) (variant reflect.Value, ok bool) {
	// A pointer to a variant has the methods of one, so a union may hold it.
	kind, held := reflect.TypeOf(pointer).Elem(), reflect.Indirect(holder.Elem())
	switch c.direction {
	case unpacking:
		ok = number == c.number
	case readingJSON:
		ok = name == c.name
	default:
		ok = held.IsValid() && held.Type() == kind
	}
	if c.found || !ok {
		return variant, false
	}
	switch c.found = true; c.direction {
	case unpacking:
		c.err = c.r.spend(1, kind.Size())
	case readingJSON:
		c.err = c.in.spend(1, kind.Size())
	}
	if c.err != nil {
		return variant, false
	}
	if variant = fresh(kind); !c.isReading() {
		variant.Set(held)
	}
	return variant, true
}

func (c *Variants) isReading() bool {
	return c.direction == unpacking || c.direction == readingJSON
}

// Variant writes what v points to if that is a V, or reads it if the input holds that variant.
func Variant[V ~struct{ Value T }, T any](c *Variants, number uint16, name string, v any, codec Codec[T]) {
	c.variant(number, name, target(v), (*V)(nil), codec.codec)
}

// EmptyVariant is a [Variant] that carries nothing.
func EmptyVariant[V ~struct{}](c *Variants, number uint16, name string, v any) {
	c.variant(number, name, target(v), (*V)(nil), nothing{})
}

func (c *Variants) variant(number uint16, name string, holder reflect.Value, pointer any, codec codec) {
	name = c.takeName(name)
	variant, ok := c.claim(number, name, holder, pointer)
	if !ok {
		return
	}
	value := variant
	if variant.NumField() > 0 {
		value = variant.Field(0)
	}
	if c.err = c.carry(number, name, value, codec); c.isReading() {
		holder.Set(variant)
	}
}

type unknown = struct {
	Number uint16
	Data   []byte
}

var unknownCodec = Struct(0, func(c *Fields, v *unknown) {
	Field(c, "number", &v.Number, Uint[uint16](16))
	Field(c, "data", &v.Data, Bytes)
})

// UnknownVariant comes after the variants of an open union, and keeps any other as a V.
func UnknownVariant[V ~unknown](c *Variants, v any) {
	c.unknown(target(v), (*V)(nil))
}

func (c *Variants) unknown(holder reflect.Value, pointer any) {
	variant, ok := c.claim(c.number, unknownName, holder, pointer)
	if !ok {
		return
	}
	var kept unknown
	target(&kept).Set(variant)
	switch c.direction {
	case packing:
		c.w.leb(uint64(kept.Number))
		c.err = c.w.blob(kept.Data)
	case unpacking:
		if c.err = c.r.spend(len(c.payload), 1); c.err == nil {
			kept = unknown{c.number, append([]byte{}, c.payload...)}
		}
	case writingJSON:
		c.w.depth-- // it is no struct of the schema
		c.err = c.carry(0, unknownName, target(&kept), unknownCodec.codec)
		c.w.depth++
	case readingJSON:
		c.in.depth--
		c.err = c.carry(0, unknownName, target(&kept), unknownCodec.codec)
	}
	if c.isReading() {
		variant.Set(target(&kept))
		holder.Set(variant)
	}
}

// carry writes or reads what a variant carries.
func (c *Variants) carry(number uint16, name string, v reflect.Value, codec codec) (err *CodecError) {
	switch c.direction {
	case packing:
		w := writer{usage: c.w.usage}
		if err = codec.pack(&w, v); err == nil {
			c.w.usage = w.usage
			c.w.leb(uint64(number))
			err = c.w.blob(w.data)
		}
	case unpacking:
		r := reader{usage: c.r.usage, budget: c.r.budget, data: c.payload}
		err = codec.unpack(&r, v)
		c.r.usage = r.usage
	case writingJSON:
		c.w.text("{")
		c.w.quoted(name)
		c.w.text(":")
		err = codec.toJSON(c.w, v)
		c.w.text("}")
	case readingJSON:
		err = codec.fromJSON(c.in, v)
	}
	return err.in(name)
}

type nothing struct{}

func (nothing) leastBits() int64                          { return 0 }
func (nothing) pack(*writer, reflect.Value) *CodecError   { return nil }
func (nothing) unpack(*reader, reflect.Value) *CodecError { return nil }

func (nothing) toJSON(w *writer, _ reflect.Value) *CodecError {
	w.text("{}")
	return nil
}

func (nothing) fromJSON(in input, _ reflect.Value) *CodecError {
	if _, ok := in.value.(map[string]any); !ok {
		return expected("an object")
	}
	return nil
}

type union func(c *Variants, pointer any)

// Union is the codec of a union, whose variants the function visits.
func Union[T any](variants func(*Variants, *T)) Codec[T] {
	visit := func(c *Variants, pointer any) {
		variants(c, pointer.(*T))
	}
	return Codec[T]{union(visit)}
}

func (union) leastBits() int64 { return 16 }

func (u union) run(c *Variants, depth *int, v reflect.Value) *CodecError {
	*depth++
	if c.err = checkDepth(*depth); c.err == nil {
		u(c, v.Addr().Interface())
	}
	if *depth--; c.err != nil || c.found {
		return c.err
	}
	switch c.direction {
	case unpacking:
		return fail("unknown", "%v has no variant %d", v.Type(), c.number)
	case readingJSON:
		return fail("unknown", "%v has no variant %q", v.Type(), c.name)
	}
	return fail("unknown", "%v holds none of its variants", v.Type())
}

func (u union) pack(w *writer, v reflect.Value) *CodecError {
	return u.run(&Variants{visit: visit{direction: packing, w: w}}, &w.depth, v)
}

func (u union) unpack(r *reader, v reflect.Value) *CodecError {
	if err := checkDepth(r.depth + 1); err != nil {
		return err
	}
	number, err := r.leb(16)
	if err != nil {
		return err
	}
	c := &Variants{visit: visit{direction: unpacking, r: r}, number: uint16(number)}
	if c.payload, err = r.blob(); err != nil {
		return err
	}
	return u.run(c, &r.depth, v)
}

func (u union) toJSON(w *writer, v reflect.Value) *CodecError {
	return u.run(&Variants{visit: visit{direction: writingJSON, w: w}}, &w.depth, v)
}

func (u union) fromJSON(in input, v reflect.Value) *CodecError {
	object, _ := in.value.(map[string]any)
	if len(object) != 1 {
		return expected("an object with one variant")
	}
	c := &Variants{visit: visit{direction: readingJSON}}
	for name, value := range object {
		c.name, c.in = name, in.part(value)
	}
	return u.run(c, &c.in.depth, v)
}
