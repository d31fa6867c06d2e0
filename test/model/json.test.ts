import { modelToJson } from "../../src/model";
import { checkFolder, modelOf } from "../check/support";
import { fixture, ROOT } from "../support/workspace";

const printed = (project: Parameters<typeof modelToJson>[0]) => JSON.parse(JSON.stringify(modelToJson(project)));

test("the tour, with full names for references and text for integers", () => {
  const json = printed(checkFolder(fixture("tour")).project);
  const decls = (name: string) => json.packages.find((owner) => owner.name === name).decls;
  expect(json.version).toBe(1);
  expect(JSON.stringify(json)).not.toContain(ROOT);
  expect(decls("net.limits").consts[0]).toMatchObject({
    fullName: "net.limits.Timeout",
    doc: { text: "How long to wait for a slow request." },
    pos: { path: "net/limits.next", line: 4, column: 16 },
    value: { type: { kind: "duration" }, value: "90000000000" },
  });
  expect(decls("net.limits").consts[7].value.entries[1]).toMatchObject({
    key: { value: "https" },
    value: { value: "443", type: { kind: "alias", decl: "core.types.Port" } },
  });
  const { fields } = decls("jobs").structs[0];
  expect(fields[1]).toMatchObject({ number: "2", default: { member: "Pending", value: "Pending" } });
  expect(fields[8].type.elemType).toMatchObject({ decl: "core.types.Pair", args: [{ kind: "string" }, {}] });
  expect(decls("jobs").list).toEqual(["jobs.Status", "jobs.Job", "jobs.Event", "jobs.Queue"]);
});

test("annotations keep any name", () => {
  const json = printed(modelOf('@__proto__(constructor="a", on, n=101, t=int, f=0.5) struct S {}'));
  const [[name, parameters]] = Object.entries(json.packages[0].decls.structs[0].annotations);
  expect(name).toBe("__proto__");
  expect(parameters).toMatchObject({ constructor: "a", on: true, n: "101", t: { kind: "int" }, f: { value: 0.5 } });
});
