import { standardChecks } from "./support";

standardChecks("ts");
