// Answers the requests that ../languages.mjs describes.
#include <ctime>
#include <iostream>
#include <sstream>

#include "frames.pb.h"
#include "gen/opened.h"
#include "gen/plain.h"

template <typename Frame>
struct Next {
    using Bytes = std::vector<unsigned char>;
    static Bytes encode(const Frame& frame) { return frame.to_bytes(); }
    static Frame decode(const Bytes& bytes) { return Frame::from_bytes(bytes); }
};

struct Protobuf {
    using Bytes = std::string;
    static Bytes encode(const peer::Frame& frame) { return frame.SerializeAsString(); }
    static peer::Frame decode(const Bytes& bytes) {
        peer::Frame frame;
        if (!frame.ParseFromString(bytes)) std::abort();
        return frame;
    }
};

template <typename Codec>
void answer(long passes, std::istream& messages) {
    std::vector<decltype(Codec::decode({}))> frames;
    for (std::string hex; messages >> hex;) {
        typename Codec::Bytes bytes;
        for (std::size_t at = 0; at < hex.size(); at += 2) bytes.push_back(std::stoi(hex.substr(at, 2), nullptr, 16));
        frames.push_back(Codec::decode(bytes));
    }
    std::size_t written = 0;
    const std::clock_t start = std::clock();
    for (long pass = 0; pass < passes; ++pass) {
        for (const auto& frame : frames) {
            const auto bytes = Codec::encode(frame);
            const auto again = Codec::decode(bytes);
            // The compiler must take the value to be used.
            asm volatile("" : : "r"(&again) : "memory");
            written += bytes.size();
        }
    }
    std::cout << (std::clock() - start) * (1'000'000'000 / CLOCKS_PER_SEC) << ' ' << written << std::endl;
}

int main() {
    for (std::string line; getline(std::cin, line);) {
        std::istringstream words(line);
        std::string codec;
        long passes = 0;
        words >> codec >> passes;
        if (codec == "plain") answer<Next<plain::Frame>>(passes, words);
        else if (codec == "open") answer<Next<opened::Frame>>(passes, words);
        else answer<Protobuf>(passes, words);
    }
}
