import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { importFile } from "../extern/helpers";
import { inTemporaryFolder } from "../output/temporary";
import type { ImportModules } from "./transcode";

/** Node imports only from files, so these stand in a folder for a moment. */
export const importModules: ImportModules = (files, entry) =>
  inTemporaryFolder(async (folder) => {
    const { outputFileSync } = (await import("fs-extra")).default;
    outputFileSync(join(folder, "package.json"), '{ "type": "module" }');
    for (const { path, content } of files) outputFileSync(join(folder, path), content);
    return importFile(pathToFileURL(join(folder, entry)).href);
  });
