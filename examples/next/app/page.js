import Link from "next/link";

export default function Home() {
  return (
    <main>
      <h1>Pay to unlock</h1>
      <p>
        <Link href="/articles/tolls">A short history of tolls</Link> costs $0.05.
      </p>
      <p>
        Programs can buy <a href="/api/premium">/api/premium</a> for $0.01.
      </p>
    </main>
  );
}
