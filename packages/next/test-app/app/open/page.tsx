export { default } from "../paid/live/page";
