#ifndef NEXT_IDL_WIRE_BINARY_LISTS
#define NEXT_IDL_WIRE_BINARY_LISTS
// next:omit
#include "binary-values.h"
// next:end

namespace next_idl::wire {
// How many of a list's elements go in one word, if they are numbers that lie side by side; otherwise 0.
template <typename F, typename = void> inline constexpr unsigned in_a_word = 0;
template <typename F>
inline constexpr unsigned in_a_word<F, std::enable_if_t<F::coding != Coding::leb>> =
    F::coding == Coding::bits || is_whole(F::width) ? 64 / F::width : 0;

template <typename F, typename T>
void pack_words(Writer& out, const T& list, std::size_t& index) {
    if (F::coding == Coding::aligned) out.align();
    std::uint64_t word = 0;
    unsigned used = 0;
    for (const auto& element : list) {
        word |= written(out, element, F{}) << used;
        if ((used += F::width) == in_a_word<F> * F::width) out.bits(std::exchange(word, 0), std::exchange(used, 0));
        ++index;
    }
    if (used > 0) out.bits(word, used);
}

// The input is known to hold them all, and the list's count has aligned it.
template <typename F, typename T>
void unpack_words(Reader& in, T& list) {
    const std::size_t count = list.size();
    std::size_t index = 0;
    try {
        for (auto at = list.begin(); index < count;) {
            const std::size_t end = std::min(count, index + in_a_word<F>);
            std::uint64_t word = in.bits(unsigned(end - index) * F::width);
            for (; index < end; ++index, ++at, word >>= F::width % 64) {
                auto&& element = *at;
                store(wrapped(word, F::is_signed, F::width), element, F{});
            }
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
}

template <typename F, typename T>
void pack_elements(Writer& out, const T& list) {
    const std::uint64_t hollow = out.hollow;
    std::size_t index = 0;
    try {
        if constexpr (in_a_word<F> > 0) {
            pack_words<F>(out, list, index);
        } else {
            for (const auto& element : list) {
                pack(out, element, F{});
                if (F::least == 0) break;
                ++index;
            }
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
    if (F::least == 0) out.repeat_hollow(hollow, std::size(list));
}

// Reads the elements from `index` on that the list already has.
template <typename F, typename T>
void unpack_elements(Reader& in, T& list, std::size_t index) {
    try {
        for (auto at = std::next(std::begin(list), std::ptrdiff_t(index)), end = std::end(list); at != end; ++at) {
            auto&& element = *at;
            unpack(in, element, F{});
            if (F::least == 0) break;
            ++index;
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
}

template <typename T, typename F, std::size_t Size>
void pack(Writer& out, const T& list, Array<F, Size>) {
    if (std::size(list) != Size) fail(Kind::invalid, "expected an array of ", Size);
    pack_elements<F>(out, list);
}

template <typename T, typename F, std::size_t Size>
void unpack(Reader& in, T& list, Array<F, Size>) {
    const std::uint64_t hollow = in.hollow;
    size_array(in, list, Size, 0);
    unpack_elements<F>(in, list, 0);
    if (F::least == 0) in.repeat_hollow(hollow, Size);
}

template <typename T, typename F>
void pack(Writer& out, const T& list, Vector<F>) {
    check_limit(list.size(), max_elements);
    out.leb(list.size());
    pack_elements<F>(out, list);
}

template <typename T, typename F>
void unpack(Reader& in, T& list, Vector<F>) {
    constexpr std::size_t element_size = sizeof(typename T::value_type);
    const std::size_t count = in.count(max_elements, F::least);
    in.spend(std::uint64_t(count) * element_size);
    list.clear();
    if constexpr (in_a_word<F> > 0) {
        list.resize(count);
        unpack_words<F>(in, list);
    } else if constexpr (F::least == 0) {
        const std::uint64_t hollow = in.hollow;
        list.resize(count > 0);
        unpack_elements<F>(in, list, 0);
        in.repeat_hollow(hollow, count);
        list.resize(count);
    } else {
        // Lists inside each other may all claim the same input, so a long one is not allocated at once.
        for (std::size_t done = 0; done < count; done = list.size()) {
            list.resize(std::min(count, 4 * done + 65536 / element_size + 1));
            unpack_elements<F>(in, list, done);
        }
    }
}

// A set is a map whose values are `Void`.
template <typename K, typename F, typename T>
void pack_entries(Writer& out, const T& entries) {
    check_limit(entries.size(), max_elements);
    out.leb(entries.size());
    std::size_t index = 0;
    try {
        for (const Entry& entry : ascending<K>(entries)) {
            pack(out, key_in<T>(held_in<T>(entry)), K{});
            if constexpr (!std::is_same_v<F, Void>) pack(out, held_in<T>(entry).second, F{});
            ++index;
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
}

template <typename K, typename F, typename T>
void unpack_entries(Reader& in, T& entries) {
    const std::size_t count = in.count(max_elements, capped(K::least + F::least));
    in.spend(count * entry_size<T>);
    entries.clear();
    std::size_t index = 0;
    try {
        for (; index < count; ++index) {
            typename T::key_type key{};
            unpack(in, key, K{});
            if constexpr (std::is_same_v<F, Void>) add_key(entries, key);
            else unpack(in, add_entry(entries, key), F{});
        }
    } catch (CodecError& error) {
        rethrow_at(error, index);
    }
}

template <typename T, typename K>
void pack(Writer& out, const T& set, Set<K>) {
    pack_entries<K, Void>(out, set);
}

template <typename T, typename K>
void unpack(Reader& in, T& set, Set<K>) {
    unpack_entries<K, Void>(in, set);
}

template <typename T, typename K, typename F>
void pack(Writer& out, const T& map, Map<K, F>) {
    pack_entries<K, F>(out, map);
}

template <typename T, typename K, typename F>
void unpack(Reader& in, T& map, Map<K, F>) {
    unpack_entries<K, F>(in, map);
}
} // namespace next_idl::wire
#endif
