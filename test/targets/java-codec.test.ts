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
