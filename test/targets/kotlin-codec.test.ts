// What only this runtime has; test/wire holds it to the formats.
import { delimiter } from "node:path";
import { fixture, next, workspace } from "../support/workspace";
import { codecNamesCase } from "./jvm-cases";
import { KOTLIN_STDLIB, outputOf, testWith } from "./support";
import { JSON_FLAGS, SERIALIZATION, SERIALIZATION_PLUGIN } from "./toolchains/kotlin";

const PROGRAM = `import kotlinx.serialization.*
import kotlinx.serialization.json.Json
import shop.*

@Serializable
data class Own(val book: Book, val payments: List<Payment>, val stock: Map<Size, Int>, val ids: Page<Long>, val extras: Extras)

fun refused(work: () -> Any) = println(runCatching(work).exceptionOrNull().let { "\${it is SerializationException} \${it?.message}" }.substringBefore(";"))

fun main() {
    val book = Book(ULong.MAX_VALUE, "Emma")
    val own = Own(book, listOf(Payment.Cash), mapOf(Size.LARGE to 2), Page(listOf(7L)), Extras.GIFT)
    println(Json.encodeToString(own))
    println(Json.decodeFromString<Own>(Json.encodeToString(own)) == own)
    println(Json.encodeToString(Book.serializer(), book))
    refused { Json.decodeFromString<Book>("""{"id": 1}""") }
    refused { Json.encodeToString(Page(listOf(listOf(1L)))) }
    println(post.Letter.fromBytes(book.toBytes()))
}`;

// The compiler is slow, so this one run also meets the hardest names, and a tree with only the binary codec.
testWith(["kotlinc", "java"], "the types of two trees nest in a program's own, beside the compiler's plugin", () => {
  const cwd = workspace({
    "shop.next": `enum Size { Small; Large; } @flags enum Extras { Gift = 2; } struct Book { uint64 id; string title; }
      union Payment { cash; } struct Page<T> { vector<T> items; }`,
    "post.next": "struct Letter { int64 id; string text; }",
    "main.kt": PROGRAM,
    ...codecNamesCase.files,
  });
  const hard = [...Object.keys(codecNamesCase.files!), fixture("programs/evolving-edges.next")];
  for (const args of [
    ["-O", "kotlin=shop", "-M", "kotlin.codec=binary,json", "shop.next", ...hard],
    ["-O", "kotlin=post", "-M", "kotlin.codec=binary", "post.next"],
  ])
    expect(next(args, { cwd }).status).toBe(0);
  const sources = ["main.kt", "shop", "post"];
  outputOf("kotlinc", [...JSON_FLAGS, `-Xplugin=${SERIALIZATION_PLUGIN}`, "-d", "classes", ...sources], { cwd });
  const classPath = ["classes", KOTLIN_STDLIB, ...SERIALIZATION].join(delimiter);
  const book = '{"id":"18446744073709551615","title":"Emma"}';
  expect(outputOf("java", ["-cp", classPath, "MainKt"], { cwd }).split("\n")).toEqual([
    `{"book":${book},"payments":[{"cash":{}}],"stock":{"Large":2},"ids":{"items":["7"]},"extras":2}`,
    "true",
    book,
    "true title: the field is missing",
    "true as a generic's argument, kotlin.collections.ArrayList does not tell how it is written",
    "Letter(id=-1, text=Emma)",
    "",
  ]);
});
