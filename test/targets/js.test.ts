import { standardChecks } from "./support";

standardChecks("js");
