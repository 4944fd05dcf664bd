import { pay } from "@/pay";

export const getServerSideProps = pay.guardProps("/unlisted", () => ({ props: { text: "GOODS" } }));

export default function Unlisted({ text }) {
  return <p>{text}</p>;
}
