import { ConfigurationError } from "@tollway/core";
import { explain, isObject, quote } from "@tollway/core/internal/data";
import { asInteger, asText, mistake, type Setting } from "../../input/setting";

export type Readers = Record<string, (setting: Setting) => unknown>;
export type Read<Table extends Readers> = { [Name in keyof Table]?: ReturnType<Table[Name]> };

/** Has the library's own errors say where the value came from. */
export function blaming<Result>({ where }: Pick<Setting, "where">, step: () => Result): Result {
  return explain(ConfigurationError, `${where}:`, step);
}

/** An object's fields, each named as a part of it. */
export function fieldsOf(setting: Setting, example: string): [string, Setting][] {
  if (!isObject(setting.value)) throw mistake(setting, "must be an object", `Write it like ${example}.`);
  return Object.entries(setting.value).map(([name, value]) => [
    name.trim(),
    { value, where: `${quote(name)} in ${setting.where}` },
  ]);
}

/** `null` counts as unset. */
export function readFields<Table extends Readers>(table: Table, fields: [string, Setting][]): Read<Table> {
  const entries = fields.flatMap(([name, field]) => {
    const reader = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!reader) throw mistake(field, "is not a setting", `These are: ${Object.keys(table).join(", ")}.`);
    return field.value === null ? [] : [[name, reader(field)]];
  });
  return Object.fromEntries(entries);
}

export function between(min: number, max: number): (setting: Setting) => number {
  return (setting) => {
    const value = asInteger(setting);
    if (value < min || value > max) throw mistake(setting, `must be from ${min} to ${max}`);
    return value;
  };
}

export function oneOf<const Word extends string>(...words: Word[]): (setting: Setting) => Word {
  return (setting) => {
    const word = words.find((known) => known === asText(setting).toLowerCase());
    if (!word) throw mistake(setting, `must be one of: ${words.join(", ")}`);
    return word;
  };
}

export function asFilled(setting: Setting): string {
  const text = asText(setting);
  if (!text) throw mistake(setting, "is empty", "Give it a value, or leave it out.");
  return text;
}

/** Split at commas only, since "3 / day" is one item. */
export function asItems(setting: Setting): string[] {
  return [setting.value]
    .flat()
    .flatMap((value) => asText({ ...setting, value }).split(","))
    .map((item) => item.trim())
    .filter(Boolean);
}
