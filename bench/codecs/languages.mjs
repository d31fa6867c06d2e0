// How each language's program is built, and the command that starts it.
//
// A program answers each line `CODEC PASSES HEX...`, where the codec is `plain`, `open` or `protobuf`. It decodes the
// messages. Then, PASSES times over, it encodes each value into new bytes and decodes those into a new value. Its answer
// is the nanoseconds of CPU time that this took, a space, and the bytes that it encoded in all.
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { inRepository, mustRun } from "../measure.mjs";
import { prepare } from "./setup.mjs";

export const LANGUAGES = {
  cpp: {
    peer: "libprotobuf",
    build() {
      const cwd = prepare("cpp");
      mustRun(["protoc", "--cpp_out=.", "frames.proto"], { cwd });
      mustRun(["g++", "-std=c++17", "-O2", "-DNDEBUG", "main.cpp", "frames.pb.cc", "-lprotobuf", "-o", "main"], {
        cwd,
      });
      return { cwd, command: [join(cwd, "main")] };
    },
  },
  go: {
    peer: "google.golang.org/protobuf",
    build() {
      const cwd = prepare("go", "module=example.com/bench/gen");
      mustRun(["go", "build", "google.golang.org/protobuf/cmd/protoc-gen-go"], { cwd });
      const output = ["--plugin=./protoc-gen-go", "--go_out=.", "--go_opt=module=example.com/bench"];
      mustRun(["protoc", ...output, "frames.proto"], { cwd });
      mustRun(["go", "build", "-o", "main", "."], { cwd });
      return { cwd, command: [join(cwd, "main")] };
    },
  },
  rust: {
    peer: "prost",
    build() {
      const cwd = prepare("rust");
      mustRun(["cargo", "build", "--quiet", "--release", "--locked", "--target-dir", "target"], { cwd });
      return { cwd, command: [join(cwd, "target/release/bench")] };
    },
  },
  java: {
    peer: "protobuf-java",
    build() {
      const cwd = prepare("java");
      const platform = `${process.platform === "darwin" ? "osx" : "linux"}-${process.arch === "arm64" ? "aarch_64" : "x86_64"}`;
      const settings = [`platform=${platform}`, "outputDirectory=.", "mdep.stripVersion", "mdep.stripClassifier"];
      const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
      mustRun(["mvn", "--batch-mode", ...settings.map((setting) => `-D${setting}`), goal], { cwd });
      chmodSync(join(cwd, "protoc.exe"), 0o755);
      mustRun(["./protoc.exe", "--java_out=gen", "frames.proto"], { cwd });
      mustRun(["javac", "-cp", "protobuf-java.jar", "-sourcepath", "gen", "-d", "classes", "Main.java"], { cwd });
      return { cwd, command: ["java", "-cp", `classes${delimiter}protobuf-java.jar`, "Main"], warmUpRounds: 60 };
    },
  },
  ts: {
    peer: "protobufjs",
    build() {
      const cwd = prepare("ts", "structs=interface", "uint64=number");
      const settings = { bundle: true, platform: "node", nodePaths: [inRepository("node_modules")] };
      buildSync({ ...settings, absWorkingDir: cwd, entryPoints: ["main.mjs"], outfile: "main.cjs" });
      return { cwd, command: [process.execPath, "main.cjs"] };
    },
  },
  python: {
    peer: "protobuf, whose codec is in C",
    build() {
      const cwd = prepare("python");
      mustRun(["python3", "-m", "pip", "install", "--quiet", "--target", ".", "-r", "requirements.txt"], { cwd });
      mustRun(["protoc", "--python_out=.", "frames.proto"], { cwd });
      return { cwd, command: ["python3", "main.py"] };
    },
  },
};
