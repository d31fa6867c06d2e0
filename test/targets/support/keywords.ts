// Kept apart from the maps on purpose: a word that a map lacks is still tried.
// Besides keywords, each list has the built-in names that generated code is likely to meet.

const C = `auto break case char const continue default do double else enum extern float for goto if inline int long
  register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while _Alignas
  _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn _Static_assert _Thread_local alignas alignof asm bool
  constexpr false nullptr static_assert thread_local true typeof NULL EOF errno assert offsetof stdin stdout stderr
  size_t int32_t uint8_t INT32_MAX INT8_C SIZE_MAX linux unix main log time stdint math`;

const JS = `await break case catch class const continue debugger default delete do else enum export extends false finally
  for function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield arguments async eval get of set undefined NaN
  Infinity globalThis constructor prototype __proto__ toString valueOf hasOwnProperty then index Array BigInt Boolean
  Date Error JSON Map Math Number Object Promise Set String Symbol Uint8Array`;

const JVM_MEMBERS = "clone equals finalize getClass hashCode notify notifyAll toString wait";

const LISTS: Record<string, string> = {
  c: C,
  cpp: `${C} and and_eq bitand bitor catch char8_t char16_t char32_t class co_await co_return co_yield compl concept
    const_cast consteval constinit decltype delete dynamic_cast explicit export final friend import module mutable
    namespace new noexcept not not_eq operator or or_eq override private protected public reinterpret_cast requires
    static_cast template this throw try typeid typename using virtual wchar_t xor xor_eq std chrono variant index exit
    abs free select signal BUFSIZ EINVAL EDOM RAND_MAX`,
  csharp: `abstract as base bool break byte case catch char checked class const continue decimal default delegate do
    double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
    internal is lock long namespace new null object operator out override params private protected public readonly ref
    return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong
    unchecked unsafe ushort using virtual void volatile while add alias async await dynamic file get global init nameof
    partial record remove required set value var when where yield value__ __arglist System Constants Dictionary Equals
    Finalize Flags GetHashCode GetType List MemberwiseClone Obsolete ReferenceEquals TimeSpan ToString`,
  go: `break case chan const continue default defer else fallthrough for func go goto if import interface map package
    range return select struct switch type var any append bool byte cap clear close comparable complex complex128 copy
    delete error false float32 float64 imag int int32 int64 iota len make max min new nil panic print println real
    recover rune string true uint uint8 uint64 uintptr init main internal vendor testdata fmt strconv strings time String
    Error Format MarshalJSON ReadByte Seek a_test a_linux`,
  java: `abstract assert boolean break byte case catch char class const continue default do double else enum extends
    false final finally float for goto if implements import instanceof int interface long native new null package
    permits private protected public record return sealed short static strictfp super switch synchronized this throw
    throws transient true try var void volatile while yield java javax name ordinal value values valueOf
    serialVersionUID Arrays Constants Deprecated Duration Exception Integer List Map Objects Object Override String
    ${JVM_MEMBERS}`,
  js: JS,
  kotlin: `as break class continue do else false for fun if in interface is null object package return super this throw
    true try typealias typeof val var when while by catch constructor delegate dynamic field file finally get import init
    param property receiver set setparam value where abstract actual annotation companion const crossinline data enum
    expect external final infix inline inner internal lateinit noinline open operator out override private protected
    public reified sealed suspend tailrec vararg it java kotlin copy component1 entries name ordinal values valueOf Any
    ByteArray Deprecated Duration List Long Map Nothing String Suppress UInt Unit ${JVM_MEMBERS}`,
  lua: `and break do else elseif end false for function goto if in local nil not or repeat return then true until while
    _ENV _G __index self new M assert error init ipairs math os package pairs require setmetatable string table type`,
  php: `abstract and array as break callable case catch class clone const continue declare default die do echo else
    elseif empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends final finally fn for
    foreach function global goto if implements include include_once instanceof insteadof interface isset list match
    namespace new or print private protected public readonly require require_once return static switch throw trait try
    unset use var while xor yield __halt_compiler __CLASS__ __DIR__ __LINE__ bool false float int iterable mixed never
    null numeric object parent resource self string true void this GLOBALS _GET __construct __get __toString cases from
    tryFrom name value Constants DateInterval Exception`,
  protobuf: `bool bytes double edition enum extend extensions false fixed32 fixed64 float group import inf int32 int64 map
    max message nan oneof option optional package public repeated required reserved returns rpc service sfixed32 sfixed64
    sint32 sint64 stream string syntax to true uint32 uint64 weak google Any Duration Empty Timestamp unspecified value`,
  python: `False None True and as assert async await break class continue def del elif else except finally for from global
    if import in is lambda nonlocal not or pass raise return try while with yield case match type self cls mro name value
    bool bytes dict float frozenset int list object property set str tuple annotations dataclass dataclasses datetime enum
    field timedelta typing __init__ __class__ __debug__ _value_ Any Enum Final Generic IntEnum Optional Protocol`,
  rust: `as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move
    mut pub ref return self Self static struct super trait true type unsafe use where while abstract become box do final
    gen macro macro_rules override priv try typeof union unsized virtual yield std core alloc lib main bool char f64 i32
    str u8 usize new default clone from into_iter len next to_string Box Clone Copy Debug Default Duration Err HashMap
    None Ok Option Result Some String Vec`,
  ts: `${JS} abstract any as asserts bigint boolean declare from global infer is keyof module namespace never number object
    out override readonly require satisfies string symbol type unique unknown Partial Readonly ReadonlyMap Record`,
};

const words = (text: string) => text.split(/\s+/);

export const keywordsOf = (target: string) => (target in LISTS ? words(LISTS[target]) : []);
export const ALL_KEYWORDS = [...new Set(Object.values(LISTS).flatMap(words))];
