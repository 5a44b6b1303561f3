import { unescapeText } from "./escape.js";

/** One line of a calendar, such as `ATTENDEE;CN=Ada:mailto:ada@example.com`. */
export interface Property {
  /** In upper case. */
  readonly name: string;
  /** By upper-case name, without their quotes. A list of values stays one string, with its commas. */
  readonly parameters: ReadonlyMap<string, string>;
  /** As written, with any backslash escapes. */
  readonly value: string;
  readonly line: number;
}

/** All that a file has between a BEGIN and its END, in the file's order. Names match in any letter case. */
export class Component {
  /** In upper case, such as `VEVENT`. */
  readonly name: string;
  /** The line of its BEGIN. */
  readonly line: number;
  readonly properties: readonly Property[];
  readonly components: readonly Component[];

  /** @internal */
  constructor(name: string, line: number, properties: Property[], components: Component[]) {
    this.name = name;
    this.line = line;
    this.properties = properties;
    this.components = components;
  }

  /** The first property of that name. */
  get(name: string): Property | undefined {
    const wanted = name.toUpperCase();
    return this.properties.find((property) => property.name === wanted);
  }

  getAll(name: string): Property[] {
    const wanted = name.toUpperCase();
    return this.properties.filter((property) => property.name === wanted);
  }

  /** The value of the first property of that name, with its escapes undone: `\n` is a line break. */
  text(name: string): string | undefined {
    const property = this.get(name);
    return property && unescapeText(property.value);
  }

  toJSON(): object {
    const properties = this.properties.map((property) => ({
      ...property,
      parameters: Object.fromEntries(property.parameters),
    }));
    return { ...this, properties };
  }
}
