/**
 * The constants and enum members of hard/text.next, hard/numbers.next and the tour, worked out from the schemas.
 * A program prints a line `name=value` for each, in any order, with the name as it stands here:
 * a string as the hex of its UTF-8, an integer in decimal (a `uint64` unsigned), a duration in nanoseconds,
 * and a float in any form that reads back as the same float64.
 */
export const SCHEMA_VALUES: Record<string, string | bigint | number> = {
  "text.Mark.Quote": '"',
  "text.Mark.Slash": "\\",
  "text.Mark.Tag": "<a href='x'>&amp;</a>",
  "text.Dollar": "$name ${name} #{name} {name} {{name}} %s",
  "text.Trigraph": "what??/",
  "text.Control": String.fromCharCode(0, 0x31, 1, 0x46, 9, 13, 10, 0x7f),
  "text.Wide": String.fromCodePoint(0xe9, 0x20ac, 0x1f600, 0x2028),

  "numbers.Least": -9223372036854775808n,
  "numbers.Greatest": 9223372036854775807n,
  "numbers.Unsigned": 18446744073709551615n,
  "numbers.Least32": -2147483648n,
  "numbers.Odd": 9007199254740993n,
  "numbers.Small": 1e-8,
  "numbers.Tiny": 5e-324,
  "numbers.Huge": 1.7976931348623157e308,
  "numbers.Third": 0.3333333333333333,
  "numbers.Whole": 1e21,
  "numbers.Wide.Low": -1n,
  "numbers.Wide.High": 4611686018427387904n,

  "log.levels.Level.Debug": 0n,
  "log.levels.Level.Info": 1n,
  "log.levels.Level.Warn": 2n,
  "log.levels.Level.Error": 3n,
  "log.levels.Sink.Console": 1n,
  "log.levels.Sink.File": 2n,
  "log.levels.Sink.Network": 4n,
  "log.levels.DefaultLevel": 1n,
  "net.limits.Timeout": 90_000_000_000n,
  "net.limits.MaxRetries": 5n,
  "net.limits.MaxUpload": 104857600n,
  "net.limits.SampleRate": 0.05,
  "net.limits.AdminPort": 9000n,
  "net.limits.Bind": "0.0.0.0",
  "net.limits.Backoff[0]": 100_000_000n,
  "net.limits.Backoff[1]": 1_000_000_000n,
  "net.limits.Backoff[2]": 10_000_000_000n,
  "net.limits.Ports[http]": 80n,
  "net.limits.Ports[https]": 443n,
  "net.limits.Identity[0][0]": 1n,
  "net.limits.Identity[0][1]": 0n,
  "net.limits.Identity[1][0]": 0n,
  "net.limits.Identity[1][1]": 1n,
  "net.headers.RetryHeader": "retries=5",
  "jobs.Status.Pending": "Pending",
  "jobs.Status.Active": "Active",
  "jobs.Status.Done": "Done",
};

const FLOAT = /^-?\d+(\.\d*)?(e[+-]?\d+)?$/i;

/** Fails on a wrong, missing, repeated or unknown line. */
export function expectSchemaValues(stdout: string) {
  const printed = stdout.split(/\r?\n/).filter(Boolean).map(normalize);
  const expected = Object.entries(SCHEMA_VALUES).map(
    ([name, value]) => `${name}=${typeof value === "string" ? Buffer.from(value).toString("hex") : value}`,
  );
  expect(printed.sort()).toEqual(expected.sort());
}

function normalize(line: string) {
  const [, name, text] = /^([^=]*)=(.*)$/.exec(line) ?? [];
  if (typeof SCHEMA_VALUES[name] === "string") return `${name}=${text.toLowerCase()}`;
  return typeof SCHEMA_VALUES[name] === "number" && FLOAT.test(text) ? `${name}=${Number(text)}` : line;
}
