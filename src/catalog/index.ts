export { fromWindowsName, toWindowsName } from "./windows.js";
