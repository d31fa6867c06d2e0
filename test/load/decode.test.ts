import { truncateSync } from "node:fs";
import { join } from "node:path";
import { Diagnostics } from "../../src/diagnostics";
import { decodeSource, FILE_SIZE_LIMIT, readSource } from "../../src/load";
import { workspace } from "../support/workspace";

function outcome(read) {
  const diagnostics = new Diagnostics();
  const text = read(diagnostics.report)?.text;
  return { text, errors: diagnostics.list.map(({ code, span, message }) => `${span ?? "-"} ${code}: ${message}`) };
}

const decode = (content) => outcome((report) => decodeSource("a.next", content, report));
const little = (text) => Buffer.from(text, "utf16le");

describe.each(["const A = 1;\n// é 😀 \ufffd\n", "名前\n// a\n", "a"])("%j", (text) => {
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", little(text)],
    ["UTF-16BE", little(text).swap16()],
    ["UTF-16LE with a mark", little(`\ufeff${text}`)],
    ["UTF-16BE with a mark", little(`\ufeff${text}`).swap16()],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["a string with a mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ])("in %s", (_, content) => expect(decode(content)).toEqual({ text, errors: [] }));
});

test("one zero byte does not make a file UTF-16", () => {
  expect(decode(Buffer.from('const A = "a\0b";')).text).toBe('const A = "a\0b";');
});

test.each([
  [Buffer.from("a\r\n// caf\xe9\r\n", "latin1"), /^a.next:2:7 bad-encoding: the byte 0xE9/],
  [Buffer.concat([Buffer.from("\ufffd\n"), Buffer.from([0xef, 0xbf, 0x41])]), /^a.next:2:1 .* 0xEF/],
  [Buffer.from([0x61, 0xef, 0xbf]), /^a.next:1:2 .* 0xEF/],
  [little("\ufeffa\n\ud800"), /^a.next:2:1 bad-encoding/],
  [little("\ufeffab").subarray(0, 5), /^a.next:1:2 bad-encoding/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
])("what is not Unicode is an error at its place (%#)", (content, error) => {
  expect(decode(content)).toEqual({ text: undefined, errors: [expect.stringMatching(error)] });
});

test("16 MiB is the limit", () => {
  expect(decode(Buffer.alloc(FILE_SIZE_LIMIT, " ")).errors).toEqual([]);
  expect(decode(Buffer.alloc(FILE_SIZE_LIMIT + 1, " ")).errors).toEqual([expect.stringContaining("16 MiB")]);
});

test("a file that cannot be read says why", () => {
  const cwd = workspace({ "sub/big.tpl": "" });
  truncateSync(join(cwd, "sub/big.tpl"), FILE_SIZE_LIMIT + 1);
  const errorsOf = (path) => outcome((report) => readSource(path, cwd, report)).errors;
  expect(["sub", "none", "sub/big.tpl"].flatMap(errorsOf)).toEqual([
    "- cannot-read: cannot read `sub`: it is a folder",
    "- cannot-read: cannot read `none`: there is no such file",
    "- file-too-large: `sub/big.tpl` is larger than the limit of 16 MiB",
  ]);
});
