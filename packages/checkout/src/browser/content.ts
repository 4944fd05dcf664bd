import { fill, h } from "./dom";
import { showHtml } from "./frame";

/** Text and HTML beyond this are offered as a download. */
const MAX_SHOWN_BYTES = 5 * 2 ** 20;

/** Reads the whole response into `area`. Rejects if it breaks off. */
export async function showContent(area: HTMLElement, response: Response, frameUrl: string): Promise<void> {
  const { headers } = response;
  const moved = headers.get("tollway-checkout-location");
  if (moved) return showOnward(area, moved);

  const type = headers.get("content-type")?.split(";")[0]?.trim().toLowerCase() ?? "";
  const isAttachment = /^\s*attachment/i.test(headers.get("content-disposition") ?? "");
  const kind = isAttachment ? "file" : kindOf(type);
  const decoder = decoderFor(headers);
  const text = h("pre", { tabIndex: 0, role: "region", ariaLabel: "Your purchase" });
  if (kind === "text") fill(area, text);
  const blob = await read(response, type, (chunk) => {
    if (kind === "text") text.append(decoder.decode(chunk, { stream: true }));
  });
  if (blob.size === 0) return fill(area, h("p", { className: "quiet" }, "There is nothing more to show."));

  const name = fileName(headers, type);
  const fits = blob.size <= MAX_SHOWN_BYTES;
  if (kind === "html" && fits) {
    document.body.classList.add("framed");
    if (await showHtml(area, frameUrl, decoder.decode(await blob.arrayBuffer()), headers)) return;
    document.body.classList.remove("framed");
  }
  if (kind === "text" && fits && type.endsWith("json")) fill(text, indent(text.textContent ?? ""));
  const preview = kind === "text" ? fits && text : await media(kind, blob, name);
  document.body.classList.toggle("wide", Boolean(preview));
  // An opaque type, so that opening the link in a tab cannot run the file on this origin.
  const href = URL.createObjectURL(blob.slice(0, blob.size, "application/octet-stream"));
  const className = preview ? "secondary" : "primary";
  fill(area, preview, h("a", { className, href, download: name }, "Download ", h("bdi", {}, name)));
}

type Kind = "html" | "text" | "img" | "audio" | "video" | "file";

function kindOf(type: string): Kind {
  const [family] = type.split("/");
  if (type === "text/html") return "html";
  if (family === "image") return "img";
  if (family === "audio" || family === "video") return family;
  return family === "text" || type.endsWith("json") ? "text" : "file";
}

async function media(kind: Kind, blob: Blob, name: string): Promise<HTMLElement | undefined> {
  if (kind === "audio" || kind === "video")
    return h(kind, { controls: true, src: URL.createObjectURL(blob) });
  if (kind !== "img") return undefined;
  // An SVG's scripts would run on this origin if its blob were opened in a tab. A data URL has no origin.
  const src = blob.type.includes("xml") ? await dataUrl(blob) : URL.createObjectURL(blob);
  const image = h("img", { alt: name, src });
  return image.decode().then(
    () => image,
    () => undefined,
  );
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(String(reader.result));
    reader.readAsDataURL(blob);
  });
}

async function read(response: Response, type: string, show: (chunk: Uint8Array) => void): Promise<Blob> {
  let size = 0;
  const watched = response.body?.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        size += chunk.length;
        if (size <= MAX_SHOWN_BYTES) show(chunk);
        controller.enqueue(chunk);
      },
    }),
  );
  const blob = await new Response(watched).blob();
  return blob.slice(0, blob.size, type);
}

function decoderFor(headers: Headers): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(headers.get("content-type") ?? "")?.[1]);
  } catch {
    return new TextDecoder();
  }
}

/** Only if nothing is lost by it: parsing rounds long numbers. */
function indent(json: string): string {
  try {
    const value: unknown = JSON.parse(json);
    return JSON.stringify(value) === json.trim() ? JSON.stringify(value, null, 2) : json;
  } catch {
    return json;
  }
}

function fileName(headers: Headers, type: string): string {
  const disposition = headers.get("content-disposition") ?? "";
  const encoded = /filename\*=utf-8''([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /filename=(?:"([^"]+)"|([^;\s]+))/i.exec(disposition) ?? [];
  const given = (encoded && decode(encoded)) ?? quoted ?? bare;
  const last = decode(location.pathname.split("/").at(-1) || "download");
  const extension = type === "text/plain" ? "txt" : /\/([a-z0-9]{2,4})(?:\+|$)/.exec(type)?.[1];
  const name = given ?? (last.includes(".") || !extension ? last : `${last}.${extension}`);
  return name.replace(/[\p{C}/\\]/gu, "_").slice(-120);
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function showOnward(area: HTMLElement, target: string): void {
  fill(area, onward(target));
}

function onward(target: string): HTMLElement {
  const url = URL.canParse(target, location.href) ? new URL(target, location.href) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    return h("p", { className: "quiet" }, "The site sent you on to an address that cannot be opened.");
  const label = url.origin === location.origin ? "Continue" : `Continue to ${url.host}`;
  return h("a", { className: "primary", href: url.href }, label);
}
