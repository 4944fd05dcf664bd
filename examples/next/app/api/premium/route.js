import { pay } from "../../../pay";

export const GET = pay("$0.01", (request) => Response.json({ unlocked: true, payer: request.payment.payer }));
