-- next:omit
local shared = require("bits")
local wire, class, Codec, expect, fail = shared.wire, shared.class, shared.Codec, shared.expect, shared.fail
-- next:end

wire.bool = setmetatable({ least = 1, packed = true }, Codec)

function wire.bool.write(_, writer, value)
    writer:bits(expect(value, "boolean") and 1 or 0, 1)
end

function wire.bool.read(_, reader)
    return reader:bits(1) == 1
end

--- A key's rank orders it among others: an integer, or a string by its bytes.
function wire.bool.rank(_, value)
    return expect(value, "boolean") and 1 or 0
end

--- A `uint64` is held wrapped. With `flip`, it compares as a signed number does.
local Integer = class(Codec)

local function new_integer(bits, signed, layout, min, max)
    return setmetatable({
        width = bits,
        signed = signed,
        layout = layout,
        packed = layout == "bits",
        least = layout == "leb" and 8 or bits,
        flip = not signed and bits == 64 and math.mininteger or 0,
        min = min or (signed and -1 << (bits - 1) or 0),
        max = max or ~(-1 << (signed and bits - 1 or bits)),
    }, Integer)
end

function Integer:check(value)
    local number = math.tointeger(expect(value, "number"))
    if not number and value % 1 ~= 0 then fail("invalid", ("expected an integer, not %s"):format(value)) end
    if not number or number ~ self.flip < self.min ~ self.flip or number ~ self.flip > self.max ~ self.flip then
        fail("range", ("%s is outside %d..%d"):format(value, self.min, self.max))
    end
    return number
end

function Integer:wrap(number)
    local sign = self.signed and 1 << (self.width - 1) or 0
    return ((number & ~(-1 << self.width)) ~ sign) - sign
end

function Integer:put(writer, number)
    if self.layout == "leb" then return writer:leb(self.signed and (number << 1) ~ -(number >> 63) or number) end
    if not self.packed then writer:align() end
    writer:bits(number, self.width)
end

function Integer:take(reader)
    if self.layout == "leb" then
        local number = reader:leb(self.width)
        return self.signed and (number >> 1) ~ -(number & 1) or number
    end
    if not self.packed then reader:align() end
    return self:wrap(reader:bits(self.width))
end

function Integer:write(writer, value)
    self:put(writer, self:check(value))
end

function Integer:read(reader)
    return self:check(self:take(reader))
end

function Integer:rank(value)
    return self:check(value) ~ self.flip
end

local function whole(signed)
    return wire.cached(function(bits, min, max)
        local is_aligned = bits == 8 or bits == 16 or bits == 32 or bits == 64
        return new_integer(bits, signed, is_aligned and "aligned" or "bits", min, max)
    end)
end

wire.signed, wire.unsigned = whole(true), whole(false)
wire.varint = wire.cached(function(bits, min, max) return new_integer(bits, false, "leb", min, max) end)
wire.zigzag = wire.cached(function(bits, min, max) return new_integer(bits, true, "leb", min, max) end)
wire.duration = wire.cached(function(min, max) return new_integer(64, true, "aligned", min, max) end)
wire.flags = wire.cached(function(bits) return new_integer(bits, false, "aligned") end)

--- A field that the outermost struct of a stream writes as a difference. The state is kept by this codec.
local Delta = class(Codec)

function wire.delta(integer)
    return setmetatable({ integer = integer, least = integer.least }, Delta)
end

function Delta:before(cursor)
    return cursor.depth == 1 and cursor.previous and cursor.previous[self] or 0
end

function Delta:remember(cursor, value)
    local number = self.integer:check(value)
    if cursor.depth == 1 and cursor.current then cursor.current[self] = number end
    return number
end

function Delta:write(writer, value)
    self.integer:put(writer, self.integer:wrap(self:remember(writer, value) - self:before(writer)))
end

function Delta:read(reader)
    return self:remember(reader, self.integer:wrap(self.integer:take(reader) + self:before(reader)))
end

local Float = class(Codec)

-- From here on, a number rounds to infinity as a float32.
local FLOAT32_LIMIT = 2.0 ^ 128 - 2.0 ^ 103

wire.float = wire.cached(function(bits, min, max)
    local nan = bits == 32 and "\0\0\xc0\x7f" or "\0\0\0\0\0\0\xf8\x7f"
    return setmetatable({ least = bits, format = bits == 32 and "<f" or "<d", nan = nan, min = min, max = max }, Float)
end)

function Float:unpack(bytes)
    local value = self.format:unpack(bytes)
    if self.min and not (value >= self.min + 0.0 and value <= self.max + 0.0) then
        fail("range", ("%s is outside %s..%s"):format(value, self.min, self.max))
    end
    return value
end

function Float:write(writer, value)
    local size = math.abs(expect(value, "number"))
    if self.least == 32 and size >= FLOAT32_LIMIT and size < math.huge then fail("range", "a number is too large for float32") end
    local bytes = value ~= value and self.nan or self.format:pack(value)
    self:unpack(bytes)
    writer:raw(bytes)
end

function Float:read(reader)
    return self:unpack(reader:take(self.least >> 3))
end

--- In nanoseconds, of which the format keeps the microseconds.
wire.time = setmetatable({ least = 64 }, Codec)

function wire.time.write(_, writer, value)
    wire.duration():write(writer, wire.duration():check(value) // 1000)
end

function wire.time.read(_, reader)
    local microseconds = wire.duration():read(reader)
    if microseconds * 1000 // 1000 ~= microseconds then fail("range", "a time is outside the years 1678..2262") end
    return microseconds * 1000
end

--- `members` has their values in the schema's order. One that is no integer is written as its position.
local Enum = class(Codec)

function wire.enum(bits, signed, members, is_open)
    local codes, by_code = {}, {}
    for position, member in ipairs(members) do
        local code = math.type(member) == "integer" and member or position - 1
        codes[member], by_code[code] = codes[member] or code, member
    end
    local integer = new_integer(bits, signed, "bits")
    local fields = { integer = integer, codes = codes, by_code = by_code, is_open = is_open, least = bits }
    fields.packed, fields.is_integer = bits < 8, math.type(members[1]) == "integer"
    return setmetatable(fields, Enum)
end

function Enum:code_of(value)
    return self.is_open and value or self.codes[value] or fail("unknown", ("%s is no member of the enum"):format(value))
end

function Enum:write(writer, value)
    self.integer:write(writer, self:code_of(value))
end

function Enum:read(reader)
    local code = self.integer:read(reader)
    return self.is_open and code or self.by_code[code] or fail("unknown", ("no member has the number %d"):format(code))
end

function Enum:rank(value)
    local code = self:code_of(value)
    return self.is_integer and self.integer:rank(code) or value
end
