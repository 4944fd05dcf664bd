export { default } from "../live/page";
