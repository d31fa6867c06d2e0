local wire = {}

local MAX_BYTES = 1 << 26
local MAX_ELEMENTS = 1 << 24
local MAX_LEAST_BITS = 1 << 24
local MAX_DEPTH = 64

-- About how many bytes a table takes, and each value that it holds.
local TABLE_SIZE, SLOT_SIZE = 64, 32

--- All that encoding and decoding raise.
---@class CodecError
---@field kind "truncated"|"invalid"|"range"|"unknown"|"duplicate"|"missing"|"limit"|"mismatch"
---@field path string # Where it is, as in `orders[2].payment`, with indexes from 0; empty for the value as a whole.
---@field reason string
wire.CodecError = {}
wire.CodecError.__index = wire.CodecError

function wire.CodecError:__tostring()
    return self.path == "" and self.reason or self.path .. ": " .. self.reason
end

local function fail(kind, reason)
    error(setmetatable({ kind = kind, path = "", reason = reason }, wire.CodecError))
end

local function expect(value, wanted)
    if type(value) ~= wanted then fail("invalid", ("expected a %s, not %s"):format(wanted, type(value))) end
    return value
end

local function limited(count, limit, unit)
    if count > limit then fail("limit", ("more than %d %s"):format(limit, unit)) end
    return count
end

local function class(parent)
    local methods = setmetatable({}, parent)
    methods.__index = methods
    return methods
end

--- Where in a value the work is, and what it has used of the limits. A fault leaves its steps as they are.
local Cursor = class()

function Cursor:new(fields)
    fields.steps, fields.top, fields.depth, fields.hollow = {}, 0, 0, 0
    return setmetatable(fields, self)
end

function Cursor:enter(step)
    self.top = self.top + 1
    self.steps[self.top] = step
end

function Cursor:leave()
    self.top = self.top - 1
end

function Cursor:descend()
    self.depth = limited(self.depth + 1, MAX_DEPTH, "nested structs and unions")
end

function Cursor:count_hollow(count)
    self.hollow = limited(self.hollow + count, MAX_ELEMENTS, "elements that take no bits")
end

function Cursor:guard(work, ...)
    local succeeded, result = pcall(work, ...)
    if succeeded then return result end
    if getmetatable(result) == wire.CodecError then
        for at = 1, self.top do
            local step = self.steps[at]
            result.path = result.path .. (math.type(step) and "[%d]" or at > 1 and ".%s" or "%s"):format(step)
        end
    end
    error(result, 0)
end

--- Fills each byte from its lowest bit. `used` counts the bits that are `waiting` for the rest of their byte.
local Writer = class(Cursor)

local function new_writer()
    return Writer:new({ parts = {}, waiting = 0, used = 0 })
end

function Writer:align()
    if self.used > 0 then
        self.parts[#self.parts + 1] = string.char(self.waiting)
        self.waiting, self.used = 0, 0
    end
end

function Writer:raw(bytes)
    self:align()
    self.parts[#self.parts + 1] = bytes
end

function Writer:bits(value, count)
    if count > 32 then
        self:bits(value, 32)
        return self:bits(value >> 32, count - 32)
    end
    local waiting, used = self.waiting | (value & ~(-1 << count)) << self.used, self.used + count
    while used >= 8 do
        self.parts[#self.parts + 1] = string.char(waiting & 0xff)
        waiting, used = waiting >> 8, used - 8
    end
    self.waiting, self.used = waiting, used
end

function Writer:leb(value)
    while value & ~0x7f ~= 0 do
        self:raw(string.char(value & 0x7f | 0x80))
        value = value >> 7
    end
    self:raw(string.char(value))
end

function Writer:sized(bytes)
    self:leb(limited(#expect(bytes, "string"), MAX_BYTES, "bytes"))
    self:raw(bytes)
end

--- Gives the bytes of a value, and leaves the message as it was.
function Writer:payload(codec, value)
    self:align()
    local outer = self.parts
    self.parts = {}
    codec:write(self, value)
    self:align()
    local bytes = table.concat(self.parts)
    self.parts = outer
    return bytes
end

function Writer:message(codec, value)
    local bytes = self:guard(self.payload, self, codec, value)
    return bytes == "" and "\0" or bytes
end

--- `at` and `stop` count bits. The latter is the end of the input, or of the payload that is being read.
local Reader = class(Cursor)

local function new_reader(bytes, budget)
    return Reader:new({ bytes = bytes, at = 0, stop = 8 * #expect(bytes, "string"), budget = budget or math.huge })
end

function Reader:spend(size)
    self.budget = self.budget - size
    if self.budget < 0 then fail("limit", "the value takes more memory than its budget") end
end

function Reader:spend_on_table(slots)
    self:spend(TABLE_SIZE + SLOT_SIZE * slots)
end

function Reader:need(bits)
    if self.at + bits > self.stop then fail("truncated", "the input ends early") end
end

function Reader:align()
    self.at = (self.at + 7) & ~7
end

function Reader:bits(count)
    self:need(count)
    local index, done = (self.at >> 3) + 1, 8 - (self.at & 7)
    local value = self.bytes:byte(index) >> (8 - done)
    while done < count do
        index = index + 1
        value, done = value | self.bytes:byte(index) << done, done + 8
    end
    self.at = self.at + count
    return value & ~(-1 << count)
end

function Reader:take(length)
    self:align()
    self:need(8 * length)
    local start = self.at >> 3
    self.at = self.at + 8 * length
    return self.bytes:sub(start + 1, start + length)
end

--- What is left of a payload.
function Reader:rest()
    local bytes = self:take((self.stop - self.at) >> 3)
    self:spend(TABLE_SIZE + #bytes)
    return bytes
end

function Reader:leb(bits)
    self:align()
    local value = 0
    for shift = 0, bits, 7 do
        local byte = self:bits(8)
        if bits - shift <= 7 and byte >> (bits - shift) ~= 0 then break end
        if byte == 0 and shift > 0 then fail("invalid", "a number has a needless byte") end
        value = value | (byte & 0x7f) << shift
        if byte < 0x80 then return value end
    end
    fail("range", ("a number has more than %d bits"):format(bits))
end

--- Checks that the rest of the input can hold so many elements.
function Reader:count(count, least_bits)
    self:need(limited(count, MAX_ELEMENTS, "elements") * math.min(least_bits, MAX_LEAST_BITS))
    return count
end

--- Reads a length and keeps the reader within it. Gives what `close_payload` needs.
function Reader:open_payload()
    local bits = 8 * limited(self:leb(32), MAX_BYTES, "bytes")
    self:need(bits)
    local outer = self.stop
    self.stop = self.at + bits
    return outer
end

function Reader:close_payload(outer)
    self.at, self.stop = self.stop, outer
end

function Reader:message(codec)
    return self:guard(codec.read, codec, self)
end

--- Reads and writes the values of one type. Each kind has `write`, `read`, and `least_bits`, a lower bound on a
--- value's size. `packed` says that a value follows an optional's bit without aligning.
local Codec = class()

function Codec:to_bytes(value)
    return new_writer():message(self, value)
end

--- Fails with `limit` once the value takes about `budget` bytes.
function Codec:from_bytes(bytes, budget)
    return new_reader(bytes, budget):message(self)
end

function Codec:least_bits()
    return self.least
end

--- One codec for each list of arguments, so that a generic that holds itself does not grow.
function wire.cached(make)
    local known = {}
    return function(...)
        local node = known
        for _, argument in ipairs({ ... }) do
            node[argument] = node[argument] or {}
            node = node[argument]
        end
        node.codec = node.codec or make(...)
        return node.codec
    end
end

--- One end of a stream. A message that fails leaves it as it was.
local Stream = class()

function wire.stream(codec)
    return setmetatable({ codec = codec, previous = {} }, Stream)
end

function Stream:advance(cursor, ...)
    cursor.previous, cursor.current = self.previous, {}
    local result = cursor:message(self.codec, ...)
    self.previous = cursor.current
    return result
end

function Stream:encode(value)
    return self:advance(new_writer(), value)
end

function Stream:decode(bytes, budget)
    return self:advance(new_reader(bytes, budget))
end

function Stream:reset()
    self.previous = {}
end

-- next:omit
return {
    wire = wire,
    class = class,
    Codec = Codec,
    expect = expect,
    fail = fail,
    limited = limited,
    new_reader = new_reader,
    MAX_BYTES = MAX_BYTES,
    MAX_ELEMENTS = MAX_ELEMENTS,
    MAX_LEAST_BITS = MAX_LEAST_BITS,
}
-- next:end
