#ifndef NEXT_IDL_WIRE_JSON_TEXT
#define NEXT_IDL_WIRE_JSON_TEXT
// next:omit
#include "errors.h"
// next:end
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

// What JSON holds in strings, and the digits of a float32.
namespace next_idl::wire {
[[noreturn]] inline void expected(const char* what) {
    throw CodecError(Kind::invalid, std::string("expected ") + what);
}

inline constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

inline std::string to_base64(const void* data, std::size_t size) {
    const auto* bytes = static_cast<const unsigned char*>(data);
    std::string text;
    text.reserve((size + 2) / 3 * 4);
    for (std::size_t at = 0; at < size; at += 3) {
        std::uint32_t group = 0;
        for (std::size_t index = at; index < at + 3; ++index) group = group << 8 | (index < size ? bytes[index] : 0u);
        for (std::size_t digit = 0; digit < 4; ++digit)
            text += at + digit <= size ? base64_digits[group >> (18 - 6 * digit) & 63] : '=';
    }
    return text;
}

inline std::vector<unsigned char> from_base64(std::string_view text) {
    if (text.size() % 4 != 0) expected("a string of base64");
    for (int padding = 0; padding < 2 && !text.empty() && text.back() == '='; ++padding) text.remove_suffix(1);
    std::vector<unsigned char> bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    std::uint32_t group = 0, count = 0;
    for (const char letter : text) {
        const std::size_t digit = base64_digits.find(letter);
        if (digit == text.npos) expected("a string of base64");
        group = group << 6 | std::uint32_t(digit);
        if ((count += 6) >= 8) bytes.push_back(static_cast<unsigned char>(group >> (count -= 8)));
    }
    return bytes;
}

// Takes the parts of a text from its start. One that is not there is the error of `what`.
struct Scanner {
    std::string_view rest;
    const char* what;

    bool skips(char letter) {
        const bool is_next = !rest.empty() && rest[0] == letter;
        if (is_next) rest.remove_prefix(1);
        return is_next;
    }

    void need(bool holds) const {
        if (!holds) expected(what);
    }

    std::string_view digits() {
        const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789"));
        need(!run.empty());
        rest.remove_prefix(run.size());
        return run;
    }

    std::int64_t number(std::size_t size, std::int64_t min, std::int64_t max, char after = 0) {
        const std::string_view run = digits();
        need(run.size() == size);
        const auto value = std::int64_t(magnitude_of(run));
        need(value >= min && value <= max && (after == 0 || skips(after)));
        return value;
    }

    std::uint64_t nanoseconds() {
        if (!skips('.')) return 0;
        std::string run(digits());
        need(run.size() <= 9);
        run.resize(9, '0');
        return magnitude_of(run);
    }

    static std::uint64_t magnitude_of(std::string_view run) {
        std::uint64_t value = 0;
        for (const char digit : run) {
            if (value > (UINT64_MAX - std::uint64_t(digit - '0')) / 10) fail(Kind::range, "a number is over 64 bits");
            value = value * 10 + std::uint64_t(digit - '0');
        }
        return value;
    }
};

inline constexpr std::int64_t micros_a_day = 86'400'000'000;

// From 1970 to the first of a month, which may be the thirteenth. The year is not negative.
constexpr std::int64_t days_before(std::int64_t year, std::int64_t month) {
    // Counted from March, a leap day is the last of its year.
    const std::int64_t years = year + 400 - (month <= 2), months = (month + 9) % 12;
    return 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 - 865'565;
}

inline void check_year(std::int64_t micros) {
    if (micros < days_before(1, 1) * micros_a_day || micros >= days_before(10000, 1) * micros_a_day)
        fail(Kind::range, "JSON has only the years from 1 to 9999");
}

inline std::string time_text(std::int64_t micros) {
    check_year(micros);
    const std::int64_t day = micros / micros_a_day - (micros % micros_a_day < 0), within = micros - day * micros_a_day;
    std::int64_t year = 1971 + day * 400 / 146'097, month = 12;
    while (days_before(year, 1) > day) --year;
    while (days_before(year, month) > day) --month;
    const int second = int(within / 1'000'000), fraction = int(within % 1'000'000);
    char text[96];
    std::snprintf(text, sizeof text, "%04d-%02d-%02dT%02d:%02d:%02d.%06d", int(year), int(month),
                  int(day - days_before(year, month) + 1), second / 3600, second / 60 % 60, second % 60, fraction);
    return std::string(text, fraction == 0 ? 19 : fraction % 1000 == 0 ? 23 : 26) + 'Z';
}

inline std::int64_t parse_time(std::string_view text) {
    Scanner in{text, "a time such as \"2024-01-02T03:04:05Z\""};
    const std::int64_t year = in.number(4, 0, 9999, '-'), month = in.number(2, 1, 12, '-');
    const std::int64_t first = days_before(year, month);
    std::int64_t minutes = (first + in.number(2, 1, days_before(year, month + 1) - first, 'T') - 1) * 1440;
    minutes += in.number(2, 0, 23, ':') * 60;
    minutes += in.number(2, 0, 59, ':');
    std::int64_t micros = in.number(2, 0, 59) * 1'000'000;
    micros += std::int64_t(in.nanoseconds() / 1000);
    if (!in.skips('Z')) {
        const int sign = in.skips('-') ? -1 : 1;
        in.need(sign < 0 || in.skips('+'));
        minutes -= sign * in.number(2, 0, 23, ':') * 60;
        minutes -= sign * in.number(2, 0, 59);
    }
    in.need(in.rest.empty());
    micros += minutes * 60'000'000;
    check_year(micros);
    return micros;
}

inline std::string duration_text(std::uint64_t raw) {
    const std::uint64_t size = raw >> 63 ? 0 - raw : raw;
    std::string fraction = std::to_string(size % 1'000'000'000 + 1'000'000'000);
    fraction[0] = '.';
    fraction.resize(fraction.find_last_not_of(".0") + 1);
    return (raw >> 63 ? "-" : "") + std::to_string(size / 1'000'000'000) + fraction + 's';
}

inline std::uint64_t parse_duration(std::string_view text) {
    Scanner in{text, "a duration such as \"1.5s\""};
    const bool is_negative = in.skips('-');
    const std::string_view whole = in.digits();
    const std::uint64_t fraction = in.nanoseconds();
    in.need(in.rest == "s");
    const std::uint64_t seconds = Scanner::magnitude_of(whole), most = std::uint64_t(INT64_MAX) + is_negative;
    if (seconds > (most - fraction) / 1'000'000'000) fail(Kind::range, "a duration is over 64 bits of nanoseconds");
    const std::uint64_t size = seconds * 1'000'000'000 + fraction;
    return is_negative ? 0 - size : size;
}

// The double with the fewest digits that rounds to a finite float.
inline double shortest(float value) {
    // What needs fewer than six comes out the same, unless it is subnormal.
    for (int digits = std::fabs(value) < 0x1p-126F ? 1 : 6;; ++digits) {
        // More numbers round to a power of two from above than from below.
        for (const double aim : {double(value), double(value) * (1 + 0x1p-26)}) {
            char text[40];
            if (std::snprintf(text, sizeof text, "%.*e", digits - 1, aim) >= int(sizeof text)) return value;
            const double rounded = std::strtod(text, nullptr);
            if (std::fabs(rounded) < 0x1p128 - 0x1p103 && float(rounded) == value) return rounded;
        }
    }
}
} // namespace next_idl::wire
#endif
