/** Rules and data are confidential, so the page may load from and talk to its own origin alone. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // glpk.js is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  // Monaco positions its lines with inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
