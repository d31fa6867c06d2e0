// next:omit

package nextwire

import (
	"reflect"
	"sync"
	"unsafe"
)

// next:end

// holder moves one type of variant into and out of a union, which is a struct around an interface.
type holder interface {
	// held returns a copy of the union's variant, or nil if that is another.
	held(union unsafe.Pointer) unsafe.Pointer
	create() unsafe.Pointer
	hold(union, variant unsafe.Pointer)
}

type holderOf[V, I any] struct{}

func (holderOf[V, I]) held(union unsafe.Pointer) unsafe.Pointer {
	switch held := any(*(*I)(union)).(type) {
	case V:
		return unsafe.Pointer(&held)
	case *V: // it has the methods of a variant, so a union may hold it
		return unsafe.Pointer(held)
	}
	return nil
}

func (holderOf[V, I]) create() unsafe.Pointer { return unsafe.Pointer(new(V)) }

func (holderOf[V, I]) hold(union, variant unsafe.Pointer) {
	*(*I)(union) = any(*(*V)(variant)).(I)
}

// variant is a struct whose one field, at its own address, is what it carries.
type variant struct {
	label
	holder
	codec   codec
	carried reflect.Type
	// The first word of an interface that holds this variant by its address. With it, neither way needs a copy.
	kind unsafe.Pointer
}

// iface is how Go lays out an interface. What is itself one pointer stands in place of its address.
type iface struct {
	kind, data unsafe.Pointer
}

// Variants is what [Variant] works on.
type Variants struct {
	labeler
	of   *union
	base unsafe.Pointer
}

// JSONName gives the next variant another name in JSON.
func (c *Variants) JSONName(name string) *Variants {
	c.renamed = &name
	return c
}

// Variant describes a V, which is one of the things that v may hold.
func Variant[V ~struct{ Value T }, T, I any](c *Variants, number uint16, name string, v *I, codec Codec[T]) {
	c.add(number, name, unsafe.Pointer(v), holderOf[V, I]{}, codec.codec, typeOf[T]())
}

// EmptyVariant is a [Variant] that carries nothing.
func EmptyVariant[V ~struct{}, I any](c *Variants, number uint16, name string, v *I) {
	c.add(number, name, unsafe.Pointer(v), holderOf[V, I]{}, nothing{}, typeOf[struct{}]())
}

func (c *Variants) add(number uint16, name string, v unsafe.Pointer, h holder, codec codec, carried reflect.Type) {
	c.of.offset = uintptr(v) - uintptr(c.base)
	h.hold(v, h.create())
	sample := *(*iface)(v)
	if sample.data == nil {
		sample.kind = nil
	}
	c.of.variants = append(c.of.variants, variant{c.take(uint32(number), name), h, codec, carried, sample.kind})
}

type unknown = struct {
	Number uint16
	Data   []byte
}

// UnknownVariant makes a union open, which then keeps any other variant as a V.
func UnknownVariant[V ~unknown, I any](c *Variants, v *I) {
	c.of.offset, c.of.unknown = uintptr(unsafe.Pointer(v))-uintptr(c.base), holderOf[V, I]{}
}

type union struct {
	kind     reflect.Type
	isResult bool
	// The description runs when it is first needed, since a union may hold itself.
	once     sync.Once
	describe func()
	offset   uintptr
	variants []variant
	unknown  holder
}

// Union is the codec of a union, whose variants the function describes.
// A type has one such codec, or if it is generic, one for each list of arguments.
func Union[T any](variants func(*Variants, *T), arguments ...Argument) Codec[T] {
	return unionOf(false, variants, arguments)
}

// Result is a [Union] of the variants ok and err, which one bit tells apart.
func Result[T any](variants func(*Variants, *T), arguments ...Argument) Codec[T] {
	return unionOf(true, variants, arguments)
}

func unionOf[T any](isResult bool, variants func(*Variants, *T), arguments []Argument) Codec[T] {
	if c := recall(typeOf[T](), arguments); c != nil {
		return Codec[T]{c}
	}
	u := &union{kind: typeOf[T](), isResult: isResult}
	u.describe = func() {
		v := new(T)
		variants(&Variants{of: u, base: unsafe.Pointer(v)}, v)
	}
	return Codec[T]{remember(u.kind, arguments, u)}
}

func (u *union) leastBits() int64 {
	if u.isResult {
		return 1
	}
	return 16
}

// levels is how much the union counts toward the limit on nesting.
func (u *union) levels() int {
	if u.once.Do(u.describe); u.isResult {
		return 0
	}
	return 1
}

// open returns the variant that the union at p holds and its address. For an unknown one it returns only the address.
func (u *union) open(p unsafe.Pointer, depth int) (*variant, unsafe.Pointer, *CodecError) {
	if err := checkDepth(depth); err != nil {
		return nil, nil, err
	}
	p = unsafe.Add(p, u.offset)
	for i := range u.variants {
		if held := (*iface)(p); held.kind == u.variants[i].kind && held.kind != nil {
			return &u.variants[i], held.data, nil
		}
	}
	for i := range u.variants {
		if held := u.variants[i].held(p); held != nil {
			return &u.variants[i], held, nil
		}
	}
	if u.unknown != nil {
		if held := u.unknown.held(p); held != nil {
			return nil, held, nil
		}
	}
	return nil, nil, fail("unknown", "%v holds none of its variants", u.kind)
}

func (u *union) pack(w *writer, p unsafe.Pointer) *CodecError {
	w.depth += u.levels()
	v, held, err := u.open(p, w.depth)
	switch {
	case err != nil:
	case v == nil:
		err = w.numbered(uint32((*unknown)(held).Number), (*unknown)(held).Data)
	case u.isResult:
		if w.bit(v == &u.variants[0]); !isPacked(v.codec) {
			w.align()
		}
		err = v.codec.pack(w, held).in(v.name)
	default:
		err = w.payload(v.number, v.codec, held).in(v.name)
	}
	w.depth -= u.levels()
	return err
}

func (u *union) unpackVariant(r *reader, p unsafe.Pointer, v *variant) *CodecError {
	if err := r.spend(1, v.carried.Size()); err != nil {
		return err
	}
	held := v.create()
	if err := v.codec.unpack(r, held); err != nil {
		return err.in(v.name)
	}
	if p = unsafe.Add(p, u.offset); v.kind != nil {
		*(*iface)(p) = iface{v.kind, held}
	} else {
		v.hold(p, held)
	}
	return nil
}

func (u *union) unpackResult(r *reader, p unsafe.Pointer) *CodecError {
	isOK, err := r.bits(1)
	if err != nil {
		return err
	}
	v := &u.variants[1-isOK]
	if !isPacked(v.codec) {
		r.align()
	}
	return u.unpackVariant(r, p, v)
}

func (u *union) unpack(r *reader, p unsafe.Pointer) *CodecError {
	if u.levels() == 0 {
		return u.unpackResult(r, p)
	}
	if err := r.enter(); err != nil {
		return err
	}
	number, size, err := r.header(16)
	if err != nil {
		return err
	}
	for i := range u.variants {
		if v := &u.variants[i]; v.number == number {
			end := r.narrow(size)
			err := u.unpackVariant(r, p, v)
			r.widen(end)
			r.depth--
			return err
		}
	}
	if r.depth--; u.unknown == nil {
		return fail("unknown", "%v has no variant %d", u.kind, number)
	}
	return u.keep(p, number, r.take(size), &r.budget)
}

func (u *union) keep(p unsafe.Pointer, number uint32, data []byte, left *budget) *CodecError {
	if err := left.spend(len(data)+int(unsafe.Sizeof(unknown{})), 1); err != nil {
		return err
	}
	u.unknown.hold(unsafe.Add(p, u.offset), unsafe.Pointer(&unknown{uint16(number), append([]byte{}, data...)}))
	return nil
}

func (u *union) toJSON(w *writer, value reflect.Value) *CodecError {
	w.depth += u.levels()
	v, held, err := u.open(addressOf(value), w.depth)
	if err != nil {
		return err
	}
	if w.text("{"); v == nil {
		w.quoted(unknownName)
		w.text(":")
		payloadToJSON(w, uint32((*unknown)(held).Number), (*unknown)(held).Data)
	} else {
		w.quoted(v.jsonName)
		w.text(":")
		err = v.codec.toJSON(w, valueAt(v.carried, held)).in(v.jsonName)
	}
	w.text("}")
	w.depth -= u.levels()
	return err
}

func (u *union) fromJSON(in input, value reflect.Value) *CodecError {
	object, _ := in.value.(map[string]any)
	if len(object) != 1 {
		return expected("an object with one variant")
	}
	in.depth += u.levels()
	if err := checkDepth(in.depth); err != nil {
		return err
	}
	var name string
	for name, in.value = range object {
	}
	for i := range u.variants {
		if v := &u.variants[i]; v.jsonName == name {
			if err := in.spend(1, v.carried.Size()); err != nil {
				return err
			}
			held := v.create()
			err := v.codec.fromJSON(in, valueAt(v.carried, held))
			v.hold(unsafe.Add(addressOf(value), u.offset), held)
			return err.in(name)
		}
	}
	if name != unknownName || u.unknown == nil {
		return fail("unknown", "%v has no variant %q", u.kind, name)
	}
	number, data, err := payloadFromJSON(in, 16)
	if err != nil {
		return err.in(name)
	}
	return u.keep(addressOf(value), number, data, in.budget)
}
