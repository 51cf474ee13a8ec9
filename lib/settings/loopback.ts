/** Takes a host as HOST has it, or as an address does, with brackets around IPv6. */
export function isLoopback(host: string): boolean {
  return /^(localhost|::1|\[::1\]|127(\.\d+){3})$/i.test(host);
}
