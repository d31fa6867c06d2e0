import { checkHalfOfDrivers } from "./support/suite";

checkHalfOfDrivers(0);
