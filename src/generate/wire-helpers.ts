import { createDiagnostic, fail, type Report } from "../diagnostics";
import {
  Alias,
  Enum,
  EnumMember,
  Field,
  File,
  Named,
  Package,
  Project,
  Struct,
  Type,
  Union,
  Value,
  Variant,
} from "../model";
import { splitWords, type TargetMap, type View } from "../target";
import { badArgument, countArgument, fixed, onContext, toText, type Hash, type Helpers } from "../template";
import {
  bitLayout,
  checkJsonNames,
  sampleJson,
  valueJson,
  CODECS,
  Footprints,
  Forms,
  jsonName,
  Obstacles,
  SchemaHashes,
  Wire,
  type Codec,
  type Footprint,
} from "../wire";
import { FormTable } from "./form-table";
import type { Renderer } from "./renderer";

type Data = Enum | Struct | Union | Alias;

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** What the entries of one target work out together. */
interface Findings {
  forms: Forms;
  obstacles: Record<Codec, Obstacles>;
  hashes?: SchemaHashes;
  footprints?: Footprints;
}

const findingsByView = new WeakMap<View, Findings>();

function findingsOf(view: View, map: TargetMap): Findings {
  let findings = findingsByView.get(view);
  if (findings) return findings;
  const { trimmed } = view.holdings;
  const obstacles = { binary: new Obstacles("binary", trimmed), json: new Obstacles("json", trimmed) };
  const rely = (key: string): void => {
    if (!map.get(key) || map.get(key) === "false") fail("unmapped-construct", undefined, { lang: map.lang, key });
  };
  findingsByView.set(view, (findings = { forms: new Forms(rely), obstacles }));
  return findings;
}

function isData(value: unknown): value is Data {
  return value instanceof Struct || value instanceof Union || value instanceof Enum || value instanceof Alias;
}

/** The helpers that tell codecs how values are written, so that no language works that out by itself. */
export function wireHelpers(renderer: Renderer): Helpers {
  const { view, setup } = renderer.run;
  const report: Report = (code, at, details) => renderer.run.report(createDiagnostic(code, at, details));
  const findings = (): Findings => findingsOf(view, setup.target.map);
  let chosen: Codec[] | undefined;

  function codecs(): Codec[] {
    return (chosen ??= codecsIn(setup.target.map.get("codec") ?? ""));
  }

  function declHas(codec: Codec, decl: Data): boolean {
    const { obstacles } = findings();
    const obstacle = obstacles[codec].of(decl);
    if (!obstacle && codec === "json") checkJsonNames(decl, report);
    // The schema does not have a collection's wrapper, so the warning is left to what holds it.
    if (!obstacle || decl.block === "alias" || (decl.block === "struct" && decl.copyOf?.elemType)) return !obstacle;
    // What stops JSON stops both, and then one warning does for both.
    const common = obstacles.json.of(decl);
    const { reason, cause } = common ?? obstacle;
    const details = { name: decl.name, lang: setup.options.lang, reason, cause: cause.name, place: cause.pos };
    report("no-codec", decl, { ...details, onlyBinary: !common });
    return false;
  }

  function has(codec: Codec, value: unknown): boolean {
    if (isData(value)) return declHas(codec, value);
    if (value instanceof Type) return !findings().obstacles[codec].blocks(value);
    if (value instanceof Named) return false;
    // Not `some`, since each part that has none gets its warning.
    return partsOf(value).filter((part) => has(codec, part)).length > 0;
  }

  function hasCodec(kinds: unknown, value: unknown): boolean {
    const asked = splitWords(toText(kinds));
    if (asked.length === 0 || asked.some((kind) => codecsIn(kind).length === 0))
      badArgument("hasCodec", '"binary", "json" or "binary json"', kinds);
    return codecs().filter((codec) => asked.includes(codec) && has(codec, value)).length > 0;
  }

  function wire(value: unknown): Wire | null {
    const { forms } = findings();
    if (value instanceof Wire) return value;
    if (value instanceof Field) return forms.ofField(value);
    if (value instanceof Type) return forms.ofType(value);
    if (value instanceof Variant || isData(value)) return value.type && forms.ofType(value.type);
    return badArgument("wire", "a type, a field or a variant", value);
  }

  function footprint(value: unknown): Footprint {
    const type = value instanceof Type ? value : isData(value) ? value.type : badArgument("footprint", "a type", value);
    return (findings().footprints ??= new Footprints(Number(setup.target.map.get("maxInline") || Infinity))).of(type);
  }

  function schemaHash(value: unknown): string[] {
    if (!(value instanceof Package || value instanceof File || value instanceof Named))
      return badArgument("schemaHash", "a package", value);
    const hashes = (findings().hashes ??= view.asWritten(() => new SchemaHashes(view.project)));
    return Array.from(hashes.of(value.package), (byte) => byte.toString(16).padStart(2, "0"));
  }

  const table = new FormTable(renderer);
  function byForm(this: Hash, family: unknown, value: unknown, data?: Hash): string {
    const found = wire(value);
    return found ? table.text(toText(family), found, this, data) : "";
  }

  return {
    byForm: { arity: [1, 2], onContext: true, takesData: true, options: ["inner", ...LETTERS], run: byForm },
    codecs: fixed(codecs),
    hasCodec: onContext(hasCodec),
    wire: onContext(wire),
    footprint: onContext(footprint),
    schemaHash: onContext(schemaHash),
    valueJson: onContext((value: unknown) =>
      value instanceof Value ? JSON.stringify(valueJson(value)) : badArgument("valueJson", "a value", value),
    ),
    sampleJson: onContext((value: unknown) => {
      const type =
        value instanceof Type ? value : isData(value) ? value.type : badArgument("sampleJson", "a type", value);
      return JSON.stringify(sampleJson(type), null, 2) ?? "";
    }),
    bitLayout: fixed((width: unknown, value: unknown) =>
      value instanceof Struct && !value.open
        ? bitLayout(value, Math.max(1, Math.ceil(countArgument("bitLayout", width) / 8)) * 8)
        : badArgument("bitLayout", "a plain struct", value),
    ),
    jsonName: onContext((value: unknown) =>
      value instanceof Field || value instanceof Variant || value instanceof EnumMember
        ? jsonName(value)
        : badArgument("jsonName", "a field, a variant or an enum's member", value),
    ),
  };
}

function codecsIn(setting: string): Codec[] {
  return CODECS.filter((codec) => setting.split(",").some((choice) => choice.trim() === codec));
}

function partsOf(value: unknown): readonly unknown[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value;
  if (value instanceof Project) return value.packages;
  if (value instanceof Package || value instanceof File)
    return value.decls.list.filter((decl) => decl.block !== "alias");
  return badArgument("hasCodec", "a type, a declaration, a file, a package or a list", value);
}
