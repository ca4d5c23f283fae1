import { printableLine } from './printable.ts';

/** Work that ends sooner than this shows no progress, and later progress is redrawn at most this often. */
const FIRST_PROGRESS_MILLISECONDS = 400;
const PROGRESS_MILLISECONDS = 100;
const CHUNK = 1 << 16;

/** Joins short pieces, since each write has its cost. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Answers go to standard output, and all else to standard error. Text must be `printable` already. */
export class Terminal {
  private progressShown = false;
  private progressText = '';
  private nextProgress = Date.now() + FIRST_PROGRESS_MILLISECONDS;
  private timer?: NodeJS.Timeout;

  hasColour(stream: 'stdout' | 'stderr'): boolean {
    return process[stream].isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  get width(): number {
    return process.stdout.columns || 100;
  }

  print(text: string): void {
    this.endProgress();
    process.stdout.write(text);
  }

  /** Writes as the reader takes it, so that a long output is never held whole. */
  async stream(pieces: Iterable<string>): Promise<void> {
    this.endProgress();
    for (const chunk of inChunks(pieces)) await new Promise((resolve) => process.stdout.write(chunk, resolve));
  }

  tell(text: string): void {
    this.endProgress();
    process.stderr.write(`${text}\n`);
  }

  progress(text: string): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.progressText = text;
    // Grounding never yields, so it must draw for itself. A solver may be silent for long, so that needs the timer.
    this.timer ??= setInterval(() => this.drawProgress(), PROGRESS_MILLISECONDS).unref();
    this.drawProgress();
  }

  endProgress(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    if (this.progressShown) process.stderr.write('\r\x1b[K');
    this.progressShown = false;
  }

  private drawProgress(): void {
    if (Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_MILLISECONDS;
    this.progressShown = true;
    process.stderr.write(`\r\x1b[K${printableLine(this.progressText).slice(0, (process.stderr.columns || 80) - 2)}…`);
  }
}
