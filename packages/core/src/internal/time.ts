export { abortable, nowSeconds, repeat, sleep } from "../time";
