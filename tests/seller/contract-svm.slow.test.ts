import { adapterContract } from "../support/contract";
import { svmMarket, useSvm } from "../support/world";

const svm = useSvm();

adapterContract(() => svmMarket(svm));
