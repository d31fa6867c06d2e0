export { changeToJson, LEVELS, type Change, type Level } from "./change";
export { compareProjects } from "./projects";
