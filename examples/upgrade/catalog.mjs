// The new program. It sends books to the old one, and reads what comes back.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Book, decodeLoan, encodeBook, loanToJson } from "./gen/js/library.js";

function askDesk(input) {
  const loan = decodeLoan(execFileSync(fileURLToPath(new URL("gen/desk", import.meta.url)), { input }));
  console.log(`JavaScript, v2: ${loanToJson(loan)}\n`);
  return loan;
}

console.log("A new book keeps its new fields while the old program edits it.");
const book = new Book("Nils Holgersson", 1);
book.language = "sv";
book.authors = ["Selma Lagerlöf"];
const { outcome } = askDesk(encodeBook(book));

console.log("The other side of a result.");
askDesk(encodeBook(outcome.value));

console.log("An old book gets the default language, and its shelf is kept as unknown.");
askDesk("");
