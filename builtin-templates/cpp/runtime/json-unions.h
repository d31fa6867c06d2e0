#ifndef NEXT_IDL_WIRE_JSON_UNIONS
#define NEXT_IDL_WIRE_JSON_UNIONS
// next:omit
#include "json-structs.h"
// next:end

namespace next_idl::wire {
class JsonVariantWriter : public JsonPass {
public:
    static constexpr bool reads = false;

    JsonVariantWriter(JsonUsage& usage, Json& json) : JsonPass(usage), json_(json) {}

    bool offers(bool is_held, std::uint32_t, const char* name) {
        const std::string_view own = take_name(name);
        if (is_held) current_ = own;
        return is_held;
    }

    template <typename T, typename F>
    void variant(const T& value, F form) {
        emit(usage_, slot(), value, form);
    }

    template <typename T>
    void unknown(const T& held) {
        json_[unknown_name]["number"] = held.number;
        emit(usage_, json_[unknown_name]["data"], held.payload, Bytes{});
    }

    void finish() const {
        if (json_.is_null()) fail(Kind::unknown, "the union holds none of its variants");
    }

private:
    Json& slot() { return json_[std::string(current_)]; }

    Json& json_;
};

class JsonVariantReader : public JsonPass {
public:
    static constexpr bool reads = true;

    JsonVariantReader(JsonUsage& usage, const Json& json) : JsonPass(usage) {
        if (!json.is_object() || json.size() != 1) expected("an object with one variant");
        name_ = json.begin().key();
        held_ = &json.front();
    }

    bool wants(std::uint32_t, const char* name) {
        if (take_name(name) != name_ || current_.data()) return false;
        current_ = name_;
        return true;
    }

    bool wants_unknown() { return wants(0, unknown_name); }

    template <typename T, typename F>
    void variant(T& value, F form) {
        absorb(usage_, *held_, value, form);
    }

    template <typename T>
    void unknown(T& held) {
        if (!held_->is_object()) expected("an object");
        current_ = "$unknown.number";
        absorb(usage_, needed(*held_, "number"), held.number, Uint<16>{});
        current_ = "$unknown.data";
        absorb(usage_, needed(*held_, "data"), held.payload, Bytes{});
    }

    void finish() const {
        if (!current_.data()) throw CodecError(Kind::unknown, "there is no variant \"" + std::string(name_) + '"');
    }

private:
    std::string_view name_;
    const Json* held_;
};

template <typename Ok, typename Err>
struct Layout<Result<Ok, Err>> {
    template <typename Pass, typename T>
    static void parts(Pass& pass, T& result) {
        variant<0, Ok>(pass, result.value, 1, "ok");
        variant<1, Err>(pass, result.value, 2, "err");
    }
};

template <typename Decl, typename Pass, typename T>
void visit_variants(Pass& pass, T& value) {
    try {
        Layout<Decl>::parts(pass, value);
    } catch (CodecError& error) {
        pass.rethrow(error);
    }
    pass.finish();
}

template <typename T, typename Decl>
void emit(JsonUsage& usage, Json& json, const T& value, Union<Decl>) {
    JsonVariantWriter pass(usage, json);
    usage.enter();
    visit_variants<Decl>(pass, value);
    usage.leave();
}

template <typename T, typename Decl>
void absorb(JsonUsage& usage, const Json& json, T& value, Union<Decl>) {
    JsonVariantReader pass(usage, json);
    usage.enter();
    visit_variants<Decl>(pass, value);
    usage.leave();
}

template <typename T, typename Ok, typename Err>
void emit(JsonUsage& usage, Json& json, const T& value, Result<Ok, Err>) {
    JsonVariantWriter pass(usage, json);
    visit_variants<Result<Ok, Err>>(pass, value);
}

template <typename T, typename Ok, typename Err>
void absorb(JsonUsage& usage, const Json& json, T& value, Result<Ok, Err>) {
    JsonVariantReader pass(usage, json);
    visit_variants<Result<Ok, Err>>(pass, value);
}
} // namespace next_idl::wire
#endif
