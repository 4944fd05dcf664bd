import { photo } from "@/content";

export const GET = () => photo();
