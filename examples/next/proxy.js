// In Next 15 this file is called middleware.js.
import { pay } from "./pay";

export default pay.routes({ "/articles/:slug": { price: "$0.05", description: "One article" } });
