export { abortable, deferred, nowSeconds, repeat, sleep } from "../time";
