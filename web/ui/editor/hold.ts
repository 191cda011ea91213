/** A wait that ends when told to, or after a time. */
export class Hold {
  /** Absent while nothing is held. */
  over?: Promise<void>;
  #release?: () => void;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly milliseconds: number) {}

  start(): void {
    this.over ??= new Promise((resolve) => {
      this.#release = resolve;
      this.#timer = setTimeout(() => this.end(), this.milliseconds);
    });
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#release?.();
    this.over = this.#release = undefined;
  }
}
