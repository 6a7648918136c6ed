/** The kinds of request that encodings/bridge.lua sends. */
export const Request = {
  program: 1,
  signatures: 2,
  atoms: 3,
  theory: 4,
  init: 5,
  propagate: 6,
  check: 7,
  decide: 8,
  failure: 9,
} as const;

/** Answers one request. Its integers are `words[1]` up to `words[count]`; they last until the next request. */
export type Responder = (kind: number, words: Int32Array, count: number) => readonly number[] | string;

const TEXT = -5;

/** The TypeScript end of the pipe to Lua, which Emscripten serves one byte at a time. */
export class Bridge {
  /** What clingo itself wrote to standard error. */
  messages = '';
  respond: Responder = () => '';

  private inWords = new Int32Array(1024);
  private inBytes = new Uint8Array(this.inWords.buffer);
  /** `TEXT` outside a request, from -4 within its length, and from 0 within its body. */
  private inAt = TEXT;
  private inLength = 0;

  private outWords = new Int32Array(1024);
  private outBytes = new Uint8Array(this.outWords.buffer);
  private outAt = 0;
  private outLength = 0;

  readonly write = (byte: number): void => {
    if (this.inAt >= 0) {
      this.inBytes[this.inAt++] = byte;
      if (this.inAt === this.inLength) this.answer();
    } else if (this.inAt > TEXT) {
      this.inLength |= (byte & 0xff) << (8 * (4 + this.inAt++));
      if (this.inAt === 0 && this.inLength > this.inBytes.length) {
        this.inWords = new Int32Array(this.inLength);
        this.inBytes = new Uint8Array(this.inWords.buffer);
      }
    } else if (byte === 0) {
      this.inAt = -4;
      this.inLength = 0;
    } else this.messages += String.fromCharCode(byte & 0xff);
  };

  readonly read = (): number | null => (this.outAt < this.outLength ? this.outBytes[this.outAt++] : null);

  /** The body of the current request, where it is text. */
  text(): string {
    return Buffer.from(this.inBytes.buffer, 4, this.inLength - 4).toString();
  }

  private answer(): void {
    this.inAt = TEXT;
    const reply = this.respond(this.inWords[0], this.inWords, this.inLength >> 2);
    const length = typeof reply === 'string' ? Buffer.byteLength(reply) : 4 * reply.length;
    if (length + 4 > this.outBytes.length) {
      this.outWords = new Int32Array((length >> 1) + 2);
      this.outBytes = new Uint8Array(this.outWords.buffer);
    }
    this.outWords[0] = length;
    if (typeof reply === 'string') Buffer.from(this.outBytes.buffer).write(reply, 4);
    else for (let i = 0; i < reply.length; i++) this.outWords[i + 1] = reply[i];
    this.outAt = 0;
    this.outLength = length + 4;
  }
}
