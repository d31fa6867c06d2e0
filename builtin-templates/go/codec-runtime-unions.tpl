{{#define "go/runtime:unions"}}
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

// claims reports whether a variant is the one to write or read.
func (c *Variants) claims(number uint16, name string, isHeld bool) bool {
	if c.found {
		return false
	}
	switch c.direction {
	case unpacking:
		c.found = number == c.number
	case readingJSON:
		c.found = name == c.name
	default:
		c.found = isHeld
	}
	return c.found
}

func (c *Variants) isReading() bool {
	return c.direction == unpacking || c.direction == readingJSON
}

// Variant writes *v if it is a V, or reads it if the input holds that variant.
func Variant[V ~struct{ Value T }, I, T any](c *Variants, number uint16, name string, v *I, codec Codec[T]) {
	name = c.takeName(name)
	if held, ok := any(*v).(V); c.claims(number, name, ok) {
		variant := struct{ Value T }(held)
		if c.err = payload(c, number, name, &variant.Value, codec); c.isReading() {
			*v = any(V(variant)).(I)
		}
	}
}

// EmptyVariant is a [Variant] that carries nothing.
func EmptyVariant[V ~struct{}, I any](c *Variants, number uint16, name string, v *I) {
	name = c.takeName(name)
	if held, ok := any(*v).(V); c.claims(number, name, ok) {
		if c.err = payload[struct{}](c, number, name, nil, nothing{}); c.isReading() {
			*v = any(held).(I)
		}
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
func UnknownVariant[V ~unknown, I any](c *Variants, v *I) {
	held, ok := any(*v).(V)
	if !c.claims(c.number, unknownName, ok) {
		return
	}
	variant := unknown(held)
	switch c.direction {
	case packing:
		c.w.leb(uint64(variant.Number))
		c.err = c.w.blob(variant.Data)
	case unpacking:
		variant = unknown{c.number, append([]byte{}, c.payload...)}
	case writingJSON:
		c.w.depth-- // it is no struct of the schema
		c.err = payload(c, 0, unknownName, &variant, unknownCodec)
		c.w.depth++
	case readingJSON:
		c.in.depth--
		c.err = payload(c, 0, unknownName, &variant, unknownCodec)
	}
	if c.isReading() {
		*v = any(V(variant)).(I)
	}
}

func payload[T any](c *Variants, number uint16, name string, v *T, codec Codec[T]) (err *CodecError) {
	switch c.direction {
	case packing:
		w := writer{usage: c.w.usage}
		if err = codec.pack(&w, v); err == nil {
			c.w.usage = w.usage
			c.w.leb(uint64(number))
			err = c.w.blob(w.data)
		}
	case unpacking:
		r := reader{usage: c.r.usage, data: c.payload}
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

func (nothing) LeastBits() int64                      { return 0 }
func (nothing) pack(*writer, *struct{}) *CodecError   { return nil }
func (nothing) unpack(*reader, *struct{}) *CodecError { return nil }

func (nothing) toJSON(w *writer, _ *struct{}) *CodecError {
	w.text("{}")
	return nil
}

func (nothing) fromJSON(in input, _ *struct{}) *CodecError {
	if _, ok := in.value.(map[string]any); !ok {
		return expected("an object")
	}
	return nil
}

type union[T any] func(*Variants, *T)

// Union is the codec of a union, whose variants the function visits.
func Union[T any](variants func(*Variants, *T)) Codec[T] {
	return union[T](variants)
}

func (union[T]) LeastBits() int64 { return 16 }

func (u union[T]) run(c *Variants, depth *int, v *T) *CodecError {
	if err := nested[*Variants, T](depth, &c.visit, u, c, v); err != nil || c.found {
		return err
	}
	switch c.direction {
	case unpacking:
		return fail("unknown", "%T has no variant %d", *v, c.number)
	case readingJSON:
		return fail("unknown", "%T has no variant %q", *v, c.name)
	}
	return fail("unknown", "%T holds none of its variants", *v)
}

func (u union[T]) pack(w *writer, v *T) *CodecError {
	return u.run(&Variants{visit: visit{direction: packing, w: w}}, &w.depth, v)
}

func (u union[T]) unpack(r *reader, v *T) *CodecError {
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

func (u union[T]) toJSON(w *writer, v *T) *CodecError {
	return u.run(&Variants{visit: visit{direction: writingJSON, w: w}}, &w.depth, v)
}

func (u union[T]) fromJSON(in input, v *T) *CodecError {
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
{{/define}}
