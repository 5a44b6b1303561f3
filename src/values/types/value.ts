import { ZonekitTypeError } from "../../base/errors.js";
import { timeForSql } from "../../text/sql.js";

/**
 * As a constructor's first argument, it says that the second is the value's whole state, already checked. V8 settles
 * this test while it compiles, as it does not an `instanceof`, and can then leave out objects that do not escape.
 * @internal
 */
export const OWN = /* @__PURE__ */ Symbol("own state");

/** What every value has. */
export abstract class Value {
  /** The class's name, which a minifier would not keep. @internal */
  abstract get typeName(): string;

  abstract toString(): string;

  /** The same as `toString()`, which `from` reads back. */
  toJSON(): string {
    return this.toString();
  }

  /** Text that Postgres reads, cut to the microsecond. node-postgres calls this on a query's parameters. */
  toPostgres(): string {
    return timeForSql(this.toString());
  }

  /** Always throws, so that `a < b` does not quietly compare text. */
  valueOf(): never {
    throw new ZonekitTypeError(
      `${this.typeName} has no primitive value; use compare(), equals() or toString()`,
    );
  }

  get [Symbol.toStringTag](): string {
    return `zonekit.${this.typeName}`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.typeName} <${this.toString()}>`;
  }
}
