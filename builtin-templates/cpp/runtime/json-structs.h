#ifndef NEXT_IDL_WIRE_JSON_STRUCTS
#define NEXT_IDL_WIRE_JSON_STRUCTS
// next:omit
#include "json-lists.h"
// next:end

namespace next_idl::wire {
inline constexpr const char* unknown_name = "$unknown";

class JsonPass {
public:
    explicit JsonPass(JsonUsage& usage) : usage_(usage) {}

    void rename(std::string_view json_name) { renamed_ = json_name; }

    // Goes on with the error that is being handled.
    [[noreturn]] void rethrow(CodecError& error) const {
        if (current_.data()) error.prepend(current_);
        throw;
    }

protected:
    std::string_view take_name(const char* name) { return renamed_.data() ? std::exchange(renamed_, {}) : name; }

    // The fields of a tuple are named f1, f2 and so on.
    std::size_t take_place(const char* name) {
        const std::size_t place = std::size_t(Scanner::magnitude_of(name + 1)) - 1;
        current_ = brackets_ = '[' + std::to_string(place) + ']';
        return place;
    }

    JsonUsage& usage_;
    std::string_view renamed_, current_;
    std::string brackets_;
};

class JsonFieldWriter : public JsonPass {
public:
    JsonFieldWriter(JsonUsage& usage, Json& json, Shape shape) : JsonPass(usage), json_(json) {
        json = shape == Shape::tuple ? Json::array() : Json::object();
        usage.enter();
    }

    template <typename T, typename F, typename Default>
    void field(const T& value, F form, std::uint32_t, const char* name, Default) {
        bool is_there = true;
        if constexpr (is_optional<F>) is_there = bool(value);
        if (Json* slot = slot_of(name, is_there)) emit(usage_, *slot, value, form);
    }

    template <typename T>
    void unknown(const T& kept) {
        if (!kept) return;
        current_ = unknown_name;
        for (const Entry& entry : ascending<Uint<32>>(*kept)) {
            const auto& [number, payload] = held_in<typename T::value_type>(entry);
            Json& slot = json_[unknown_name].emplace_back();
            emit(usage_, slot["number"], number, Uint<29>{});
            emit(usage_, slot["data"], payload, Bytes{});
        }
    }

private:
    Json* slot_of(const char* name, bool is_there) {
        if (json_.is_array()) return &json_[take_place(name)];
        current_ = take_name(name);
        return is_there ? &json_[std::string(current_)] : nullptr;
    }

    Json& json_;
};

inline const Json* member_named(const Json& object, std::string_view name) {
    const auto found = object.find(std::string(name));
    return found == object.end() ? nullptr : &*found;
}

inline const Json& needed(const Json& object, const char* name) {
    if (!object.is_object()) expected("an object");
    const Json* found = member_named(object, name);
    if (!found) fail(Kind::missing, "the field is missing");
    return *found;
}

class JsonFieldReader : public JsonPass {
public:
    JsonFieldReader(JsonUsage& usage, const Json& json, Shape shape, std::size_t count) : JsonPass(usage), json_(json) {
        if (shape == Shape::tuple && array_size(json) != count) fail(Kind::invalid, "expected an array of ", count);
        if (shape != Shape::tuple && !json.is_object()) expected("an object");
        usage.enter();
    }

    template <typename T, typename F, typename Default>
    void field(T& value, F form, std::uint32_t, const char* name, Default fill) {
        if (const Json* slot = slot_of(name)) absorb(usage_, *slot, value, form);
        else fill_missing<F>(value, fill);
    }

    template <typename T>
    void unknown(T& kept) {
        kept.reset();
        const Json* list = slot_of(unknown_name);
        if (!list || list->is_null() || array_size(*list) == 0) return;
        usage_.spend(list->size() * entry_size<typename T::value_type>);
        kept.emplace();
        for (const Json& entry : *list) {
            typename T::value_type::key_type number{};
            typename T::value_type::mapped_type payload;
            absorb(usage_, needed(entry, "number"), number, Uint<29>{});
            absorb(usage_, needed(entry, "data"), payload, Bytes{});
            add_entry(*kept, number) = std::move(payload);
        }
    }

private:
    const Json* slot_of(const char* name) {
        return json_.is_array() ? &json_[take_place(name)] : member_named(json_, current_ = take_name(name));
    }

    const Json& json_;
};

// Refuses a field that has a value, and is also among the unknown ones.
template <typename Unknown>
class ClashFinder : public JsonPass {
public:
    ClashFinder(JsonUsage& usage, const Unknown& kept) : JsonPass(usage), kept_(kept) {}

    template <typename T, typename F, typename Default>
    void field(const T& value, F, std::uint32_t number, const char* name, Default) {
        current_ = take_name(name);
        bool is_there = true;
        if constexpr (is_optional<F>) is_there = bool(value);
        if (!is_there || kept_->count(number) == 0) return;
        CodecError error(Kind::duplicate, "the field is also among the unknown ones");
        error.prepend(current_);
        throw error;
    }

private:
    const Unknown& kept_;
};

template <typename T, typename Decl>
void emit(JsonUsage& usage, Json& json, const T& value, Struct<Decl>) {
    using L = Layout<Decl>;
    JsonFieldWriter pass(usage, json, L::shape);
    try {
        L::parts(pass, value);
        if constexpr (L::shape == Shape::open) pass.unknown(L::unknown(value));
    } catch (CodecError& error) {
        pass.rethrow(error);
    }
    usage.leave();
}

template <typename T, typename Decl>
void absorb(JsonUsage& usage, const Json& json, T& value, Struct<Decl>) {
    using L = Layout<Decl>;
    JsonFieldReader pass(usage, json, L::shape, L::count);
    try {
        L::parts(pass, value);
        if constexpr (L::shape == Shape::open) pass.unknown(L::unknown(value));
    } catch (CodecError& error) {
        pass.rethrow(error);
    }
    if constexpr (L::shape == Shape::open) {
        ClashFinder finder(usage, L::unknown(value));
        if (L::unknown(value)) L::parts(finder, value);
    }
    usage.leave();
}
} // namespace next_idl::wire
#endif
