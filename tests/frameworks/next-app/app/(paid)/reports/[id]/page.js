import { contentOf } from "@/content";

// Only middleware protects this page, and those under /articles and /posts.
export default async function Report({ params }) {
  return <p>{contentOf((await params).id)}</p>;
}
