// Runs the compiler on each piece of work that the page sends.
import builtins from "shipped:builtins";
import type { Work } from "../protocol";
import { compile } from "./compile";
import { mount } from "./node/fs";

mount(__dirname, builtins);
onmessage = async ({ data }: MessageEvent<Work>) => postMessage(await compile(data));
postMessage("ready");
