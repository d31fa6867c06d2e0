import * as prompts from "@clack/prompts";
import { fail } from "../diagnostics";
import { builtinTargets } from "../generate";
import type { InitAnswers } from "../project/init";

const CANCELLED = new Error("cancelled");

/** Asks what `next init` needs, offering what the flags gave. Nothing if the user backs out. */
export async function askForProject(given: InitAnswers): Promise<InitAnswers | undefined> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    const hint = "without one, run `next init --yes -O LANG=DIR`";
    fail("usage", undefined, { message: "`next init` asks questions, and needs a terminal for that", hint });
  }
  prompts.intro("A new Next project");
  try {
    const answers = await askAll(given);
    prompts.outro("That is all.");
    return answers;
  } catch (error) {
    if (error !== CANCELLED) throw error;
    prompts.cancel("Nothing was written.");
    return undefined;
  }
}

async function askAll(given: InitAnswers): Promise<InitAnswers> {
  const source = await askText("Where do the schemas go?", given.source);
  const langs = await answerOf(
    prompts.multiselect({
      message: "Which targets? (space selects, enter goes on)",
      options: builtinTargets().map((value) => ({ value })),
      initialValues: Object.keys(given.output).filter((lang) => builtinTargets().includes(lang)),
      required: false,
    }),
  );
  const plugins = { ...given.plugins };
  const output: Record<string, string> = {};
  const askOutput = async (lang: string): Promise<void> => {
    output[lang] = await askText(`Where does the ${lang} code go?`, given.output[lang] ?? `gen/${lang}`);
  };
  for (const lang of new Set([...langs, ...Object.keys(plugins)])) await askOutput(lang);
  const question = { message: "Add a plugin, a program that generates another target?", initialValue: false };
  while (await answerOf(prompts.confirm(question))) {
    const lang = await askUntil("What is its target called?", /^[\w-]+$/, "Use letters, digits, - and _.");
    plugins[lang] = await askUntil("Which command runs it?", /\S/, "For example: python3 tools/plugin.py");
    await askOutput(lang);
  }
  return { source, output, plugins };
}

async function askText(message: string, defaultValue: string): Promise<string> {
  return (await answerOf(prompts.text({ message, defaultValue, placeholder: defaultValue }))).trim() || defaultValue;
}

function askUntil(message: string, pattern: RegExp, advice: string): Promise<string> {
  return answerOf(prompts.text({ message, validate: (text) => (pattern.test(text ?? "") ? undefined : advice) }));
}

async function answerOf<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const answer = await question;
  if (prompts.isCancel(answer)) throw CANCELLED;
  return answer as Exclude<T, symbol>;
}
