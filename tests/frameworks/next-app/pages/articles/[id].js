import { contentOf } from "@/content";

export const getStaticPaths = () => ({ paths: ["/articles/x"], fallback: "blocking" });
export const getStaticProps = ({ params }) => ({ props: { text: contentOf(params.id) }, revalidate: 600 });

export default function Article({ text }) {
  return <p>{text}</p>;
}
