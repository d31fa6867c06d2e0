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
	"encoding/json"
	"fmt"
	"io"
	"math"
	"reflect"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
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

{{render "runtime:unions"}}
