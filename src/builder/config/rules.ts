import { explain, LoggrError } from "../../error.ts";
import { isObject, type JsonObject } from "../../text/json.ts";
import { suggest } from "../../text/suggest.ts";

/**
 * What a config value must look like. One rule gives both the build's check and editors' schema.
 */
export interface Rule {
  /** Describes a valid value. In an error message it comes after "must be". */
  expected: string;
  /** The rule as JSON Schema. */
  schema: JsonObject;
  /** Whether a value is of the right JSON type. {@linkcode either} picks a rule by this test. */
  fits(value: unknown): boolean;
  /**
   * Checks a value further, once `fits` has accepted it. `key` is the value's place in the config,
   * such as `mod.authors[0]`.
   */
  inspect?(value: never, key: string): void;
}

/** Throws an error that names `key` and the fix, unless `value` follows `rule`. */
export function check(rule: Rule, value: unknown, key: string): void {
  if (!rule.fits(value)) refuse(key, rule.expected, value);
  rule.inspect?.(value as never, key);
}

/** Adds the text that editors show for a key. */
export function documented(description: string, rule: Rule): Rule {
  return { ...rule, schema: { description, ...rule.schema } };
}

/** Adds a check that JSON Schema cannot express. */
export function refined<T>(rule: Rule, refine: (value: T) => unknown): Rule {
  return {
    ...rule,
    inspect(value: T, key: string): void {
      rule.inspect?.(value as never, key);
      explain(key, () => refine(value));
    },
  };
}

export const boolean: Rule = {
  expected: "true or false",
  schema: { type: "boolean" },
  fits: (value) => typeof value === "boolean",
};

/** Any object, whatever its keys. */
export const anyObject: Rule = {
  expected: "an object",
  schema: { type: "object" },
  fits: isObject,
};

/** A string, which matches `pattern` if one is given. */
export function text(expected = "text in double quotes", pattern?: RegExp): Rule {
  return {
    expected,
    schema: { type: "string", ...pattern && { pattern: pattern.source } },
    fits: (value) => typeof value === "string",
    inspect(value: string, key: string): void {
      if (pattern && !pattern.test(value)) refuse(key, expected, value);
    },
  };
}

/** One of a few strings. */
export function choice(names: readonly string[]): Rule {
  return {
    expected: `one of ${names.map((name) => `"${name}"`).join(", ")}`,
    schema: { enum: names },
    fits: (value) => typeof value === "string",
    inspect(value: string, key: string): void {
      if (names.includes(value)) return;
      throw new LoggrError(`${key} cannot be "${value}"; ${suggest(value, names)}`);
    },
  };
}

/** A whole number within bounds. */
export function integer(minimum: number, maximum: number): Rule {
  return {
    expected: `a whole number from ${minimum} to ${maximum}`,
    schema: { type: "integer", minimum, maximum },
    fits: (value) =>
      Number.isInteger(value) && minimum <= Number(value) && Number(value) <= maximum,
  };
}

/** A list of values that each follow `item`. */
export function list(item: Rule, minItems = 0, maxItems?: number): Rule {
  const size = minItems === maxItems ? `${minItems}` : `at least ${minItems}`;
  return {
    expected: minItems > 0 ? `a list of ${size} in [ ]` : "a list in [ ]",
    schema: {
      type: "array",
      items: item.schema,
      ...minItems > 0 && { minItems },
      ...maxItems !== undefined && { maxItems },
    },
    fits: (value) =>
      Array.isArray(value) && value.length >= minItems && value.length <= (maxItems ?? Infinity),
    inspect(values: unknown[], key: string): void {
      for (const [index, value] of values.entries()) check(item, value, `${key}[${index}]`);
    },
  };
}

/** An object with these keys and no others. */
export function object(properties: Record<string, Rule>, required: string[] = []): Rule {
  const schemas = Object.entries(properties).map(([name, rule]) => [name, rule.schema]);
  return {
    expected: "an object in { }",
    schema: {
      type: "object",
      properties: Object.fromEntries(schemas),
      ...required.length > 0 && { required },
      additionalProperties: false,
    },
    fits: isObject,
    inspect(values: JsonObject, key: string): void {
      const prefix = key && `${key}.`;
      for (const [name, value] of Object.entries(values)) {
        if (!Object.hasOwn(properties, name)) {
          const hint = name.includes(".") && Object.hasOwn(properties, name.split(".")[0])
            ? `write it as {"${name.replace(".", '": {"')}": ...}}`
            : suggest(name, Object.keys(properties));
          throw new LoggrError(`there is no key "${prefix}${name}"; ${hint}`);
        }
        if (value !== undefined) check(properties[name], value, prefix + name);
      }
      const missing = required.find((name) => values[name] === undefined);
      if (missing) throw new LoggrError(`${key} needs the key "${missing}"`);
    },
  };
}

/**
 * An object whose keys the user chooses. Each key follows `name`, and each value follows `item`.
 */
export function dictionary(name: Rule, item: Rule): Rule {
  return {
    expected: "an object in { }",
    schema: { type: "object", propertyNames: name.schema, additionalProperties: item.schema },
    fits: isObject,
    inspect(values: JsonObject, key: string): void {
      for (const [own, value] of Object.entries(values)) {
        check(name, own, `each key of ${key}`);
        check(item, value, `${key}[${JSON.stringify(own)}]`);
      }
    },
  };
}

/** A value that follows one of several rules, which differ in their JSON type. */
export function either(...rules: Rule[]): Rule {
  return {
    expected: rules.map((rule) => rule.expected).join(", or "),
    schema: { anyOf: rules.map((rule) => rule.schema) },
    fits: (value) => rules.some((rule) => rule.fits(value)),
    inspect(value: unknown, key: string): void {
      check(rules.find((rule) => rule.fits(value))!, value, key);
    },
  };
}

function refuse(key: string, expected: string, value: unknown): never {
  const found = JSON.stringify(value) ?? `${value}`;
  const shown = found.length > 60 ? `${found.slice(0, 60)}...` : found;
  throw new LoggrError(`${key || "the config"} must be ${expected}, but is ${shown}`);
}
