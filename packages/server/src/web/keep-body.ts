import { discard } from "@tollway/core/internal/data";

/** Runs `step`, whose price function or hooks may read the body, and returns a request whose body is unread. */
export async function keepingBody<Result>(
  request: Request,
  step: () => Promise<Result>,
): Promise<[Result, Request]> {
  // Some runtimes build the whole request when its body is first asked for.
  if (request.method === "GET" || request.method === "HEAD") return [await step(), request];
  const spare = request.body && !request.bodyUsed && !request.body.locked ? request.clone() : undefined;
  const result = await step();
  if (spare && request.bodyUsed) return [result, spare];
  discard(spare?.body);
  return [result, request];
}
