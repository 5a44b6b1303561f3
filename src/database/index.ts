export { chainDatabases } from "./chain.js";
export { createDatabase, type DatabaseContents } from "./create.js";
export {
  embeddedDatabase,
  getDefaultDatabase,
  getZone,
  setDefaultDatabase,
  type ZoneLike,
} from "./default.js";
export { type IntlDatabaseOptions, intlDatabase } from "./intl.js";
