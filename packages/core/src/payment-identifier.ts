import { InvalidPaymentAuthorizationError } from "./errors";
import { isObject, type JsonObject } from "./json";

const EXTENSION = "payment-identifier";

/** What a seller adds to its challenge's extensions. */
export const identifierDeclaration: JsonObject = {
  [EXTENSION]: {
    info: { required: false },
    schema: {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: { required: { type: "boolean" }, id: { type: "string", minLength: 16, maxLength: 128 } },
      required: ["required"],
    },
  },
};

/** A challenge's extensions as the buyer echoes them, with `id` added if the seller takes one. */
export function withIdentifier(extensions: JsonObject, id: string): JsonObject {
  const declared = extensions[EXTENSION];
  if (!isObject(declared)) return extensions;
  const info = isObject(declared.info) ? declared.info : {};
  return { ...extensions, [EXTENSION]: { ...declared, info: { ...info, id } } };
}

export function readIdentifier(extensions: JsonObject): string | undefined {
  const echoed = extensions[EXTENSION];
  const id = isObject(echoed) && isObject(echoed.info) ? (echoed.info.id ?? undefined) : undefined;
  if (id === undefined || (typeof id === "string" && /^[\w-]{16,128}$/.test(id))) return id;
  throw new InvalidPaymentAuthorizationError(
    "The payment identifier must be 16 to 128 letters, digits, hyphens or underscores.",
  );
}
