/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // `npm run typecheck` does this. Left out of the build, it is not paid for at every first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['kysely', 'nodemailer', 'pg', 'pino', 'rate-limiter-flexible'],
  turbopack: { root: import.meta.dirname },
  experimental: { serverActions: { bodySizeLimit: '200kb' } },
};
