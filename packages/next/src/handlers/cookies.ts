import { cookies } from "next/headers.js";
import { NextResponse } from "next/server.js";

type Jar = Awaited<ReturnType<typeof cookies>>;

// The jar cannot forget a change. This replaces it with the removal of a cookie that nobody has.
const NOWHERE = { path: "/.tollway", maxAge: 0 };

/**
 * Next adds what a handler sets through `cookies()` to whatever is sent, even a 402 for a payment that failed.
 * This moves those cookies into the handler's response, which leaves only once it is paid for.
 */
export async function holdCookies(run: () => Promise<Response>): Promise<Response> {
  const jar = await openJar();
  if (!jar) return run();
  const before = new Set(jar.getAll());
  const moved = new NextResponse();
  const response = await run().finally(() => {
    for (const cookie of jar.getAll().filter((cookie) => !before.has(cookie))) {
      moved.cookies.set(cookie);
      jar.set(cookie.name, "", NOWHERE);
    }
  });
  const lines = moved.headers.getSetCookie();
  if (lines.length === 0) return response;

  // The response's own come last, so that they win, as they do in Next.
  const headers = new Headers(lines.map((line): [string, string] => ["set-cookie", line]));
  for (const [name, value] of response.headers) headers.append(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** There is none outside Next, as in a unit test. */
async function openJar(): Promise<Jar | undefined> {
  try {
    return await cookies();
  } catch {
    return undefined;
  }
}
