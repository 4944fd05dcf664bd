import { createHash } from "node:crypto";
import type { Duplex } from "node:stream";

export interface TextSocket {
  send(text: string): void;
  close(): void;
}

const HANDSHAKE_GUID = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
const OPCODE = { text: 1, close: 8, ping: 9, pong: 10 };
const CLOSE = { normal: 1000, unsupported: 1003 };
const FINAL = 0x80;
const MASKED = 0x80;
// A length of 126 means that the real one follows in two bytes, and 127 in eight.
const TWO_BYTE_LENGTH = 126;

const u16 = (value: number): number[] => [value >> 8, value & 0xff];

function frame(opcode: number, payload: Uint8Array): Buffer {
  const length =
    payload.length < TWO_BYTE_LENGTH ? [payload.length] : [TWO_BYTE_LENGTH, ...u16(payload.length)];
  return Buffer.concat([Buffer.from([FINAL | opcode, ...length]), payload]);
}

/** As much of RFC 6455 as subscriptions need: unfragmented text messages under 64 KiB. */
export function acceptWebSocket(socket: Duplex, key: string, onText: (text: string) => void): TextSocket {
  const accept = createHash("sha1").update(`${key}${HANDSHAKE_GUID}`).digest("base64");
  socket.write(
    `HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
  );
  const close = (code: number): void => {
    if (socket.writable) socket.end(frame(OPCODE.close, Buffer.from(u16(code))), () => socket.destroy());
  };
  const write = (opcode: number, payload: Uint8Array): void => {
    if (payload.length > 0xffff) close(CLOSE.unsupported);
    else if (socket.writable) socket.write(frame(opcode, payload));
  };

  let unread = Buffer.alloc(0);
  socket.on("error", () => socket.destroy());
  socket.on("end", () => socket.destroy());
  socket.on("data", (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    while (socket.writable && unread.length >= 4) {
      const [first = 0, second = 0] = unread;
      const short = second & ~MASKED;
      if (!(first & FINAL) || !(second & MASKED) || short > TWO_BYTE_LENGTH) return close(CLOSE.unsupported);
      const [start, length] = short === TWO_BYTE_LENGTH ? [8, unread.readUInt16BE(2)] : [6, short];
      if (unread.length < start + length) return;
      const mask = unread.subarray(start - 4, start);
      const payload = unread.subarray(start, start + length).map((byte, at) => byte ^ mask.readUInt8(at % 4));
      unread = unread.subarray(start + length);
      const opcode = first & ~FINAL;
      if (opcode === OPCODE.text) onText(Buffer.from(payload).toString());
      else if (opcode === OPCODE.ping) write(OPCODE.pong, payload);
      else if (opcode !== OPCODE.pong) close(opcode === OPCODE.close ? CLOSE.normal : CLOSE.unsupported);
    }
  });

  return { send: (text) => write(OPCODE.text, Buffer.from(text)), close: () => close(CLOSE.normal) };
}
