// Answers the requests that ../languages.mjs describes.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"strconv"
	"strings"
	"syscall"

	"example.com/bench/gen/opened"
	"example.com/bench/gen/plain"
	"example.com/bench/peer"
	"google.golang.org/protobuf/proto"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// cpuTime includes that of the collector's threads.
func cpuTime() int64 {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return usage.Utime.Nano() + usage.Stime.Nano()
}

var kept any

func answer[T any](passes int, messages []string, encode func(*T) ([]byte, error), decode func(*T, []byte) error) {
	frames := make([]T, len(messages))
	for i, message := range messages {
		data, err := hex.DecodeString(message)
		check(err)
		check(decode(&frames[i], data))
	}
	written, start := 0, cpuTime()
	for pass := 0; pass < passes; pass++ {
		for i := range frames {
			data, err := encode(&frames[i])
			check(err)
			again := new(T)
			check(decode(again, data))
			kept = again
			written += len(data)
		}
	}
	fmt.Println(cpuTime()-start, written)
}

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Buffer(nil, 1<<24)
	for in.Scan() {
		words := strings.Fields(in.Text())
		passes, err := strconv.Atoi(words[1])
		check(err)
		switch words[0] {
		case "plain":
			answer(passes, words[2:], (*plain.Frame).MarshalBinary, (*plain.Frame).UnmarshalBinary)
		case "open":
			answer(passes, words[2:], (*opened.Frame).MarshalBinary, (*opened.Frame).UnmarshalBinary)
		default:
			answer(passes, words[2:],
				func(frame *peer.Frame) ([]byte, error) { return proto.Marshal(frame) },
				func(frame *peer.Frame, data []byte) error { return proto.Unmarshal(data, frame) })
		}
	}
}
