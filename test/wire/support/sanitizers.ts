import { join } from "node:path";
import { outputOf } from "../../targets/support";
import type { Program } from "./program";

/** Clang builds the C++ probe in half the time. NEXT_OTHER_COMPILERS=1 gives each language the compiler of the other. */
export const COMPILERS = process.env.NEXT_OTHER_COMPILERS ? { c: "clang", cpp: "g++" } : { c: "gcc", cpp: "clang++" };

/** Builds a program that ends at the first fault that AddressSanitizer or UndefinedBehaviorSanitizer finds. */
export function sanitized(compiler: string, args: string[], home: string): Program {
  const sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
  outputOf(compiler, [...args, ...sanitizers, "-o", "main"], { cwd: home });
  return {
    command: join(home, "main"),
    capMemory: (megabytes) => ({
      env: { ASAN_OPTIONS: `max_allocation_size_mb=${megabytes}:hard_rss_limit_mb=${megabytes}:quarantine_size_mb=16` },
    }),
  };
}
