import Link from "next/link";

export default function Feed() {
  return (
    <main>
      <Link href="/api/quota">Handler</Link> <Link href="/api/old-quota">API route</Link>{" "}
      <Link href="/notes/quota">Page</Link>
    </main>
  );
}
