// No answer to a request that has not paid may hold this word, and nor may any script.
export const contentOf = (id) => (id === "x" ? "GOODS" : `Text of ${id}`);

export const PIXEL = "R0lGODlhAQABAIAAAP///wAAACH5BAEAAAAALAAAAAABAAEAAAICRAEAOw==";
export const photo = () =>
  new Response(Buffer.from(PIXEL, "base64"), { headers: { "content-type": "image/gif" } });
