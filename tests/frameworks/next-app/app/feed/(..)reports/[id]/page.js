export { default } from "@/app/(paid)/reports/[id]/page";
