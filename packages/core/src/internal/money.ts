export { dollarsOf, parseDollars, showDollars } from "../money/dollars";
export { addMoney, exceeds } from "../money/money";
