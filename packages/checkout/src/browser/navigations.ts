interface NavigateEvent extends Event {
  navigationType: string;
  destination: { url: string; sameDocument: boolean };
  formData: FormData | null;
  downloadRequest: string | null;
}

/**
 * Paid HTML may navigate by script, as Next's `redirect()` and `router.refresh()` do. Left in the frame, another
 * origin would be blocked, and a priced URL would replace the purchase with the JSON of a 402.
 */
export function watchNavigations(frame: HTMLIFrameElement): void {
  const navigation: EventTarget | undefined = Reflect.get(frame.contentWindow ?? {}, "navigation");
  navigation?.addEventListener("navigate", (event) => onNavigate(event as NavigateEvent));
  // A browser with no Navigation API shows only afterwards where the frame went.
  frame.addEventListener("load", () => {
    const inner = frame.contentDocument;
    if (inner?.contentType === "application/json") location.assign(inner.URL);
  });
}

function onNavigate(event: NavigateEvent): void {
  const { navigationType, destination, formData, downloadRequest } = event;
  if (destination.sameDocument || navigationType === "traverse" || formData) return;
  const url = new URL(destination.url);
  if (typeof downloadRequest === "string" || !/^https?:$/.test(url.protocol)) return;
  event.preventDefault();
  const isSame =
    url.origin + url.pathname + url.search === location.origin + location.pathname + location.search;
  if (navigationType === "reload" || isSame) void reloadIfFree();
  else location.assign(url);
}

/** The purchase stays, unless the page can now be had with no payment, as after a sign-in. */
async function reloadIfFree(): Promise<void> {
  const init: RequestInit = { method: "HEAD", cache: "no-store", redirect: "manual" };
  const response = await fetch(location.href, init).catch(() => undefined);
  if (response && response.status < 400) location.reload();
}
