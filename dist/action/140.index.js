export const id = 140;
export const ids = [140,759];
export const modules = {

/***/ 98759:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// tsconfig.json has the bundler put this in undici's place. The clients of artifacts and caches import undici, which
// takes 50 ms to load and which only a proxy needs. This loads it at first use.
module.exports = new Proxy({}, { get: (_, name) => __webpack_require__(46752)[name] })


/***/ })

};
