"use client";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";

export function Buttons() {
  const router = useRouter();
  const [clicks, setClicks] = useState();
  useEffect(() => setClicks(0), []);
  if (clicks === undefined) return null;
  return (
    <p>
      <button type="button" onClick={() => setClicks(clicks + 1)}>{`Count ${clicks}`}</button>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      <button type="button" onClick={() => router.push("/notes/cheap")}>
        Next note
      </button>
    </p>
  );
}
