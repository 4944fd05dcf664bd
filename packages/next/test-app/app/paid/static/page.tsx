export default function Page() {
  return <p>GOODS</p>;
}
