import { contentOf } from "@/content";

export const getServerSideProps = ({ params }) => ({ props: { text: contentOf(params.id) } });

export default function Post({ text }) {
  return <p>{text}</p>;
}
