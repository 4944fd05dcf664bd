export default function Report() {
  return <p>GOODS</p>;
}
