import { pay } from "../../../pay";

export default async function Article({ params }) {
  // This keeps the page shut even if a request finds a way round proxy.js.
  const visitor = await pay.guard("/articles/[slug]", params);

  return (
    <article>
      <h1>A short history of tolls</h1>
      <p>A turnpike was a pole across the road, turned aside once the traveller had paid.</p>
      <p>{`Unlocked by ${visitor.payment.payer}.`}</p>
    </article>
  );
}
