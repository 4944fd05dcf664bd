import type { JsonObject } from "@tollway/core";

const MAX_URL_LENGTH = 2048;
const MAX_DESCRIPTION_LENGTH = 1000;
const MAX_MIME_TYPE_LENGTH = 128;
const MAX_TAGS = 5;
const MAX_DECODINGS = 5;
const LABEL = /^[\x20-\x7e]{1,32}$/;
const TEMPLATE = /^\/[\w/:.~%-]+$/;

/** Without the query and credentials, which may be a buyer's secrets. */
export function listedUrl(text: unknown, routeTemplate: string | undefined): string | undefined {
  const url = typeof text === "string" && URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") return undefined;
  const listed = url.origin + (routeTemplate ?? url.pathname);
  return listed.length <= MAX_URL_LENGTH ? listed : undefined;
}

export function validTemplate(template: unknown): string | undefined {
  if (typeof template !== "string" || template.length > MAX_URL_LENGTH || !TEMPLATE.test(template))
    return undefined;
  let decoded = template;
  try {
    for (let pass = 0; pass < MAX_DECODINGS; pass++) decoded = decodeURIComponent(decoded);
  } catch {
    return undefined;
  }
  return ["%", "..", "://"].some((mark) => decoded.includes(mark)) ? undefined : template;
}

/** `iconUrl` is left out: whoever shows the listing would fetch it. */
export function describeResource({ description, mimeType, serviceName, tags }: JsonObject): JsonObject {
  return {
    description: shortened(description, MAX_DESCRIPTION_LENGTH),
    mimeType: shortened(mimeType, MAX_MIME_TYPE_LENGTH),
    serviceName: isLabel(serviceName) ? serviceName : undefined,
    tags: Array.isArray(tags) ? [...new Set(tags.filter(isLabel))].slice(0, MAX_TAGS) : undefined,
  };
}

function shortened(text: unknown, maxLength: number): string | undefined {
  return typeof text === "string" && text ? text.slice(0, maxLength) : undefined;
}

function isLabel(text: unknown): boolean {
  return typeof text === "string" && LABEL.test(text);
}
