const text = { type: "string" };
const uri = { ...text, format: "uri" };
const time = { ...text, format: "date-time" };

const required = {
  domain: text,
  address: text,
  uri,
  version: text,
  chainId: text,
  type: text,
  nonce: text,
  issuedAt: time,
  signature: text,
};

/** It leaves out the optional fields that this seller never declares, to keep the challenge small. */
export const proofJsonSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  properties: { ...required, statement: text, expirationTime: time },
  required: Object.keys(required),
};
