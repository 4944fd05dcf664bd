import { InvalidPaymentAuthorizationError, type JsonObject } from "@tollway/core";
import { extensionInfo, IDENTIFIER_EXTENSION } from "@tollway/core/internal/extensions";

/** What a seller adds to its challenge's extensions. */
export function identifierDeclaration(required: boolean): JsonObject {
  return {
    [IDENTIFIER_EXTENSION]: {
      info: { required },
      schema: {
        $schema: "https://json-schema.org/draft/2020-12/schema",
        type: "object",
        properties: { required: { type: "boolean" }, id: { type: "string", minLength: 16, maxLength: 128 } },
        required: ["required"],
      },
    },
  };
}

export function readIdentifier(extensions: JsonObject): string | undefined {
  const id = extensionInfo(extensions, IDENTIFIER_EXTENSION)?.id ?? undefined;
  if (id === undefined || (typeof id === "string" && /^[\w-]{16,128}$/.test(id))) return id;
  throw new InvalidPaymentAuthorizationError(
    "The payment identifier must be 16 to 128 letters, digits, hyphens or underscores.",
  );
}
