// next:omit

package nextwire

import (
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
	"unsafe"
)

// next:end

// The codecs of the types that have only one form.
var (
	Bool     = Codec[bool]{boolean{}}
	String   = Codec[string]{text{}}
	Bytes    = Codec[[]byte]{blob{}}
	Float32  = Codec[float32]{float{32}}
	Float64  = Codec[float64]{float{64}}
	Time     = Codec[time.Time]{instant{}}
	Duration = Codec[time.Duration]{duration{Int[time.Duration](64).codec.(*integer)}}
	Void     = Codec[struct{}]{nothing{}}
	// Any has only a JSON form. It reads as encoding/json does, but an integer that a float64 would change is a json.Number.
	Any = Codec[any]{anything{}}
	// OptionalAny is absent when it is nil.
	OptionalAny = Codec[any]{optionalAnything{}}
)

type boolean struct{}

func (boolean) leastBits() int64             { return 1 }
func (boolean) packed() bool                 { return true }
func (boolean) less(a, b reflect.Value) bool { return !a.Bool() && b.Bool() }

func (boolean) pack(w *writer, p unsafe.Pointer) *CodecError {
	w.bit(*(*bool)(p))
	return nil
}

func (boolean) unpack(r *reader, p unsafe.Pointer) *CodecError {
	bit, err := r.bits(1)
	*(*bool)(p) = bit == 1
	return err
}

func (boolean) toJSON(w *writer, v reflect.Value) *CodecError {
	w.text(strconv.FormatBool(v.Bool()))
	return nil
}

func (boolean) fromJSON(in input, v reflect.Value) *CodecError {
	switch in.value {
	case true, objectKey("true"):
		v.SetBool(true)
	case false, objectKey("false"):
		v.SetBool(false)
	default:
		return expected("true or false")
	}
	return nil
}

type text struct{}

func (text) leastBits() int64             { return 8 }
func (text) less(a, b reflect.Value) bool { return a.String() < b.String() }

// checkText passes over ASCII a word at a time, wherever in the text it stands.
func checkText(text string) *CodecError {
	data := unsafe.Slice((*byte)((*slice)(unsafe.Pointer(&text)).first), len(text))
	for i := 0; i < len(data); {
		if len(data)-i >= 8 && binary.LittleEndian.Uint64(data[i:])&0x8080808080808080 == 0 {
			i += 8
			continue
		}
		for i < len(data) && data[i] < utf8.RuneSelf {
			i++
		}
		if i < len(data) {
			_, size := utf8.DecodeRune(data[i:])
			if size == 1 {
				return fail("invalid", "a string is not UTF-8")
			}
			i += size
		}
	}
	return nil
}

func (text) pack(w *writer, p unsafe.Pointer) *CodecError {
	text := *(*string)(p)
	if err := w.length(len(text), maxBytes); err != nil {
		return err
	}
	w.text(text)
	return checkText(text)
}

func (text) unpack(r *reader, p unsafe.Pointer) *CodecError {
	data, err := r.blobToKeep()
	if err != nil {
		return err
	}
	*(*string)(p) = string(data)
	return checkText(*(*string)(p))
}

func (text) toJSON(w *writer, v reflect.Value) *CodecError {
	w.quoted(v.String())
	return checkText(v.String())
}

func (text) fromJSON(in input, v reflect.Value) *CodecError {
	text, ok := in.text()
	if !ok {
		return expected("a string")
	}
	v.SetString(text)
	return nil
}

type blob struct{}

func (blob) leastBits() int64 { return 8 }

func (blob) pack(w *writer, p unsafe.Pointer) *CodecError {
	return w.blob(*(*[]byte)(p))
}

func (blob) unpack(r *reader, p unsafe.Pointer) *CodecError {
	data, err := r.blobToKeep()
	if err == nil {
		*(*[]byte)(p) = append([]byte{}, data...)
	}
	return err
}

func (blob) toJSON(w *writer, v reflect.Value) *CodecError {
	w.quoted(base64.StdEncoding.EncodeToString(v.Bytes()))
	return nil
}

func (blob) fromJSON(in input, v reflect.Value) *CodecError {
	text, ok := in.text()
	data, err := base64.StdEncoding.DecodeString(text)
	if !ok || err != nil || strings.ContainsAny(text, "\r\n") {
		return expected("a string of base64")
	}
	v.SetBytes(data)
	return nil
}

type float struct {
	bits uint8
}

func (c float) leastBits() int64 { return int64(c.bits) }

func (c float) load(p unsafe.Pointer) float64 {
	if c.bits == 32 {
		return float64(*(*float32)(p))
	}
	return *(*float64)(p)
}

func (c float) pack(w *writer, p unsafe.Pointer) *CodecError {
	w.align()
	switch isNaN := math.IsNaN(c.load(p)); {
	case isNaN && c.bits == 32:
		w.bits(0x7fc00000, 32)
	case isNaN:
		w.bits(0x7ff8000000000000, 64)
	case c.bits == 32:
		w.bits(uint64(*(*uint32)(p)), 32)
	default:
		w.bits(*(*uint64)(p), 64)
	}
	return nil
}

func (c float) unpack(r *reader, p unsafe.Pointer) *CodecError {
	r.align()
	raw, err := r.bits(int(c.bits))
	if c.bits == 32 {
		*(*uint32)(p) = uint32(raw)
	} else {
		*(*uint64)(p) = raw
	}
	return err
}

func (c float) toJSON(w *writer, v reflect.Value) *CodecError {
	switch value := v.Float(); {
	case math.IsNaN(value):
		w.quoted("NaN")
	case math.IsInf(value, 1):
		w.quoted("Infinity")
	case math.IsInf(value, -1):
		w.quoted("-Infinity")
	case value == 0 && math.Signbit(value):
		w.text("-0.0") // some parsers read -0 as an integer
	default:
		if c.bits == 32 {
			value = shortest(value)
		}
		data, _ := json.Marshal(value) // a finite number cannot fail
		w.data = append(w.data, data...)
	}
	return nil
}

// From here on, a number rounds to infinity as a float32.
const float32Limit = 0x1p128 - 0x1p103

// shortest returns the float64 with the fewest digits that rounds to a float32's value.
func shortest(value float64) float64 {
	digits := 6 // what needs fewer comes out the same, unless it is subnormal
	if math.Abs(value) < 0x1p-126 {
		digits = 1
	}
	for ; ; digits++ {
		// More numbers round to a power of two from above than from below.
		for _, aim := range [...]float64{value, value * (1 + 0x1p-26)} {
			near, _ := strconv.ParseFloat(strconv.FormatFloat(aim, 'e', digits-1, 64), 64)
			if math.Abs(near) < float32Limit && float32(near) == float32(value) {
				return near
			}
		}
	}
}

func (c float) fromJSON(in input, v reflect.Value) *CodecError {
	spelling, ok := in.value.(json.Number)
	if word, _ := in.text(); word == "NaN" || word == "Infinity" || word == "-Infinity" {
		spelling = json.Number(word)
	} else if !ok {
		return expected("a number")
	}
	value, err := strconv.ParseFloat(string(spelling), 64)
	if err != nil || ok && c.bits == 32 && math.Abs(value) >= float32Limit {
		return fail("range", "a number is too large for %v", v.Type())
	}
	v.SetFloat(value)
	return nil
}

type anything struct{}

func (anything) leastBits() int64 { return 0 }

func (anything) pack(*writer, unsafe.Pointer) *CodecError {
	return fail("invalid", "any has no binary form")
}

func (c anything) unpack(_ *reader, p unsafe.Pointer) *CodecError {
	return c.pack(nil, p)
}

func (anything) toJSON(w *writer, v reflect.Value) *CodecError {
	data, err := json.Marshal(v.Interface())
	if err != nil {
		return fail("invalid", "%v", err)
	}
	w.data = append(w.data, data...)
	return nil
}

func (anything) fromJSON(in input, v reflect.Value) *CodecError {
	isFinite := true
	if value := withFloats(in.value, &isFinite); value != nil {
		v.Set(reflect.ValueOf(value))
	}
	if !isFinite {
		return fail("range", "a number is too large for float64")
	}
	return nil
}

// withFloats turns each json.Number into a float64, except for an integer that would then be written as another.
func withFloats(value any, isFinite *bool) any {
	switch value := value.(type) {
	case []any:
		for i, item := range value {
			value[i] = withFloats(item, isFinite)
		}
	case map[string]any:
		for key, item := range value {
			value[key] = withFloats(item, isFinite)
		}
	case json.Number:
		float, err := value.Float64()
		if math.Abs(float) > maxSafe && decimal.MatchString(value.String()) &&
			strconv.FormatFloat(float, 'f', -1, 64) != value.String() {
			return value
		}
		*isFinite = *isFinite && err == nil
		return float
	}
	return value
}

type optionalAnything struct {
	anything
}

func (optionalAnything) absent(p unsafe.Pointer) bool { return *(*any)(p) == nil }

// nothing is a void, what a variant without a type carries, and what a set has beside each key.
type nothing struct{}

func (nothing) leastBits() int64                           { return 0 }
func (nothing) packed() bool                               { return true }
func (nothing) pack(*writer, unsafe.Pointer) *CodecError   { return nil }
func (nothing) unpack(*reader, unsafe.Pointer) *CodecError { return nil }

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
