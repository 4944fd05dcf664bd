export const getStaticProps = () => ({ props: { text: "GOODS" } });

export default function Page({ text }: { text: string }) {
  return <p>{text}</p>;
}
