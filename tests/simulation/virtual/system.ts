import { Buyer } from "./actors/buyer";
import { startFacilitator } from "./actors/facilitator";
import { createOnlooker } from "./actors/onlooker";
import { startSeller } from "./actors/seller";
import { type Call, Facts } from "./facts";
import { Blockchain, PAYERS } from "./model/chain";
import type { Fault } from "./model/faults";
import { Network } from "./model/network";
import { Service } from "./model/service";
import { SharedStore } from "./model/store";
import type { World } from "./model/world";
import { FACILITATOR_HOST, ROUTES, SELLER_HOST } from "./routes";

/** A buyer, two sellers that share a store, two facilitators that share another, and a chain. */
export class System {
  readonly facts = new Facts();
  readonly network: Network;
  readonly chain: Blockchain;
  readonly sellerStore: SharedStore;
  readonly facilitatorStore: SharedStore;
  private readonly buyer: Buyer;
  private readonly outages: [Fault, () => void][];

  constructor(
    readonly world: World,
    hasClaim: boolean,
  ) {
    const { facts } = this;
    const { random, settings } = world;
    const chain = new Blockchain(world, facts);
    const sellerStore = new SharedStore(world, "the sellers' store", hasClaim);
    const facilitatorStore = new SharedStore(world, "the facilitators' store");
    const sellers = [1, 2].map(
      (n) => new Service(world, `seller-${n}`, (own) => startSeller(world, facts, sellerStore, own)),
    );
    const facilitators = [1, 2].map(
      (n) =>
        new Service(world, `facilitator-${n}`, (own) =>
          startFacilitator(world, chain, facilitatorStore, own),
        ),
    );
    this.chain = chain;
    this.sellerStore = sellerStore;
    this.facilitatorStore = facilitatorStore;
    this.buyer = new Buyer(world, facts);
    chain.onBroadcast = createOnlooker(world, facts);
    this.network = new Network(world);
    this.network.hosts
      .set(SELLER_HOST, { instances: sellers, topicOf: (url) => Number(url.split("/").at(-1)) })
      .set(FACILITATOR_HOST, {
        instances: facilitators,
        topicOf: (url, body) => facts.paymentIn(body)?.call.number ?? url,
      });

    const outageMs = (): number => Math.round(random.spread(300, 2 * settings.leaseMs));
    const cutOff = (): void =>
      random.chance(0.6)
        ? sellerStore.cutOff(random.pick(sellers), outageMs())
        : facilitatorStore.cutOff(random.pick(facilitators), outageMs());
    this.outages = [
      ["seller crashed", () => random.pick(sellers).crash()],
      ["seller shut down", () => random.pick(sellers).shutDown()],
      ["facilitator crashed", () => random.pick(facilitators).crash()],
      ["buyer crashed", () => this.buyer.service.crash()],
      ["process paused", () => random.pick([...sellers, ...facilitators]).pause()],
      ["store stalled", () => random.pick([sellerStore, facilitatorStore]).stall(outageMs())],
      ["store out of reach", cutOff],
    ];
  }

  /** Makes the calls under faults, and then lets everything that is left come to rest without them. */
  async run(calls: number): Promise<void> {
    const { clock, faults, random, settings } = this.world;
    const { leaseMs, recoveryMs, maxTimeoutSeconds } = settings;
    for (let number = 0; number < calls; number++) {
      await clock.sleep(random.between(0, 2 * settings.callGapMs));
      for (const [fault, cause] of this.outages) if (faults.strike(fault)) cause();
      this.buyer.add(this.planCall(number));
    }
    // Faults go on while payments close. A buyer that is still waiting long after that will never have an answer.
    const lastCallAt = clock.now;
    await clock.sleep(recoveryMs);
    while (this.buyer.open.size > 0 && clock.now < lastCallAt + 5 * recoveryMs) await clock.sleep(leaseMs);
    faults.stop();
    const lastExpiry = Math.max(0, ...[...this.facts.byNonce.values()].map(({ expiresAt }) => expiresAt));
    await clock.sleep(Math.max(lastExpiry + recoveryMs - clock.now, 0));
    // Follow-ups pause for up to a quarter of a payment's age.
    await clock.sleep(clock.now / 4 + 10 * leaseMs + maxTimeoutSeconds * 1000);
  }

  unfinishedCalls(): Call[] {
    return [...this.buyer.open.keys()];
  }

  private planCall(number: number): Call {
    const { faults, random, trace } = this.world;
    const route = random.pick(ROUTES.filter(({ isStream }) => !isStream || random.chance(0.5)));
    trace.add(number, `call ${number} begins`);
    const call: Call = {
      number,
      route,
      url: `https://${SELLER_HOST}/${route.name}/${number}`,
      init: random.chance(0.05) ? { method: "POST", body: `question ${number}` } : { method: "GET" },
      payer: random.pick([...PAYERS.keys()]),
      hasIdentifier: !faults.strike("buyer sends no identifier", number),
      habit: faults.strike("buyer gives up", number)
        ? "gives up"
        : faults.strike("buyer returns late", number)
          ? "returns late"
          : faults.strike("buyer always hangs up", number)
            ? "always hangs up"
            : "keeps retrying",
      handlerAlwaysFails: faults.strike("handler always fails", number),
      payments: [],
    };
    this.facts.calls.push(call);
    return call;
  }
}
