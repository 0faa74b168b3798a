const abs = (value: bigint) => (value < 0n ? -value : value);

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

function smallGcd(first: number, second: number): number {
  let a = first;
  for (let b = second, rest; b !== 0; b = rest) {
    rest = a % b;
    a = b;
  }
  return Math.abs(a);
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n && (a > SAFE || b > SAFE)) [a, b] = [b, a % b];
  // Floats are exact from here on, and much faster.
  return b === 0n ? a : BigInt(smallGcd(Number(a), Number(b)));
}

export const lcm = (a: bigint, b: bigint): bigint => a * (b / gcd(a, b));

/** JavaScript engines hold whole numbers below this without a box. */
const SMALL = 2 ** 30;

/** A sum or product of whole floats that comes out below this was not rounded, and neither is the sum of two such. */
const isExact = (float: number) => Math.abs(float) < 2 ** 52;

interface Large {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly approximation: number;
}

/**
 * An exact fraction in lowest terms. It is `top / bottom` where both are small, as nearly all are, and then needs
 * no big integers. Otherwise it is `large`, with its sign in `top` and 0 in `bottom`. So a value has one form.
 */
export class Rational {
  static readonly ZERO = new Rational(0, 1);
  static readonly ONE = new Rational(1, 1);
  static readonly MINUS_ONE = new Rational(-1, 1);

  declare private readonly top: number;
  declare private readonly bottom: number;
  declare private readonly large: Large | undefined;

  private constructor(top: number, bottom: number, large?: Large) {
    this.top = top | 0;
    this.bottom = bottom | 0;
    this.large = large;
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1): Rational {
    if (denominator === 0 || denominator === 0n) throw new RangeError("Division by zero.");
    const [top, bottom] = [Number(numerator), Number(denominator)];
    if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))
      return bottom < 0 ? Rational.reduced(-top, -bottom) : Rational.reduced(top, bottom);
    const [bigTop, bigBottom] = [BigInt(numerator), BigInt(denominator)];
    const divisor = bigBottom < 0n ? -gcd(bigTop, bigBottom) : gcd(bigTop, bigBottom);
    return Rational.inLowestTerms(bigTop / divisor, bigBottom / divisor);
  }

  /** Of whole floats, with a positive bottom. */
  private static reduced(top: number, bottom: number): Rational {
    const divisor = bottom === 1 ? 1 : smallGcd(top, bottom);
    return Math.abs(top) < SMALL * divisor && bottom < SMALL * divisor
      ? new Rational(top / divisor, bottom / divisor)
      : Rational.inLowestTerms(BigInt(top / divisor), BigInt(bottom / divisor));
  }

  private static inLowestTerms(numerator: bigint, denominator: bigint): Rational {
    const [top, bottom] = [Number(numerator), Number(denominator)];
    if (Math.abs(top) < SMALL && bottom < SMALL) return new Rational(top, bottom);
    const size = Math.abs(top / bottom);
    const approximation = size > 1e-140 && size < 1e140 ? top / bottom : NaN;
    return new Rational(Math.sign(top), 0, { numerator, denominator, approximation });
  }

  /** Reads `-12`, `0.25`, `1e-9`, `1/3`, and R's `5L` and `0x1F`. */
  static parse(text: string): Rational {
    const [top = "", bottom] = text.replace(/L$/, "").split("/");
    if (bottom !== undefined) return Rational.parse(top).dividedBy(Rational.parse(bottom));
    if (/^(-?\d+|0x[\da-f]+)$/i.test(top)) return Rational.of(BigInt(top));
    const [, sign, whole = "", decimals = "", exponent = "0"] =
      /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(top) ?? [];
    if (!whole && !decimals) throw new SyntaxError(`${text} is not a number.`);
    const digits = BigInt(`${sign === "-" ? "-" : ""}${whole}${decimals}`);
    const power = BigInt(exponent) - BigInt(decimals.length);
    return power < 0n ? Rational.of(digits, 10n ** -power) : Rational.of(digits * 10n ** power);
  }

  get numerator(): bigint {
    return this.large ? this.large.numerator : BigInt(this.top);
  }

  get denominator(): bigint {
    return this.large ? this.large.denominator : BigInt(this.bottom);
  }

  /** The nearest float, good to a few units in its last place. NaN where no float is that near. */
  get approximation(): number {
    return this.large ? this.large.approximation : this.top / this.bottom;
  }

  /** The same for equal values only, and quicker to make than `toString`. */
  get key(): string {
    return this.large ? `${this.large.numerator}/${this.large.denominator}` : `${this.top}/${this.bottom}`;
  }

  get isInteger(): boolean {
    return this.large ? this.large.denominator === 1n : this.bottom === 1;
  }

  /** Whether it is a whole number of thousandths. */
  get isShort(): boolean {
    return this.large ? 1000n % this.large.denominator === 0n : 1000 % this.bottom === 0;
  }

  get sign(): number {
    return Math.sign(this.top);
  }

  get isZero(): boolean {
    return this.top === 0;
  }

  plus(other: Rational): Rational {
    return this.isZero ? other : this.added(other, 1);
  }

  minus(other: Rational): Rational {
    return this.added(other, -1);
  }

  private added(other: Rational, sign: number): Rational {
    if (other.isZero) return this;
    if (!this.large && !other.large) {
      if (this.bottom === other.bottom) return Rational.reduced(this.top + sign * other.top, this.bottom);
      const left = this.top * other.bottom;
      const right = other.top * this.bottom;
      const bottom = this.bottom * other.bottom;
      if (isExact(left) && isExact(right) && isExact(bottom))
        return Rational.reduced(left + sign * right, bottom);
    }
    const numerator = this.numerator * other.denominator + BigInt(sign) * other.numerator * this.denominator;
    return Rational.of(numerator, this.denominator * other.denominator);
  }

  times(other: Rational): Rational {
    if (this.isZero || other.isOne) return this;
    if (other.isZero || this.isOne) return other;
    const top = this.top * other.top;
    const bottom = this.bottom * other.bottom;
    if (bottom !== 0 && isExact(top) && isExact(bottom)) return Rational.reduced(top, bottom);
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  dividedBy(other: Rational): Rational {
    if (other.isOne) return this;
    const top = this.top * other.bottom;
    const bottom = this.bottom * other.top;
    if (!other.large && bottom !== 0 && isExact(top) && isExact(bottom))
      return bottom < 0 ? Rational.reduced(-top, -bottom) : Rational.reduced(top, bottom);
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  private get isOne(): boolean {
    return this.top === 1 && this.bottom === 1;
  }

  negated(): Rational {
    if (this.large) return Rational.inLowestTerms(-this.numerator, this.denominator);
    return this.isZero ? this : new Rational(-this.top, this.bottom);
  }

  abs(): Rational {
    return this.top < 0 ? this.negated() : this;
  }

  floor(): Rational {
    if (this.isInteger) return this;
    if (!this.large) return new Rational(Math.floor(this.top / this.bottom), 1);
    return Rational.of(this.numerator / this.denominator - (this.top < 0 ? 1n : 0n));
  }

  ceiling(): Rational {
    return this.isInteger ? this : this.floor().plus(Rational.ONE);
  }

  /** -1, 0 or 1. Floats answer only where they are too far apart for rounding to matter. */
  compare(other: Rational): number {
    if (this.bottom === other.bottom && !this.large) return Math.sign(this.top - other.top);
    const gap = this.approximation - other.approximation;
    if (Math.abs(gap) > 1e-12 * Math.abs(this.approximation)) return Math.sign(gap);
    if (this.equals(other)) return 0;
    return this.numerator * other.denominator > other.numerator * this.denominator ? 1 : -1;
  }

  equals(other: Rational): boolean {
    if (this.top !== other.top || this.bottom !== other.bottom) return false;
    return !this.large || (this.numerator === other.numerator && this.denominator === other.denominator);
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
