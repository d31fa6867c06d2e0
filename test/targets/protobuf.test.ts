import { standardChecks } from "./support";

standardChecks("protobuf");
