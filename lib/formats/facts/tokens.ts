import { refuse } from '../../model/findings.js';

const TOKEN = /#?[A-Za-z_][\w']*|\d+|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\.\.|:-|:~|[^]/uy;
const COMMENT_MARK = /%\*|\*%/g;

/** The tokens of a program, without spaces and comments. */
export class Tokens {
  /** Empty at the end of the text. */
  current = '';
  line = 1;
  private offset = 0;

  constructor(private readonly text: string) {
    this.next();
  }

  /** Moves on, and returns the token that was current. */
  next(): string {
    const previous = this.current;
    this.skipBlanks();
    TOKEN.lastIndex = this.offset;
    this.current = TOKEN.exec(this.text)?.[0] ?? '';
    this.offset += this.current.length;
    return previous;
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.next();
    return true;
  }

  private skipBlanks(): void {
    const { text } = this;
    for (;;) {
      const char = text[this.offset];
      if (char === '%') {
        if (text[this.offset + 1] === '*') this.skipBlockComment();
        else this.offset = text.indexOf('\n', this.offset) + 1 || text.length;
        if (text[this.offset - 1] === '\n') this.line++;
      } else if (
        char === ' ' ||
        char === '\n' ||
        char === '\t' ||
        char === '\r' ||
        (char > '~' && /\s/.test(char))
      ) {
        if (char === '\n') this.line++;
        this.offset++;
      } else return;
    }
  }

  /** Block comments nest, as in clingo. */
  private skipBlockComment(): void {
    let depth = 0;
    COMMENT_MARK.lastIndex = this.offset;
    do {
      const mark =
        COMMENT_MARK.exec(this.text) ?? refuse(`line ${this.line}`, 'the comment "%*" is never closed');
      depth += mark[0] === '%*' ? 1 : -1;
    } while (depth > 0);
    for (; this.offset < COMMENT_MARK.lastIndex; this.offset++)
      if (this.text[this.offset] === '\n') this.line++;
  }
}
