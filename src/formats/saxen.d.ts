/** The part of saxen that we use. It ships without types. */
declare module "saxen" {
  type Context = () => { line: number };

  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag" | "text" | "cdata", listener: (value: string) => void): this;
    on(event: "error", listener: (error: Error, context: Context) => void): this;
    parse(xml: string): void;
    write(chunk: string): this;
    end(): void;
  }
}
