-- next:omit
local shared = require("bits")
local wire, class, Codec, expect, fail = shared.wire, shared.class, shared.Codec, shared.expect, shared.fail
local limited, new_reader = shared.limited, shared.new_reader
local MAX_BYTES, MAX_ELEMENTS, MAX_LEAST_BITS = shared.MAX_BYTES, shared.MAX_ELEMENTS, shared.MAX_LEAST_BITS
-- next:end

--- An absent optional in a list or a map, where `nil` would leave a hole.
wire.none = setmetatable({}, { __tostring = function() return "none" end })

--- For what has a length, which may have bounds.
local Sized = class(Codec)
Sized.least = 8

function Sized:fit(length, limit, unit)
    if self.min and (length < self.min or length > self.max) then
        fail("range", ("the length %d is outside %d..%d"):format(length, self.min, self.max))
    end
    return limited(length, limit or MAX_ELEMENTS, unit or "elements")
end

local Bytes = class(Sized)

wire.bytes = wire.cached(function(min, max) return setmetatable({ min = min, max = max }, Bytes) end)
wire.string = wire.cached(function(min, max) return setmetatable({ min = min, max = max, is_text = true }, Bytes) end)

function Bytes:check(value)
    self:fit(#expect(value, "string"), MAX_BYTES, "bytes")
    if self.is_text and not utf8.len(value) then fail("invalid", "a string is not UTF-8") end
    return value
end

Bytes.rank = Bytes.check

function Bytes:write(writer, value)
    writer:sized(self:check(value))
end

function Bytes:read(reader)
    local length = self:fit(reader:leb(32), MAX_BYTES, "bytes")
    reader:need(8 * length)
    reader:spend(length)
    return self:check(reader:take(length))
end

local Optional = class(Codec)
Optional.least, Optional.packed, Optional.is_optional = 1, true, true

wire.optional = wire.cached(function(element) return setmetatable({ element = element }, Optional) end)

function Optional:write(writer, value)
    local is_present = value ~= nil and value ~= wire.none
    writer:bits(is_present and 1 or 0, 1)
    if not is_present then return end
    if not self.element.packed then writer:align() end
    self.element:write(writer, value)
end

function Optional:read(reader)
    if reader:bits(1) == 0 then return nil end
    if not self.element.packed then reader:align() end
    return self.element:read(reader)
end

local function read_item(codec, reader)
    local item = codec:read(reader)
    if item == nil then return wire.none end
    return item
end

--- An array, or without a length a vector.
local List = class(Sized)

wire.array = wire.cached(function(element, length) return setmetatable({ element = element, length = length }, List) end)
wire.vector = wire.cached(function(element, min, max)
    return setmetatable({ element = element, min = min, max = max }, List)
end)

function List:least_bits()
    return self.length and math.min(self.length * self.element:least_bits(), MAX_LEAST_BITS) or 8
end

function List:write(writer, value)
    local count = self:fit(#expect(value, "table"))
    if self.length and count ~= self.length then
        fail("invalid", ("expected %d elements, not %d"):format(self.length, count))
    end
    -- `#` may stop at a hole, and what follows would be lost.
    for key in pairs(value) do
        if math.type(key) ~= "integer" or key < 1 or key > count then fail("invalid", "expected a list with no holes") end
    end
    if not self.length then writer:leb(count) end
    if count > 0 and self.element:least_bits() == 0 then writer:count_hollow(count) end
    for index = 1, count do
        writer:enter(index - 1)
        self.element:write(writer, value[index])
        writer:leave()
    end
end

function List:read(reader)
    local least_bits, items, hollow = self.element:least_bits(), {}, reader.hollow
    local count = self.length or reader:count(self:fit(reader:leb(32)), least_bits)
    reader:spend_on_table(count)
    for index = 1, count do
        reader:enter(index - 1)
        items[index] = read_item(self.element, reader)
        reader:leave()
        if least_bits == 0 then
            -- Elements that take no bits are all alike. One table serves, or four bytes could fill the memory.
            reader:count_hollow(count + (reader.hollow - hollow) * (count - 1))
            for rest = 2, count do items[rest] = items[1] end
            break
        end
    end
    return items
end

--- A map, or without an element a set.
local Map = class(Sized)

wire.set = wire.cached(function(key, min, max) return setmetatable({ key = key, min = min, max = max }, Map) end)
wire.map = wire.cached(function(key, element, min, max)
    return setmetatable({ key = key, element = element, min = min, max = max }, Map)
end)

--- `<` on strings follows the locale.
local function comes_before(a, b)
    if type(a) ~= "string" then return a < b end
    local at = 1
    while at <= #a and a:byte(at) == b:byte(at) do at = at + 1 end
    return (a:byte(at) or -1) < (b:byte(at) or -1)
end

function Map:write(writer, value)
    local keys, ranks = {}, {}
    for key, item in pairs(expect(value, "table")) do
        if item or self.element then keys[#keys + 1], ranks[key] = key, self.key:rank(key) end
    end
    table.sort(keys, function(a, b) return comes_before(ranks[a], ranks[b]) end)
    writer:leb(self:fit(#keys))
    for index, key in ipairs(keys) do
        writer:enter(index - 1)
        self.key:write(writer, key)
        if self.element then self.element:write(writer, value[key]) end
        writer:leave()
    end
end

function Map:read(reader)
    local least_bits = self.key:least_bits() + (self.element and self.element:least_bits() or 0)
    local count, map = reader:count(self:fit(reader:leb(32)), least_bits), {}
    reader:spend_on_table(2 * count)
    for index = 1, count do
        reader:enter(index - 1)
        local key = self.key:read(reader)
        if map[key] ~= nil then fail("duplicate", "a key is repeated") end
        map[key] = not self.element or read_item(self.element, reader)
        reader:leave()
    end
    return map
end

function wire.encode_handshake(hash, version)
    return hash .. wire.string():to_bytes(version)
end

function wire.check_handshake(hash, bytes)
    local reader = new_reader(bytes)
    local theirs, version = reader:take(#hash), reader:message(wire.string())
    if theirs ~= hash then fail("mismatch", ("the peer (version %q) was built from a different schema"):format(version)) end
    return version
end
