const abs = (value: bigint) => (value < 0n ? -value : value);

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n && (a > SAFE || b > SAFE)) [a, b] = [b, a % b];
  if (b === 0n) return a;
  // Floats are exact from here on, and much faster.
  let x = Number(a);
  for (let y = Number(b), rest; y !== 0; y = rest) {
    rest = x % y;
    x = y;
  }
  return BigInt(x);
}

export const lcm = (a: bigint, b: bigint): bigint => a * (b / gcd(a, b));

/** An exact fraction in lowest terms. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);
  static readonly MINUS_ONE = new Rational(-1n, 1n);

  /** The nearest float, good to a few units in its last place. NaN where no float is that near. */
  readonly approximation: number;
  readonly isInteger: boolean;
  /** Whether it is a whole number of thousandths. */
  readonly isShort: boolean;

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {
    this.isInteger = denominator === 1n;
    const bottom = Number(denominator);
    this.isShort = 1000 % bottom === 0;
    const float = Number(numerator) / bottom;
    const size = Math.abs(float);
    this.approximation = (size > 1e-140 && size < 1e140) || numerator === 0n ? float : NaN;
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new RangeError("Division by zero.");
    const divisor = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    if (divisor === 1n) return new Rational(top, bottom);
    return new Rational(top / divisor, bottom / divisor);
  }

  /** Reads `-12`, `0.25`, `1e-9`, `1/3`, and R's `5L` and `0x1F`. */
  static parse(text: string): Rational {
    const [top = "", bottom] = text.replace(/L$/, "").split("/");
    if (bottom !== undefined) return Rational.parse(top).dividedBy(Rational.parse(bottom));
    if (/^(-?\d+|0x[\da-f]+)$/i.test(top)) return new Rational(BigInt(top), 1n);
    const [, sign, whole = "", decimals = "", exponent = "0"] =
      /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(top) ?? [];
    if (!whole && !decimals) throw new SyntaxError(`${text} is not a number.`);
    const digits = BigInt(`${sign === "-" ? "-" : ""}${whole}${decimals}`);
    const power = BigInt(exponent) - BigInt(decimals.length);
    return power < 0n ? Rational.of(digits, 10n ** -power) : Rational.of(digits * 10n ** power);
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isZero(): boolean {
    return this.approximation === 0;
  }

  plus(other: Rational): Rational {
    if (other.isZero) return this;
    if (this.isZero) return other;
    if (this.isInteger && other.isInteger) return new Rational(this.numerator + other.numerator, 1n);
    const numerator = this.numerator * other.denominator + other.numerator * this.denominator;
    return Rational.of(numerator, this.denominator * other.denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    if (this.isZero || other === Rational.ONE) return this;
    if (other.isZero || this === Rational.ONE) return other;
    if (this.isInteger && other.isInteger) return new Rational(this.numerator * other.numerator, 1n);
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  dividedBy(other: Rational): Rational {
    if (other === Rational.ONE) return this;
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return this.isZero ? this : new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.negated() : this;
  }

  floor(): Rational {
    if (this.isInteger) return this;
    return new Rational(this.numerator / this.denominator - (this.numerator < 0n ? 1n : 0n), 1n);
  }

  ceiling(): Rational {
    return this.isInteger ? this : this.floor().plus(Rational.ONE);
  }

  /** -1, 0 or 1. Floats answer only where they are too far apart for rounding to matter. */
  compare(other: Rational): number {
    const gap = this.approximation - other.approximation;
    if (Math.abs(gap) > 1e-12 * Math.abs(this.approximation)) return Math.sign(gap);
    if (this.equals(other)) return 0;
    return this.numerator * other.denominator > other.numerator * this.denominator ? 1 : -1;
  }

  equals(other: Rational): boolean {
    return this === other || (this.numerator === other.numerator && this.denominator === other.denominator);
  }

  /** Exact: a decimal where there is one, such as `0.25`, and otherwise a fraction, such as `1/3`. */
  toString(): string {
    if (this.isInteger) return String(this.numerator);
    let places = 0;
    let rest = this.denominator;
    for (let factor; (factor = gcd(rest, 10n)) > 1n; places++) rest /= factor;
    if (rest > 1n) return `${this.numerator}/${this.denominator}`;
    const digits = String((abs(this.numerator) * 10n ** BigInt(places)) / this.denominator).padStart(
      places + 1,
      "0",
    );
    return `${this.sign < 0 ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }
}
