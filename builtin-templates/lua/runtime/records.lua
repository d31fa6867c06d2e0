-- next:omit
local shared = require("bits")
local wire, class, Codec, expect, fail = shared.wire, shared.class, shared.Codec, shared.expect, shared.fail
local limited, MAX_ELEMENTS, MAX_LEAST_BITS = shared.limited, shared.MAX_ELEMENTS, shared.MAX_LEAST_BITS
-- next:end

--- Its fields or variants are asked for at the first use, since they may lead back here. Each is described as
--- `{ number, key, codec }`, with the schema's `name` if that is not the key.
local Record = class(Codec)

function Record:parts()
    if not self.list then
        self.list, self.by_number, self.by_key = self.describe(), {}, {}
        for _, part in ipairs(self.list) do
            part.number, part.key, part.codec = part[1], part[2], part[3] or wire.void
            part.name = part.name or part.key
            self.by_number[part.number], self.by_key[part.key] = part, part
        end
    end
    return self.list, self.by_number, self.by_key
end

local function write_part(writer, part, value)
    writer:enter(part.name)
    part.codec:write(writer, value)
    writer:leave()
end

local function read_part(reader, part, codec)
    reader:enter(part.name)
    local value = (codec or part.codec):read(reader)
    reader:leave()
    return value
end

local function payload_of(writer, part, codec, value)
    writer:enter(part.name)
    local bytes = writer:payload(codec, value)
    writer:leave()
    return bytes
end

--- The fields are described in the order of their numbers.
local Struct = class(Record)

function wire.struct(methods, describe)
    return setmetatable({ methods = methods, describe = describe }, Struct)
end

function Struct:least_bits()
    if not self.least then
        local sum = 0
        for _, field in ipairs((self:parts())) do sum = sum + field.codec:least_bits() end
        self.least = math.min(sum, MAX_LEAST_BITS)
    end
    return self.least
end

function Struct:write(writer, value)
    expect(value, "table")
    writer:descend()
    for _, field in ipairs((self:parts())) do write_part(writer, field, value[field.key]) end
    writer.depth = writer.depth - 1
    writer:align()
end

function Struct:read(reader)
    reader:descend()
    reader:spend_on_table(#self:parts())
    local value = {}
    for _, field in ipairs((self:parts())) do value[field.key] = read_part(reader, field) end
    reader.depth = reader.depth - 1
    reader:align()
    return setmetatable(value, self.methods)
end

--- `unknown` is the key that keeps the fields that the struct lacks. A field may have a function for its `default`.
local OpenStruct = class(Record)
OpenStruct.least = 8

function wire.open_struct(methods, unknown, describe)
    return setmetatable({ methods = methods, unknown = unknown, describe = describe }, OpenStruct)
end

--- An optional that is there needs no bit to say so.
local function bare(field)
    return field.codec.is_optional and field.codec.element or field.codec
end

local function refuse_repeated(cursor, field)
    if field then cursor:enter(field.name) end
    fail("duplicate", "a field stands twice")
end

function OpenStruct:write(writer, value)
    local payloads, numbers = {}, {}
    for number, bytes in pairs(expect(expect(value, "table")[self.unknown] or {}, "table")) do
        numbers[#numbers + 1], payloads[number] = wire.varint(29):check(number), bytes
    end
    writer:descend()
    for _, field in ipairs((self:parts())) do
        local item = value[field.key]
        if not field.codec.is_optional or (item ~= nil and item ~= wire.none) then
            if payloads[field.number] then refuse_repeated(writer, field) end
            numbers[#numbers + 1], payloads[field.number] = field.number, payload_of(writer, field, bare(field), item)
        end
    end
    table.sort(numbers)
    writer:leb(limited(#numbers, MAX_ELEMENTS, "fields"))
    for _, number in ipairs(numbers) do
        writer:leb(number)
        writer:sized(payloads[number])
    end
    writer.depth = writer.depth - 1
end

local function missing(reader, field)
    if not field.default then
        reader:enter(field.name)
        fail("missing", "the field is missing")
    end
    local value = field.default()
    if field.codec.remember then field.codec:remember(reader, value) end
    return value
end

function OpenStruct:read(reader)
    reader:descend()
    local fields, by_number = self:parts()
    reader:spend_on_table(#fields)
    local value, unknown = {}, {}
    for _ = 1, reader:count(reader:leb(32), 16) do
        local number, outer = reader:leb(29), reader:open_payload()
        local field = by_number[number]
        if unknown[number] or (field and value[field.key] ~= nil) then refuse_repeated(reader, field) end
        if field then
            value[field.key] = read_part(reader, field, bare(field))
        else
            unknown[number] = reader:rest()
        end
        reader:close_payload(outer)
    end
    for _, field in ipairs(fields) do
        if value[field.key] == nil and not field.codec.is_optional then value[field.key] = missing(reader, field) end
    end
    value[self.unknown] = next(unknown) and unknown
    reader.depth = reader.depth - 1
    return setmetatable(value, self.methods)
end

--- The table around the inner one of two optionals. It leaves no trace.
local Nullable = class(Codec)
Nullable.least, Nullable.packed = 1, true

function wire.nullable(methods, key, element)
    return setmetatable({ methods = methods, key = key, inner = wire.optional(element) }, Nullable)
end

function Nullable:write(writer, value)
    self.inner:write(writer, expect(value, "table")[self.key])
end

function Nullable:read(reader)
    return setmetatable({ [self.key] = self.inner:read(reader) }, self.methods)
end

wire.void = setmetatable({ least = 0, packed = true, write = function() end, read = function() return nil end }, Codec)

local Union = class(Record)
Union.least = 16

function wire.union(describe, is_open)
    return setmetatable({ describe = describe, is_open = is_open }, Union)
end

function Union:variant_of(value)
    local _, _, by_key = self:parts()
    return by_key[expect(value, "table").kind] or fail("unknown", ("%s is no variant of the union"):format(value.kind))
end

function Union:write(writer, value)
    writer:descend()
    if self.is_open and expect(value, "table").kind == "$unknown" then
        wire.varint(16):write(writer, value.number)
        writer:sized(value.data)
    else
        local variant = self:variant_of(value)
        writer:leb(variant.number)
        writer:sized(payload_of(writer, variant, variant.codec, value.value))
    end
    writer.depth = writer.depth - 1
end

function Union:read(reader)
    reader:descend()
    local number, outer = reader:leb(16), reader:open_payload()
    local variant = select(2, self:parts())[number]
    if not variant and not self.is_open then fail("unknown", ("no variant has the number %d"):format(number)) end
    reader:spend_on_table(2)
    local value = variant and { kind = variant.key, value = read_part(reader, variant) }
        or { kind = "$unknown", number = number, data = reader:rest() }
    reader:close_payload(outer)
    reader.depth = reader.depth - 1
    return value
end

--- A bit, and the value of `ok` or `err`. It does not count as nesting.
local Result = class(Union)
Result.least = 1

function wire.result(describe)
    return setmetatable({ describe = describe }, Result)
end

function Result:write(writer, value)
    local variant = self:variant_of(value)
    writer:bits(variant.name == "ok" and 1 or 0, 1)
    if not variant.codec.packed then writer:align() end
    write_part(writer, variant, value.value)
end

function Result:read(reader)
    local variant = self:parts()[2 - reader:bits(1)]
    if not variant.codec.packed then reader:align() end
    reader:spend_on_table(2)
    return { kind = variant.key, value = read_part(reader, variant) }
end

return wire
