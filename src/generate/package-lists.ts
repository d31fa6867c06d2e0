import type { View } from "../target";
import { generalHelpers, type Hash, type Helper, type Helpers } from "../template";

/** A template may sort or filter `@project.packages` for each type that it writes, so each answer is found once. */
export function packageListHelpers(view: View): Helpers {
  function remembering(helper: Helper): Helper {
    const answers = new Map<string, unknown[]>();
    function run(this: Hash, ...args: never[]): unknown {
      const question = [...args.slice(0, -1), helper.options ? (this.by ?? "") : ""];
      if (args.at(-1) !== view.project.packages || question.some((part) => typeof part !== "string"))
        return helper.run.apply(this, args);
      const key = JSON.stringify(question);
      if (!answers.has(key)) answers.set(key, helper.run.apply(this, args) as unknown[]);
      // A user's helper may change the list that it is given.
      return answers.get(key)!.slice();
    }
    return { ...helper, run };
  }
  return Object.fromEntries(["sort", "where", "without"].map((name) => [name, remembering(generalHelpers[name]!)]));
}
