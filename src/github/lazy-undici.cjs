// tsconfig.json has the bundler put this in undici's place. The clients of artifacts and caches import undici, which
// takes 50 ms to load and which only a proxy needs. This loads it at first use.
module.exports = new Proxy({}, { get: (_, name) => require('undici/index.js')[name] })
