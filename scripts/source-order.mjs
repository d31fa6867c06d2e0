// The order of the folders in src/. A folder imports only from those before it, so none can be in a circle.
import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The files directly in a folder come after its subfolders. */
export const ORDER = {
  src: "diagnostics syntax model constant load check format wire compat target template rules generate output extern import project prove lsp cli",
  "src/check": "state declare resolve evaluate rules define",
  "src/project": "options build watch compat",
};

/** The zones of the lint rule `import-x/no-restricted-paths`. */
export function forbiddenImports(root) {
  return Object.entries(ORDER).flatMap(([parent, order]) => {
    const folders = order.split(" ");
    const entries = readdirSync(join(root, parent), { withFileTypes: true });
    const unplaced = entries.find((entry) => entry.isDirectory() && !folders.includes(entry.name));
    if (unplaced) throw new Error(`Give ${parent}/${unplaced.name} a place in scripts/source-order.mjs.`);
    return folders.map((name, index) => ({
      target: join(root, parent, name),
      from: join(root, parent),
      except: folders.slice(0, index + 1),
      message: `${parent}/${name} may use only the folders before it in scripts/source-order.mjs.`,
    }));
  });
}
