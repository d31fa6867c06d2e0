import { standardChecks } from "./support";

standardChecks("go");
