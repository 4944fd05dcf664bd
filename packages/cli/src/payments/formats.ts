import { networkName } from "@tollway/core/internal/networks";
import type { LedgerEntry } from "@tollway/server";
import { inTokens } from "../output/describe";
import { printable } from "../output/printable";
import { BYTE_ORDER_MARK, csvRow, numberCell, textCell } from "./csv";

/** Written piece by piece, as pages arrive. */
export interface Format {
  head: string;
  row(entry: LedgerEntry, index: number): string;
  tail(total: number): string;
}

const columns: Readonly<Record<string, (entry: LedgerEntry) => string>> = {
  created_at: ({ createdAt }) => createdAt.toISOString(),
  state: ({ state }) => state,
  tokens: (entry) => numberCell(inTokens(entry).tokens),
  symbol: (entry) => textCell(inTokens(entry).symbol),
  amount: ({ amount }) => numberCell(String(amount)),
  network: ({ network }) => textCell(network),
  asset: ({ asset }) => textCell(asset),
  scheme: ({ scheme }) => textCell(scheme),
  payer: ({ payer }) => textCell(payer),
  pay_to: ({ payTo }) => textCell(payTo),
  route: ({ route }) => textCell(route),
  transaction: ({ transaction }) => textCell(transaction),
  reason: ({ reason }) => textCell(reason),
  partial: ({ partial }) => String(partial),
  closed: ({ closed }) => String(closed),
  id: ({ id }) => textCell(id),
};

export const csv: Format = {
  head: BYTE_ORDER_MARK + csvRow(Object.keys(columns)),
  row: (entry) => csvRow(Object.values(columns).map((cell) => cell(entry))),
  tail: () => "",
};

export const json: Format = {
  head: '{"payments":[',
  row: (entry, index) =>
    `${index === 0 ? "" : ","}\n${printable(JSON.stringify({ ...entry, amount: String(entry.amount), ...inTokens(entry) }))}`,
  tail: (total) => `\n],"total":${total}}\n`,
};

const WIDTHS = [20, 11, 14, 14, 44];

function line(cells: readonly string[]): string {
  return `${cells.map((cell, index) => printable(cell).padEnd(WIDTHS[index] ?? 0)).join("  ")}\n`;
}

export const plain: Format = {
  head: line(["TIME", "STATE", "AMOUNT", "NETWORK", "PAYER", "ROUTE"]),
  row(entry) {
    const { createdAt, state, amount, network, payer, route, reason } = entry;
    const { tokens, symbol } = inTokens(entry);
    const time = createdAt.toISOString().replace(/\.\d+/, "");
    const price = tokens ? `${tokens} ${symbol}` : `${amount} units`;
    return line([time, state, price, networkName(network), payer, reason ? `${route} (${reason})` : route]);
  },
  tail: (total) => `${total} ${total === 1 ? "payment" : "payments"}\n`,
};
