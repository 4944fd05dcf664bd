import { paywall } from "@tollway/server";

const { payTo, facilitator } = SETTINGS;
const pay = paywall({ payTo, facilitator });

export default { fetch: pay({ price: "$0.01", settle: "background" }, () => new Response("now")) };
