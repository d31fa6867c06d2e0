import { readdirSync, readFileSync } from "node:fs";
import { fixture, reference, testWithReference } from "../support/workspace";
import { checkFolder, declOf, errorsOf } from "./support";

const cases = readFileSync(fixture("errors.txt"), "utf8")
  .split(/^=== /m)
  .slice(1)
  .map((text) => [text.slice(0, text.indexOf("\n")), `package p;${text.slice(text.indexOf("\n"))}`]);

test.each(cases)("one error, on its line: %s", (_, source) => {
  const line = source.split("\n").findIndex((text) => text.includes("// <-")) + 1;
  expect(errorsOf(source)).toMatchObject([{ line }]);
});

test("every assertion of values.next holds", () => {
  expect(checkFolder(fixture(), ["values.next"]).errors).toEqual([]);
});

test.each(readdirSync(fixture("hard")))("hard/%s is accepted", (name) => {
  expect(checkFolder(fixture("hard"), [name]).errors).toEqual([]);
});

test("the tour", () => {
  const { project, errors } = checkFolder(fixture("tour"));
  expect(errors).toEqual([]);
  expect(project.packages.map(String)).toEqual([
    ...["core.types", "log.levels", "people.users.addresses", "jobs"],
    ...["net.limits", "net.headers", "people", "people.users"],
  ]);
  const value = (name: string) => `${declOf(project, name).type} ${declOf(project, name).value}`;
  expect(["Timeout", "MaxUpload", "SampleRate", "AdminPort", "Bind", "RetryHeader", "Ports"].map(value)).toEqual([
    "duration 90000000000",
    "uint64 104857600",
    "float64 0.05",
    "core.types.Port 9000",
    "string 0.0.0.0",
    "string retries=5",
    "map<string, core.types.Port> {http: 80, https: 443}",
  ]);
  const job = declOf(project, "Job");
  expect(job.fields[1].default.member.name).toBe("Pending");
  expect(job.fields.filter((field) => field.recursive).map(String)).toEqual(["parent"]);
  expect(job.package.instances.map(String)).toEqual(["core.types.Pair<string, vector<int64>>"]);
  expect(declOf(project, "DefaultLevel").value.member.name).toBe("Info");
});

testWithReference("the original's demo", () => {
  const { project, errors } = checkFolder(reference("."), ["demo.next"]);
  expect(errors).toEqual([]);
  expect(project.packages[0].annotations.next.java_package).toBe("com.example.demo");
  expect(String(declOf(project, "Timeout").type)).toBe("float32");
  expect(declOf(project, "Color").members.map((member) => member.value.scalar)).toEqual([1n, 2n, 4n, 8n]);
  expect(declOf(project, "Color").memberType.kind).toBe("int8");
  expect(declOf(project, "uint128").fields[0].type.decl).toBe(declOf(project, "uint64"));
  const request = declOf(project, "LoginRequest");
  expect({ ...request.annotations.message }).toEqual({ type: 101n, req: true });
  expect(String(request.fields[3].type)).toBe("optional<demo.OperatingSystem>");
  expect(request.fields[3].default.member.name).toBe("IOS");
});
