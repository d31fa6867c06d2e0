// What only this runtime has; test/wire holds it to the formats.
import { delimiter } from "node:path";
import { generateFrom } from "../support/render";
import { next, workspace } from "../support/workspace";
import { evolvingEdges } from "./evolving-cases";
import { codecNamesCase, shadowingCase } from "./jvm-cases";
import { checkCases, fixedCases, outputOf, pathsIn, randomCases, testWith, tourCase } from "./support";
import { FLAGS, JACKSON } from "./toolchains/java";

const CODECS = ["-M", "java.codec=binary,json"];

checkCases(
  "java",
  [...fixedCases(), evolvingEdges, shadowingCase, codecNamesCase, ...randomCases("java", { codecs: true }, 2)],
  CODECS,
);
checkCases("java", [tourCase()], ["-M", "java.codec=binary"]);

const PROGRAM = `import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import java.util.*;
import shop.*;

public class Main {
  public record Own(Book book, List<Payment> payments, Map<Size, Integer> stock, Page<Book> page) {}

  static void refused(java.util.concurrent.Callable<?> work) throws Exception {
    try {
      System.out.println(work.call());
    } catch (JsonMappingException error) {
      System.out.println(error.getCause().getMessage().split(";")[0]);
    } catch (shop.nextwire.CodecError error) {
      System.out.println(error.getKind() + " " + error.getPath());
    }
  }

  /** How many texts the runtime's UTF-8 takes or spells otherwise than the JDK's. */
  static int disputes() {
    var string = shop.nextwire.Forms.string();
    var utf8 = java.nio.charset.StandardCharsets.UTF_8;
    int[] edges = {0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff};
    int disputes = 0;
    for (int choice = 0; choice < 1 << 16; choice++) {
      byte[] content = "a".repeat(choice % 11 + 4).getBytes(utf8);
      for (int at = 0; at < 4; at++) content[choice % 11 + at] = (byte) edges[choice >> 4 * at & 15];
      byte[] message = shop.nextwire.Forms.bytes().toBytes(content);
      String text = new String(content, utf8);
      try {
        if (!string.fromBytes(message).equals(text) || !Arrays.equals(string.toBytes(text), message)) disputes++;
      } catch (shop.nextwire.CodecError error) {
        if (Arrays.equals(text.getBytes(utf8), content)) disputes++;
      }
    }
    String longText = "a\\u00e9\\u6771\\ud83d\\ude00".repeat(9000);
    return disputes + (string.fromBytes(string.toBytes(longText)).equals(longText) ? 0 : 1);
  }

  public static void main(String[] args) throws Exception {
    var mapper = new ObjectMapper();
    var book = new Book(-1, "Emma");
    var own = new Own(book, List.of(new Payment.Cash()), Map.of(Size.LARGE, 2), new Page<>(List.of(book)));
    System.out.println(mapper.writeValueAsString(own));
    System.out.println(mapper.readValue(mapper.writeValueAsString(own), Own.class).equals(own));
    System.out.println(mapper.treeToValue(mapper.valueToTree(own), Own.class).equals(own));
    refused(() -> mapper.readValue("{\\"id\\": 1}", Book.class));
    refused(() -> mapper.readValue("{\\"items\\": [1]}", new TypeReference<Page<Long>>() {}));
    refused(() -> new Book(1, null).toBytes());
    System.out.println(post.Letter.fromBytes(book.toBytes()));
    System.out.println(disputes());
  }
}`;

testWith(["javac", "java"], "the types of two trees nest in a program's own, through a plain ObjectMapper", () => {
  const cwd = workspace({
    "shop.next": `enum Size { Small; Large; } struct Book { uint64 id; string title; }
      union Payment { cash; } struct Page<T> { vector<T> items; }`,
    "post.next": "struct Letter { int64 id; string text; }",
    "Main.java": PROGRAM,
  });
  for (const tree of ["shop", "post"])
    expect(next(["-O", `java=${tree}`, ...CODECS, `${tree}.next`], { cwd }).status).toBe(0);
  outputOf("javac", [...FLAGS, "-cp", JACKSON, "-d", "classes", ...pathsIn([cwd], ".java")], { cwd });
  const book = '{"id":"18446744073709551615","title":"Emma"}';
  expect(outputOf("java", ["-cp", `classes${delimiter}${JACKSON}`, "Main"], { cwd }).split("\n")).toEqual([
    `{"book":${book},"payments":[{"cash":{}}],"stock":{"Large":2},"page":{"items":[${book}]}}`,
    "true",
    "true",
    "title: the field is missing",
    "as a generic's argument, java.lang.Long does not tell how it is written",
    "INVALID title",
    "Letter[id=-1, text=Emma]",
    "0",
    "",
  ]);
});

test("the codecs refuse a mapping that they are not written for, if it is in use", () => {
  const options = { lang: "java", mapping: { codec: "binary", uint32: "int" } };
  expect(generateFrom({ "p.next": "struct A { int n; }" }, options).problems).toEqual([]);
  expect(generateFrom({ "p.next": "struct A { uint20 n; }" }, options).problems).toMatchObject([
    { code: "refused", message: expect.stringContaining("`uint20` as `int`") },
  ]);
});
