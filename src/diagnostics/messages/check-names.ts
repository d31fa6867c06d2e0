import type { Message, MessageTable } from "../diagnostic";
import { didYouMean } from "../nearest";
import type { Span } from "../source";
import { cyclePlaces, cycleText, inCode, listText, placed, type Step } from "./check-wording";

export interface Unknown {
  name: string;
  /** What stands before the dot. */
  within: { name: string; noun: string } | undefined;
  sought: string;
  suggestion?: string | undefined;
  hint?: string | undefined;
}

export interface Misused {
  name: string;
  noun: string;
  pos: Span | undefined;
}

export interface Repeated {
  name: string;
  first: Span | undefined;
}

function unknown({ name, within, sought, suggestion, hint }: Unknown): Message {
  return {
    message: within ? `\`${within.name}\`, ${within.noun}, has no \`${name}\`` : `there is no ${sought} \`${name}\``,
    hint: hint ?? didYouMean(suggestion),
    replacement: suggestion,
  };
}

export const nameMessages = {
  "unknown-type": unknown,
  "unknown-name": unknown,
  "not-a-type": ({ name, noun, pos }: Misused) => ({
    message: `\`${name}\` is ${noun}, not a type`,
    related: placed(pos, "it is declared here"),
  }),
  "not-a-value": ({ name, noun, pos }: Misused) => ({
    message: `\`${name}\` is ${noun}, not a value`,
    related: placed(pos, "it is declared here"),
    hint: noun === "an enum" ? `name one of its members, as \`${name}.Member\`` : undefined,
  }),
  "ambiguous-name": ({ name, rivals }: { name: string; rivals: { fullName: string; pos: Span | undefined }[] }) => ({
    message: `${rivals.length} files in this folder declare \`${name}\``,
    related: rivals.slice(0, 4).flatMap(({ fullName, pos }) => placed(pos, `this is \`${fullName}\``) ?? []),
    hint: `write ${listText(
      rivals.slice(0, 4).map((rival) => inCode(rival.fullName)),
      "or",
    )}`,
  }),
  "duplicate-name": ({ name, first }: Repeated) => ({
    message: `\`${name}\` is declared twice`,
    related: placed(first, "it is first declared here"),
    hint: "rename or remove one of them",
  }),
  "duplicate-json-name": ({ name, first }: Repeated) => ({
    message: `two members are both \`${name}\` in JSON`,
    related: placed(first, "this is the other"),
    hint: "give one of them another `json_name`",
  }),
  "reserved-name": ({ name }: { name: string }) => ({
    message: `\`${name}\` is a built-in type, which a declaration cannot hide`,
    hint: "choose another name",
  }),
  "import-collision": ({ name, first }: Repeated) => ({
    message: `\`${name}\` already stands for something else here`,
    related: placed(first, "it gets that meaning here"),
    hint: "bind one of them to another name with `as`",
  }),
  "package-cycle": ({ steps }: { steps: Step[] }) => ({
    message: `packages depend on each other: ${cycleText(steps)}`,
    related: cyclePlaces(steps, (name, next) => `\`${name}\` depends on \`${next}\` here`),
    hint: "move what they share to a package of its own, or give their files one `package` line",
  }),
} satisfies MessageTable;
