export const NETWORK = "eip155:84532";
export const ORIGIN = "http://127.0.0.1:1";
export const [ALICE, BOB] = ["a", "b"].map((digit) => `0x${digit.repeat(40)}`);

export const described = {
  inputSchema: {
    bodyType: "json",
    bodyFields: { text: { type: "string", description: "Text to analyze", required: true, example: "hi" } },
    queryParams: { lang: "The language" },
    headerFields: { "x-trace": { type: "string" } },
  },
  outputSchema: { type: "object", properties: { score: { type: "number" } } },
};
