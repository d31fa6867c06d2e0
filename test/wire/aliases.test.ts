// The language's type does not tell `Page<uint3>` from `Page<uint8>`, so an alias needs entry points of its own.
import { join } from "node:path";
import { next, workspace, writeFiles } from "../support/workspace";
import { generate, outputOf, testWith } from "../targets/support";
import { lint, serdeFlags } from "../targets/toolchains/rust";

const files = {
  "p.next": `package p;
    struct Page<T> { vector<T> items; }
    type Small = Page<uint3>;
    type Blobs = Page<bytes>;
    type Words = Page<string>;
    struct BlobsCodec;
    struct CodecOfBlobs;`,
};
const PRINTED = '0211 {"items":["AQ=="]}\n';
const generated = (lang: string) => generate(lang, { name: "aliases", files }, ["-M", `${lang}.codec=binary,json`]);

testWith(["go"], "go has a codec for each, under a name that is free", () => {
  const { home } = generated("go");
  const program = `package main
    import ("fmt"; "example.com/check/case/gen/nextwire"; "example.com/check/case/gen/p")
    func main() {
      data, _ := nextwire.Marshal(p.CodecOfSmall(), p.Small{Items: []uint8{1, 2}})
      text, _ := nextwire.MarshalJSON(p.CodecOfBlobs_(), p.Blobs{Items: [][]byte{{1}}})
      fmt.Printf("%x %s\\n", data, text)
    }`;
  writeFiles(home, { "main.go": program });
  expect(outputOf("go", ["run", "."], { cwd: home, env: { GOWORK: "off" } })).toBe(PRINTED);
});

testWith(["clippy-driver", "cargo"], "rust has entry points for each, which serde can use too", () => {
  const { home } = generated("rust");
  const program = `#[path = "gen/mod.rs"] pub mod model;
    use model::p::*;
    fn main() {
        let bytes = SmallCodec::to_bytes(&Small { items: vec![1, 2] }).unwrap();
        assert_eq!(SmallCodec::from_bytes(&bytes).unwrap().items, [1, 2]);
        let json = BlobsCodec_::serialize(&Blobs { items: vec![vec![1]] }, serde_json::value::Serializer).unwrap();
        assert_eq!(BlobsCodec_::deserialize(&json).unwrap().items, [[1]]);
        println!("{:02x}{:02x} {json}", bytes[0], bytes[1]);
    }`;
  writeFiles(home, { "main.rs": program });
  expect(lint(home, [...serdeFlags(), "main.rs"])).toBe("");
  expect(outputOf(join(home, "main"), [])).toBe(PRINTED);
});

test.each([
  ["go", "binary", []],
  ["go", "json", ["Small", "Blobs", "Words"]],
  ["rust", "binary", ["Small"]],
  ["rust", "json", ["Small", "Blobs"]],
  ["ts", "binary,json", []],
])("%s with %s warns where the language would also take a wrong way", (lang, codec, names) => {
  const flags = ["-O", `${lang}=gen`, "-M", `${lang}.codec=${codec}`, "p.next"];
  const { status, stderr } = next(flags, { cwd: workspace({ ...files, "go.mod": "module m" }) });
  expect([status, stderr.match(/(?<=warning.*`)(Small|Blobs|Words)(?=`)/g) ?? []]).toEqual([0, names]);
  for (const name of names) expect(stderr).toContain(lang === "go" ? `CodecOf${name}` : `${name}Codec`);
});
