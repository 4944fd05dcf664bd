export { printable } from "../output/printable";
