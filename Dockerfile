FROM node:20-bookworm-slim

WORKDIR /app

COPY package.json package-lock.json .npmrc ./
RUN npm ci --omit=dev

COPY . .
RUN npm run build && rm -rf .next/cache

RUN install -d -o node -g node -m 700 /data
VOLUME /data
USER node

ENV HOST=0.0.0.0 DATA_DIR=/data
EXPOSE 3000

# What `npm start` runs, without npm between Locum and the signal that stops it.
CMD ["node", "cli/locum.mjs", "start"]
