import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkout } from "@tollway/checkout";
import { paywall } from "@tollway/express";
import { build } from "esbuild";
import express from "express";
import { privateKeyToAccount } from "viem/accounts";
import { expect, onTestFinished, test } from "vitest";
import { screenshot, useBrowser } from "../support/browser";
import { installEvmWallet, installSolanaWallet } from "../support/browser-wallets";
import { deferred, listen, proxy } from "../support/http";
import { CENT, closeAfterTest, evmMarket, svmMarket, useEvm, useSvm } from "../support/world";

const [evm, svm, openTab] = [useEvm(), useSvm(), useBrowser()];
const root = fileURLToPath(new URL("../..", import.meta.url));
const ARTICLE = { price: "$0.25", description: "Why the bridge hums at night" };
const PHONE = { viewport: { width: 360, height: 700 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const forecast = (_req, res) => res.json({ forecast: "sunny", wind: { knots: 12, from: "west" } });

async function shop(markets, routes, page = {}) {
  const pay = paywall({
    payTo: Object.assign({}, ...markets.map((market) => market.payTo)),
    facilitator: markets.map((market) => market.facilitator),
    checkout: checkout({ name: "The Daily Toll", rpcUrl: svm.rpcUrl, ...page }),
  });
  const app = express().set("env", "test");
  routes(app, closeAfterTest(pay));
  return (await listen(app)).url;
}

/** An EVM buyer with a wallet, in a tab that has not gone anywhere yet. */
async function visitor(routes, { funds, page: settings, tab, wallet } = {}) {
  const market = await evmMarket(evm, funds);
  const url = await shop([market], routes, settings);
  const page = await openTab([url], tab);
  return { ...market, url, page, wallet: await installEvmWallet(page, evm, market.buyer, wallet) };
}

const press = (page, name = "Pay with") => page.getByRole("button", { name }).click();
const sees = (page, text) => page.getByText(text).first().waitFor();
const warned = (page, text) => page.getByRole("alert").getByText(text).waitFor();
const framed = (page) => page.frameLocator("iframe");

async function buy(page, url) {
  await page.goto(url);
  await press(page);
}

test("a person pays by keyboard on EVM and by touch on Solana, and gets the content with a receipt", async () => {
  const [onEvm, onSvm] = await Promise.all([evmMarket(evm), svmMarket(svm)]);
  const url = await shop([onEvm, onSvm], (app, pay) => app.get("/a", pay(ARTICLE), forecast));
  const page = await openTab([url]);
  const hesitation = deferred();
  const wallet = await installEvmWallet(page, evm, onEvm.buyer, {
    chainId: 1,
    hesitation: hesitation.promise,
  });
  expect((await page.goto(`${url}/a`)).status()).toBe(402);
  expect(await page.locator("main").ariaSnapshot()).toMatch(
    /heading "Why the bridge.*\$0\.25.*radio "Base Sepolia 0.25 USDC Testnet" \[checked\].*radio "Solana Devnet.*button "Pay with Amber"/s,
  );
  await screenshot(page, "desktop");
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByRole("status").getByText("Sign the payment in Amber.").waitFor();
  await screenshot(page, "progress");
  hesitation.resolve();
  await page.getByRole("link", { name: "Download a.json" }).waitFor();
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  expect(await page.locator("#stage").innerText()).toMatch(/Paid 0.25 USDC.*0x\w{64}.*"forecast": "sunny"/s);
  await screenshot(page, "paid");

  await page.reload();
  await press(page, "Show what you paid for");
  await sees(page, "sunny");
  expect([await onEvm.earned(), wallet.signatures, page.violations]).toEqual([25n * CENT, 1, []]);

  const phone = await openTab([url], { ...PHONE, colorScheme: "dark" });
  const solana = await installSolanaWallet(phone, onSvm.buyer, { declines: true });
  await phone.goto(`${url}/a`);
  await screenshot(phone, "phone-dark");
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await phone.getByRole("button", { name: "Pay with Violet" }).tap();
  await warned(phone, "You declined");
  solana.declines = false;
  await phone.getByRole("button", { name: "Pay with Violet" }).tap();
  await sees(phone, "sunny");
  await screenshot(phone, "phone-paid");
  expect([await onSvm.earned(), phone.violations]).toEqual([25n * CENT, []]);
});

test("Solana: a Token-2022 mint with a memo, for a wallet that at first has no account for it", async () => {
  const market = await svmMarket(svm);
  const address = await svm.createMint({ token2022: true, decimals: 9 });
  await svm.mintTo(address, market.seller.publicKey, 0n);
  const price = { amount: 1_500_000_000n, asset: { address, decimals: 9 } };
  const url = await shop(
    [market],
    (app, pay) => app.get("/a", pay({ price, memo: "m".repeat(200) }), forecast),
    {
      tokens: [{ network: svm.network, address, symbol: "TOLL", decimals: 9 }],
    },
  );
  const page = await openTab([url]);
  await installSolanaWallet(page, market.buyer);
  await buy(page, `${url}/a`);
  await warned(page, "This needs 1.5 TOLL on Solana Devnet");
  await svm.mintTo(address, market.buyer.publicKey, price.amount);
  await press(page);
  await sees(page, "Paid 1.5 TOLL");
  expect(await svm.balanceOf(market.seller.publicKey, address)).toBe(price.amount);
});

test("each thing that can go wrong is said in plain words, and costs nothing", async () => {
  let price = "$0.01";
  const { page, url, wallet, earned } = await visitor(
    (app, pay) => {
      app.get("/dear", pay(ARTICLE), forecast);
      app.get("/broken", pay({ price: () => price }), (_req, res) => res.sendStatus(500));
    },
    { funds: "$0.10", wallet: { chainId: 1, lacksChain: true, declines: true } },
  );
  await buy(page, `${url}/dear`);
  await warned(page, "Switch it to Base Sepolia");
  wallet.lacksChain = false;
  await press(page);
  await warned(page, "You declined");
  wallet.declines = false;
  await press(page);
  await warned(page, "Not enough funds");
  await screenshot(page, "error");

  await buy(page, `${url}/broken`);
  await warned(page, "could not serve the request");
  price = "$0.02";
  await press(page);
  await warned(page, "The price has changed");
  await page.reload();
  wallet.hesitation = deferred().promise;
  await press(page);
  await sees(page, "Sign the payment");
  await press(page, "Cancel");
  await sees(page, "Pay with");
  expect([await earned(), wallet.signatures]).toEqual([0n, 2]);

  const bare = await openTab([url], PHONE);
  await bare.goto(`${url}/dear`);
  await sees(bare, "No wallet found");
  await screenshot(bare, "phone-no-wallet");
});

test("an unknown outcome offers only the same payment again, after a reload and in another tab", async () => {
  const market = await evmMarket(evm);
  let [runs, isLossy] = [0, true];
  const seller = await shop([market], (app, pay) =>
    app.get("/a", pay(ARTICLE), (_req, res) => res.type("text").send(`Run ${++runs}`)),
  );
  const { url } = await proxy(
    seller,
    ({ headers }) => isLossy && headers["payment-signature"] && "lose answer",
  );
  const page = await openTab([url], { colorScheme: "dark" });
  const wallet = await installEvmWallet(page, evm, market.buyer);
  const other = await page.context().newPage();
  await other.goto(`${url}/a`);
  await buy(page, `${url}/a`);
  await warned(page, "may have gone through");
  await screenshot(page, "unknown-dark");
  await press(other);
  await warned(other, "may have gone through");

  isLossy = false;
  await page.reload();
  await warned(page, "may have gone through");
  expect(await page.getByText("Pay with").count()).toBe(0);
  await press(page, "Check again");
  await sees(page, "Run 1");
  expect([await market.earned(), wallet.signatures, runs]).toEqual([25n * CENT, 1, 1]);
});

test("upto shows a maximum and charges for use, and a token that needs approval asks for it", async () => {
  const { plain } = evm.tokens;
  const { page, url, earned, seller } = await visitor((app, pay) => {
    app.get("/chat", pay({ price: "$1", schemes: ["upto"] }), (req, res) => {
      req.meter.add("$0.003");
      res.type("text").send("Three words here");
    });
    app.get("/plain", pay({ price: { amount: 5000n, asset: plain } }), forecast);
  });
  await page.goto(`${url}/chat`);
  expect(await page.locator("#price").innerText()).toBe("Up to $1.00");
  await press(page);
  await sees(page, "Paid 0.003 USDC");
  expect(await earned()).toBe(3000n);

  const holder = await evm.createWallet({ gas: true });
  await evm.mint(plain.address, holder.address, 5000n);
  await installEvmWallet(page, evm, holder, { name: "Slate", icon: undefined });
  await page.goto(`${url}/plain`);
  await press(page, "Pay with Slate");
  await warned(page, "move 5000 atomic units of 0x7011…0002 and no more");
  await screenshot(page, "approval");
  await press(page, "Approve and pay");
  await sees(page, "sunny");
  expect(await evm.balanceOf(seller.address, plain.address)).toBe(5000n);
});

test("images are shown, files are saved, and a redirect becomes a link", async () => {
  const bytes = Buffer.from([0, 255, 1, 254]);
  const { page, url, earned } = await visitor((app, pay) => {
    app.get("/map", pay("$0.01"), (_req, res) =>
      res.type("svg").send('<svg xmlns="http://www.w3.org/2000/svg" width="60" height="40"/>'),
    );
    app.get("/file", pay("$0.01"), (_req, res) => res.attachment("gebühr €.html").send(bytes));
    app.get("/moved", pay("$0.01"), (_req, res) => res.redirect("/free"));
    app.get("/free", (_req, res) => res.send("Arrived"));
  });
  await buy(page, `${url}/map`);
  expect(await page.getByRole("img", { name: "map.svg" }).evaluate((image) => image.naturalWidth)).toBe(60);

  await buy(page, `${url}/file`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link").click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path())]).toEqual([
    "gebühr €.html",
    bytes,
  ]);

  await buy(page, `${url}/moved`);
  await sees(page, "Paid 0.01 USDC");
  await page.getByRole("link", { name: "Continue" }).click();
  await sees(page, "Arrived");
  expect([await earned(), page.violations]).toEqual([3n * CENT, []]);
});

test("paid HTML has the rights that its own headers give it, no fewer and no more", async () => {
  const html = `<style>body{max-width:36rem;margin:3rem auto;font:1.1rem/1.6 serif}</style><h1>The bridge</h1>
    <p id="out">No script</p><a href="free">Onward</a><p id="end"><a href="#end">Down</a></p>
    <script>out.textContent = "Script on " + origin</script>`;
  const { page, url } = await visitor((app, pay) => {
    app.get("/a", pay("$0.01"), (req, res) =>
      res.set(req.query.csp ? { "content-security-policy": req.query.csp } : {}).send(html),
    );
    app.get("/free", (_req, res) => res.send("Arrived"));
  });
  for (const [csp, outcome] of [
    ["img-src 'none', script-src 'none'", "No script"],
    ["sandbox", "No script"],
    ["sandbox allow-scripts", "Script on null"],
    ["", `Script on ${url}`],
  ]) {
    await buy(page, `${url}/a?csp=${encodeURIComponent(csp)}`);
    const content = csp.startsWith("sandbox") ? framed(framed(page)) : framed(page);
    await content.getByText("Down").waitFor();
    await expect.poll(() => content.locator("#out").innerText()).toBe(outcome);
  }
  await screenshot(page, "paid-html");
  await framed(page).getByText("Down").click();
  await framed(page).getByText("Onward").click();
  await sees(page, "Arrived");
  expect(page.url()).toBe(`${url}/free`);
});

test("a script in paid HTML cannot lose the purchase by a reload, and navigates the whole window", async () => {
  const html = `<p>The bridge</p><button onclick="location.reload()">Reload</button>
    <button onclick="location.assign('/b')">Other</button><button onclick="document.cookie='in=1'">Join</button>`;
  const { page, url, earned } = await visitor((app, pay) => {
    app.get("/a", (req, res, next) => (req.headers.cookie ? res.send("Member") : next()));
    app.get(["/a", "/b"], pay("$0.01"), (_req, res) => res.send(html));
  });
  await buy(page, `${url}/a`);
  await sees(framed(page), "The bridge");
  const asked = page.waitForResponse((response) => response.status() === 402);
  await press(framed(page), "Reload");
  await asked;
  await press(framed(page), "Join");
  await press(framed(page), "Reload");
  await sees(page, "Member");

  await page.context().clearCookies();
  for (const hasNavigationApi of [true, false]) {
    if (!hasNavigationApi) await page.addInitScript(() => Object.assign(window, { navigation: undefined }));
    await buy(page, `${url}/a`);
    await press(framed(page), "Other");
    await page.waitForURL(`${url}/b`);
    await page.getByRole("button", { name: "Pay with" }).waitFor();
  }
  expect(await earned()).toBe(3n * CENT);
});

test("it works under a proxy's own strict policy, and takes no payment inside a frame", async () => {
  let policy = "default-src 'self'; require-trusted-types-for 'script'";
  const { page, url, earned } = await visitor((app, pay) => {
    app.get("/host", (_req, res) => res.send('<iframe src="/a"></iframe>'));
    app.use((_req, res, next) => {
      const { writeHead } = res;
      res.writeHead = (...head) => writeHead.apply(res.append("content-security-policy", policy), head);
      next();
    });
    app.get("/a", pay(ARTICLE), (_req, res) => res.send("<h1>The bridge</h1>"));
  });
  await page.goto(`${url}/a`);
  expect(await page.locator("main").evaluate((main) => getComputedStyle(main).maxWidth)).toBe("432px");
  await press(page);
  await sees(framed(page), "The bridge");

  policy = "frame-src 'none'";
  await page.reload();
  await press(page, "Show what you paid for");
  await sees(page, "Download a.html");
  expect(await earned()).toBe(25n * CENT);

  await page.goto(`${url}/host`);
  await sees(framed(page), "PAYMENT_REQUIRED");
});

test("the seller's text, the URL and a wallet's name and icon stay text", async () => {
  const markup = `</title>"'><img src=x><b id=leak>`;
  const { page, url } = await visitor(
    (app, pay) => {
      app.get("/a", pay({ price: "$0.01", description: markup }), (_req, res) =>
        res.type("text").send(markup),
      );
      app.get("/b/:c", pay("$0.01"), forecast);
    },
    { page: { name: markup }, wallet: { name: markup, icon: "/icon.png" } },
  );
  await page.goto(`${url}/b/it's&lt;?q='&amp;`);
  expect(await page.locator("h1").innerText()).toBe("/b/it's&lt;");
  await sees(page, "Pay with");
  await page.goto(`${url}/a`);
  expect(await page.title()).toBe(`${markup} · ${markup}`);
  expect(await page.locator("img, #leak").count()).toBe(0);
  await press(page, `Pay with ${markup}`);
  await sees(page, "Download");
  expect([await page.locator("pre").innerText(), page.violations]).toEqual([markup, []]);
});

test("wrapFetch pays from a page on another origin, and no redirect carries its payment on", async () => {
  const market = await evmMarket(evm);
  const contents = `import { readReceipt, wrapFetch } from "@tollway/client";
    import { evmWallet } from "@tollway/evm/client";
    import { privateKeyToAccount } from "viem/accounts";
    const wallets = [evmWallet(privateKeyToAccount("${market.buyer.privateKey}"))];
    window.buy = async (url, init) => {
      const response = await wrapFetch(fetch, { wallets })(url, init);
      return [response.type, await response.text(), readReceipt(response)?.success];
    };`;
  const stdin = { contents, resolveDir: `${root}tests` };
  const { outputFiles } = await build({
    stdin,
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    write: false,
  });
  const home = await listen((_req, res) =>
    res.setHeader("content-type", "text/html").end("<title>App</title>"),
  );
  const cors = (req, res, next) => {
    res.set({ "access-control-allow-origin": "*", "access-control-allow-headers": "*" });
    return req.method === "OPTIONS" ? res.sendStatus(204) : next();
  };
  const leaked = [];
  const elsewhere = await listen(
    express().use(cors, (req, res) => {
      leaked.push(req.get("payment-signature"));
      res.redirect(`${url}/a`);
    }),
  );
  const url = await shop([market], (app, pay) => {
    app.use(cors);
    app.all("/a", pay("$0.01"), express.text(), (req, res) => res.send(req.body ?? "Sunny"));
    app.get("/away", pay("$0.01"), (_req, res) => res.redirect(elsewhere.url));
  });
  const page = await openTab([home.url, url, elsewhere.url]);
  await page.goto(home.url);
  await page.addScriptTag({ content: outputFiles[0].text });
  const call = (...args) => page.evaluate((given) => window.buy(...given), args);

  expect(await call(`${url}/a`)).toEqual(["cors", "Sunny", true]);
  expect(await call(`${url}/a`, { method: "POST", body: "Echo" })).toEqual(["cors", "Echo", true]);
  expect(await call(elsewhere.url)).toEqual(["cors", "Sunny", true]);
  expect(await call(`${url}/away`)).toEqual(["opaqueredirect", "", undefined]);
  expect([leaked, await market.earned()]).toEqual([[undefined], 4n * CENT]);
});

test("the example, as built, sells its article", async () => {
  const example = spawn(process.execPath, [`${root}examples/checkout/index.js`], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void example.kill("SIGINT"));
  let output = "";
  example.stdout.on("data", (chunk) => {
    output += chunk;
  });
  await expect.poll(() => output).toContain("/article");
  const [, key, url] = /(0x\w{64}).*(http\S+)/s.exec(output);
  const page = await openTab([url]);
  await installEvmWallet(page, evm, privateKeyToAccount(key));
  await buy(page, url);
  await sees(framed(page), "the wind in the railings");
  await expect.poll(() => output).toContain("holds 250000 atomic units");
  example.kill("SIGINT");
  expect(await once(example, "close")).toEqual([0, null]);
});
