import { standardChecks } from "./support";
standardChecks("rust");
