import { standardChecks } from "./support";

standardChecks("c");
