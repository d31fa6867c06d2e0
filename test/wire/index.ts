// Holds the generated codecs to docs/wire.md. `npx jest -i test/wire/conformance -t '^go '` runs one language, and
// NEXT_WIRE_SCHEMAS=40 takes more random schemas.
//
// A language plugs in with drivers/<lang>.ts, which exports a `driver`; drivers/<lang>-<anything>.ts is one more for
// it, say with another compiler. The harness generates one package, `probe` (and the random packages that it
// imports), with the codecs on. The driver writes and builds one program for it. Type names in `probe` are plain, so
// no language changes them.
//
// The program answers each line of its standard input with one line. Lines are UTF-8, end only at \n, may be a
// megabyte long, and have three cells with tabs between them. Bytes are in lowercase hexadecimal.
//
//   recode  TYPE  bytes      ->  ok  bytes       reads and writes binary
//   hash    -     -          ->  ok  bytes       the package's SchemaHash
//   hello   -     version    ->  ok  bytes       encodeHandshake
//   check   -     bytes      ->  ok  version     checkHandshake
//   refuse  NAME  codec      ->  ok  anything    builds that one of REFUSALS in code, and writes it as `binary` or `json`
//   stream  TYPE  steps      ->  ok  results     see support/streams.ts
//
// With JSON:
//
//   encode  TYPE  json       ->  ok  bytes       reads JSON, writes binary
//   decode  TYPE  bytes      ->  ok  json        reads binary, writes JSON
//   rejson  TYPE  json       ->  ok  json        reads and writes JSON; all that a type without `binary` is asked
//
// Without JSON:
//
//   show    TYPE  bytes      ->  ok  words       reads binary, and prints the fields; see support/shown.ts
//
// `recode` and `encode` may have a space and a budget after them.
//
// A CodecError is answered with `error`, its kind and its path (with any line break as a space). Anything else that
// is thrown must end the program.
export { REFUSALS } from "./support/refusals";
export type { Driver, Probe, Program } from "./support/program";
