import { keyed } from "@/pay";

export const GET = keyed.key({}, ({ caller }) => Response.json({ id: caller.key?.id }));
export const PUT = keyed.key({ optional: true }, ({ caller }) => Response.json({ via: caller.via }));
