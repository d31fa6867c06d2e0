// The old program. It reads a book from its input, or takes the one that it has, and lends a copy.
#include <iostream>
#include <iterator>

#include "gen/cpp/library.h"

static library::Loan lend(library::Book book) {
    const std::size_t unknown = book.unknown_fields ? book.unknown_fields->size() : 0;
    std::cerr << "C++, v1: \"" << book.title << "\" has " << unknown << " fields that I do not know\n";
    if (book.copies == 0) return {std::string("no copy is left")};
    --book.copies;
    return {book};
}

int main() {
    const std::vector<unsigned char> input(std::istreambuf_iterator<char>(std::cin), {});
    try {
        const library::Book book = input.empty() ? library::Book{"Emma", 3, "A4", {}} : library::Book::from_bytes(input);
        for (const unsigned char byte : lend(book).to_bytes()) std::cout << byte;
    } catch (const next_idl::CodecError& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
