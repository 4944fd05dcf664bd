import { discard } from "@tollway/core/internal";

/** Runs `step`, whose price function or hooks may read the body, and returns a request whose body is unread. */
export async function keepingBody<Result>(
  request: Request,
  step: () => Promise<Result>,
): Promise<[Result, Request]> {
  const spare = request.body && !request.bodyUsed && !request.body.locked ? request.clone() : undefined;
  const result = await step();
  if (spare && request.bodyUsed) return [result, spare];
  discard(spare?.body);
  return [result, request];
}
