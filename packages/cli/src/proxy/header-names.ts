export const HOP_BY_HOP =
  /^(connection|keep-alive|proxy-(connection|authenticate|authorization)|te|trailer|transfer-encoding|upgrade|http2-settings)$/;

/** CGI-style servers cannot tell a hyphen from an underscore, and some from any punctuation. */
export function folded(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "-");
}

export function isConnectionHeader(name: string): boolean {
  return HOP_BY_HOP.test(folded(name)) || folded(name) === "content-length";
}
