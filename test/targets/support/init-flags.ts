import { targetOptions } from "../../../src/generate";

/** The options that `next init` sets to other values than their defaults, as flags. */
export const initFlags = (lang: string) =>
  targetOptions(lang).flatMap(({ key, value, initial }) =>
    initial === value ? [] : ["-M", `${lang}.${key}=${initial}`],
  );
