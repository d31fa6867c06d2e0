{{#define "meta/this"}}project{{/define}}
{{#define "meta/always"}}true{{/define}}
{{#define "meta/holds"}}none{{/define}}
{{#define "meta/skip"}}{{not (hasCodec "binary json")}}{{/define}}
{{#define "meta/path"}}nextwire/nextwire{{@map.ext}}{{/define}}
{{head}}

// Package nextwire is what the codecs of the packages beside it share.
package nextwire

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf8"
	"unsafe"
)

{{render "runtime:codec"}}

{{embed "next/go/runtime/methods.go"}}

{{render "runtime:bits"}}

{{render "runtime:integers"}}

{{render "runtime:scalars"}}

{{render "runtime:times"}}

{{render "runtime:enums"}}

{{render "runtime:lists"}}

{{render "runtime:maps"}}

{{render "runtime:structs"}}

{{embed "next/go/runtime/open.go"}}

{{render "runtime:unions"}}

{{embed "next/go/runtime/bounds.go"}}

{{embed "next/go/runtime/streams.go"}}
