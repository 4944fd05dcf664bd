import { contentOf } from "@/content";
import { pay } from "@/pay";

export const getServerSideProps = pay.guardProps("/letters/[id]", ({ params, res, visitor }) => {
  res.setHeader("cache-control", "public, s-maxage=600");
  return { props: { text: `${contentOf(params.id)} by ${visitor.caller.via} ${visitor.payment?.payer}` } };
});

export default function Letter({ text }) {
  return <p>{text}</p>;
}
