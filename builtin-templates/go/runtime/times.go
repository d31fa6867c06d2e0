// next:omit

package nextwire

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unsafe"
)

// next:end

var (
	timeText     = regexp.MustCompile(`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)$`)
	durationText = regexp.MustCompile(`^(-?\d+)(?:\.(\d{1,9}))?s$`)
)

func timeIn(v reflect.Value) *time.Time {
	return v.Addr().Interface().(*time.Time)
}

type instant struct{}

func (instant) leastBits() int64 { return 64 }

func (instant) pack(w *writer, p unsafe.Pointer) *CodecError {
	t := (*time.Time)(p)
	micros := t.UnixMicro()
	if time.UnixMicro(micros).Unix() != t.Unix() {
		return fail("range", "%v is too far from 1970", t)
	}
	w.align()
	w.bits(uint64(micros), 64)
	return nil
}

func (instant) unpack(r *reader, p unsafe.Pointer) *CodecError {
	r.align()
	micros, err := r.bits(64)
	*(*time.Time)(p) = time.UnixMicro(int64(micros)).UTC()
	return err
}

func checkYear(utc time.Time) *CodecError {
	if year := utc.Year(); year < 1 || year > 9999 {
		return fail("range", "JSON has no year %d", year)
	}
	return nil
}

func (instant) toJSON(w *writer, v reflect.Value) *CodecError {
	utc, layout := timeIn(v).UTC(), "2006-01-02T15:04:05"
	if micros := utc.Nanosecond() / 1000; micros%1000 != 0 {
		layout += ".000000"
	} else if micros != 0 {
		layout += ".000"
	}
	w.quoted(utc.Format(layout) + "Z")
	return checkYear(utc)
}

func (instant) fromJSON(in input, v reflect.Value) *CodecError {
	text, _ := in.text()
	parsed, err := time.Parse(time.RFC3339Nano, text)
	if err != nil || !timeText.MatchString(text) {
		return expected(`a time such as "2024-01-02T03:04:05Z"`)
	}
	*timeIn(v) = parsed.UTC()
	return checkYear(parsed.UTC())
}

type duration struct {
	*integer
}

func (duration) toJSON(w *writer, v reflect.Value) *CodecError {
	sign, nanos := "", uint64(v.Int())
	if v.Int() < 0 {
		sign, nanos = "-", -nanos
	}
	seconds := strings.TrimRight(fmt.Sprintf("%d.%09d", nanos/1e9, nanos%1e9), "0")
	w.quoted(sign + strings.TrimSuffix(seconds, ".") + "s")
	return nil
}

func (duration) fromJSON(in input, v reflect.Value) *CodecError {
	text, _ := in.text()
	parts := durationText.FindStringSubmatch(text)
	if parts == nil {
		return expected(`a duration such as "1.5s"`)
	}
	nanos, err := strconv.ParseInt(parts[1]+(parts[2] + "000000000")[:9], 10, 64)
	if err != nil {
		return fail("range", "a duration is longer than 64 bits of nanoseconds")
	}
	v.SetInt(nanos)
	return nil
}
