{{#define "go/runtime:scalars"}}
// The codecs of the types that have only one form.
var (
	Bool     Codec[bool]          = boolean{}
	String   Codec[string]        = text{}
	Bytes    Codec[[]byte]        = blob{}
	Float32  Codec[float32]       = float[float32]{32}
	Float64  Codec[float64]       = float[float64]{64}
	Time     Codec[time.Time]     = instant{}
	Duration Codec[time.Duration] = duration{integer[time.Duration]{bits: 64, signed: true, layout: aligned}}
	// Any has only a JSON form, and reads as encoding/json does.
	Any Codec[any] = anything{}
	// OptionalAny is absent when it is nil.
	OptionalAny Codec[any] = optionalAnything{}
)

type boolean struct{}

func (boolean) LeastBits() int64    { return 1 }
func (boolean) packed() bool        { return true }
func (boolean) less(a, b bool) bool { return !a && b }

func (boolean) pack(w *writer, v *bool) *CodecError {
	w.bit(*v)
	return nil
}

func (boolean) unpack(r *reader, v *bool) *CodecError {
	bit, err := r.bits(1)
	*v = bit == 1
	return err
}

func (boolean) toJSON(w *writer, v *bool) *CodecError {
	w.text(strconv.FormatBool(*v))
	return nil
}

func (boolean) fromJSON(in input, v *bool) *CodecError {
	switch in.value {
	case true, objectKey("true"):
		*v = true
	case false, objectKey("false"):
		*v = false
	default:
		return expected("true or false")
	}
	return nil
}

type text struct{}

func (text) LeastBits() int64      { return 8 }
func (text) less(a, b string) bool { return a < b }

func checkText(text string) *CodecError {
	if !utf8.ValidString(text) {
		return fail("invalid", "a string is not UTF-8")
	}
	return nil
}

func (text) pack(w *writer, v *string) *CodecError {
	if err := w.length(len(*v), maxBytes); err != nil {
		return err
	}
	w.text(*v)
	return checkText(*v)
}

func (text) unpack(r *reader, v *string) *CodecError {
	data, err := r.blob()
	if err != nil {
		return err
	}
	*v = string(data)
	return checkText(*v)
}

func (text) toJSON(w *writer, v *string) *CodecError {
	w.quoted(*v)
	return checkText(*v)
}

func (text) fromJSON(in input, v *string) *CodecError {
	var ok bool
	if *v, ok = in.text(); !ok {
		return expected("a string")
	}
	return nil
}

type blob struct{}

func (blob) LeastBits() int64 { return 8 }

func (blob) pack(w *writer, v *[]byte) *CodecError {
	return w.blob(*v)
}

func (blob) unpack(r *reader, v *[]byte) *CodecError {
	data, err := r.blob()
	*v = append([]byte{}, data...)
	return err
}

func (blob) toJSON(w *writer, v *[]byte) *CodecError {
	w.quoted(base64.StdEncoding.EncodeToString(*v))
	return nil
}

func (blob) fromJSON(in input, v *[]byte) *CodecError {
	text, ok := in.text()
	data, err := base64.StdEncoding.DecodeString(text)
	if !ok || err != nil || strings.ContainsAny(text, "\r\n") {
		return expected("a string of base64")
	}
	*v = data
	return nil
}

type float[T float32 | float64] struct {
	bits uint8
}

func (c float[T]) LeastBits() int64 { return int64(c.bits) }

func (c float[T]) pack(w *writer, v *T) *CodecError {
	w.align()
	switch isNaN := math.IsNaN(float64(*v)); {
	case isNaN && c.bits == 32:
		w.bits(0x7fc00000, 32)
	case isNaN:
		w.bits(0x7ff8000000000000, 64)
	case c.bits == 32:
		w.bits(uint64(math.Float32bits(float32(*v))), 32)
	default:
		w.bits(math.Float64bits(float64(*v)), 64)
	}
	return nil
}

func (c float[T]) unpack(r *reader, v *T) *CodecError {
	r.align()
	raw, err := r.bits(int(c.bits))
	if c.bits == 32 {
		*v = T(math.Float32frombits(uint32(raw)))
	} else {
		*v = T(math.Float64frombits(raw))
	}
	return err
}

func (c float[T]) toJSON(w *writer, v *T) *CodecError {
	switch value := float64(*v); {
	case math.IsNaN(value):
		w.quoted("NaN")
	case math.IsInf(value, 1):
		w.quoted("Infinity")
	case math.IsInf(value, -1):
		w.quoted("-Infinity")
	case value == 0 && math.Signbit(value):
		w.text("-0.0") // some parsers read -0 as an integer
	default:
		data, _ := json.Marshal(*v) // a finite number cannot fail
		w.data = append(w.data, data...)
	}
	return nil
}

func (c float[T]) fromJSON(in input, v *T) *CodecError {
	spelling, ok := in.value.(json.Number)
	if word, _ := in.text(); word == "NaN" || word == "Infinity" || word == "-Infinity" {
		spelling = json.Number(word)
	} else if !ok {
		return expected("a number")
	}
	value, err := strconv.ParseFloat(string(spelling), int(c.bits))
	if err != nil {
		return fail("range", "a number is too large for %T", *v)
	}
	*v = T(value)
	return nil
}

type anything struct{}

func (anything) LeastBits() int64 { return 0 }

func (anything) pack(*writer, *any) *CodecError {
	return fail("invalid", "any has no binary form")
}

func (c anything) unpack(*reader, *any) *CodecError {
	return c.pack(nil, nil)
}

func (anything) toJSON(w *writer, v *any) *CodecError {
	data, err := json.Marshal(*v)
	if err != nil {
		return fail("invalid", "%v", err)
	}
	w.data = append(w.data, data...)
	return nil
}

// fromJSON goes through text again, to turn each json.Number into a float64.
func (anything) fromJSON(in input, v *any) *CodecError {
	data, err := json.Marshal(in.value)
	if err == nil {
		err = json.Unmarshal(data, v)
	}
	if err != nil {
		return fail("range", "%v", err)
	}
	return nil
}

type optionalAnything struct {
	anything
}

func (optionalAnything) absent(v *any) bool { return *v == nil }
{{/define}}
