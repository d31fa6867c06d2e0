// Prints the counts in jest's JSON results. A test that was skipped for want of a tool fails the run.
import { readFileSync } from "node:fs";

const results = JSON.parse(readFileSync(process.argv[2], "utf8"));
const skipped = results.testResults
  .flatMap((file) => file.assertionResults)
  .filter(({ status }) => status === "pending");
const unexcused = skipped.filter(({ title }) => !title.includes("[needs the reference files]"));
for (const test of skipped) console.log(`${unexcused.includes(test) ? "NOT RUN" : "skipped"}: ${test.fullName}`);

const failed = results.numFailedTests + results.numRuntimeErrorTestSuites + unexcused.length;
console.log(`${results.numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
