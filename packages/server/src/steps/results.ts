import type { JsonObject } from "@tollway/core";
import { isObject } from "@tollway/core/internal/data";
import type { HeaderList, Reply } from "../reply";
import type { StepFailure } from "./types";

export function toRecord(headers: HeaderList): Record<string, string> {
  const record: Record<string, string> = {};
  for (const [name, value] of headers) record[name] = name in record ? `${record[name]}, ${value}` : value;
  return record;
}

export function bodyOf({ body }: Reply): JsonObject {
  return typeof body === "string" ? JSON.parse(body) : {};
}

export function toFailure(errorStage: StepFailure["errorStage"], reply: Reply): StepFailure {
  const response = bodyOf(reply);
  const error = String(isObject(response.error) ? response.error.message : response.error);
  return {
    success: false,
    status: reply.status,
    errorStage,
    headers: toRecord(reply.headers),
    response,
    error,
  };
}
