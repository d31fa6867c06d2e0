import { oneByOne, type Toolchain } from "../support/toolchain";
import { complaintsOf, filesIn } from "../support/tools";

export const FLAGS = ["-d", "error_reporting=-1", "-d", "display_errors=stderr", "-d", "log_errors=0"];

const LOAD_EACH = String.raw`
spl_autoload_register(function (string $class): void {
    $path = './' . strtr($class, '\\', '/') . '.php';
    if (is_file($path)) require_once $path;
});
foreach (array_slice($argv, 1) as $path) require_once "./$path";`;

const load = (cwd: string) => complaintsOf("php", [...FLAGS, "-r", LOAD_EACH, "--", ...filesIn(cwd, ".php")], { cwd });

export const toolchain: Toolchain = {
  tools: ["php"],
  ending: ".php",
  check: (folders) => oneByOne(folders, load),
};
