import { escapeHtml } from "../escape";
import { h } from "./dom";
import { watchNavigations } from "./navigations";

interface TrustedTypes {
  createPolicy(
    name: string,
    rules: { createHTML(html: string): string },
  ): { createHTML(html: string): string };
}

/** Shows HTML under its own response's policies, and not the page's. Resolves to false if the frame was blocked. */
export async function showHtml(
  parent: Element,
  frameUrl: string,
  html: string,
  headers: Headers,
): Promise<boolean> {
  const denied = headers.get("permissions-policy")?.matchAll(/([a-z-]+)=\(\s*\)/g) ?? [];
  const allow = [...denied].map(([, feature]) => `${feature} 'none'`).join("; ");
  const frame = h("iframe", { title: "Your purchase", allow, src: frameUrl });
  await new Promise((loaded) => {
    frame.addEventListener("load", loaded, { once: true });
    parent.append(frame);
  });
  try {
    const inner = frame.contentDocument;
    if (inner?.title !== "tollway-checkout") throw new Error("The frame was blocked.");
    // A policy that a proxy adds to every response may demand Trusted Types here too.
    const types: TrustedTypes | undefined = Reflect.get(frame.contentWindow ?? {}, "trustedTypes");
    const policy = types?.createPolicy("tollway-checkout", { createHTML: (text) => text });
    const markup = underOwnPolicies(html, headers);
    inner.open();
    watchNavigations(frame);
    inner.write(policy?.createHTML(markup) ?? markup);
    inner.close();
    for (const type of ["click", "submit"]) inner.addEventListener(type, leaveFrame, true);
    return true;
  } catch {
    frame.remove();
    return false;
  }
}

function underOwnPolicies(html: string, headers: Headers): string {
  const policies = headers.get("content-security-policy")?.split(",") ?? [];
  const directives = policies.map((policy) => policy.split(";").map((directive) => directive.trim()));
  const referrer = headers.get("referrer-policy")?.split(",") ?? [];
  const head = [
    "<!doctype html>",
    ...directives.map((list) => {
      const kept = list.filter((directive) => !/^(sandbox|frame-ancestors|report-uri)\b/i.test(directive));
      return `<meta http-equiv="content-security-policy" content="${escapeHtml(kept.join("; "))}">`;
    }),
    ...referrer.map((value) => `<meta name="referrer" content="${escapeHtml(value.trim())}">`),
  ].join("");

  // A meta element cannot sandbox, so that takes a second frame.
  const sandboxes = directives
    .flat()
    .map((directive) => directive.toLowerCase().split(/\s+/))
    .filter(([name]) => name === "sandbox");
  if (!sandboxes[0]) return head + html;
  const flags = sandboxes[0].slice(1).filter((flag) => sandboxes.every((other) => other.includes(flag)));
  return `<!doctype html><style>html,body,iframe{display:block;width:100%;height:100%;margin:0;border:0}</style>
<iframe title="Content" sandbox="${escapeHtml(flags.join(" "))}" srcdoc="${escapeHtml(head + html)}"></iframe>`;
}

/** Links and forms replace the whole page, as they would have without the frame. */
function leaveFrame(event: Event): void {
  const source = (event.target as Element).closest(event.type === "click" ? "a[href], area[href]" : "form");
  if (!source || source.hasAttribute("target") || source.getAttribute("href")?.match(/^\s*(#|javascript:)/i))
    return;
  source.setAttribute("target", "_top");
}
