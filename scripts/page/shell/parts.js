// The files inside the page. Each is gzipped, and written in base 85 in pieces: see hamming_tui/classroom/handouts/page_parts.py.
const parts = (() => {
  const pieces = (selector = "") => [...document.querySelectorAll(`script[data-part${selector}]`)];
  const expected = Number(document.body.dataset.parts);

  // From a slow stick or network, half of the progress bar is the arrival of the page itself.
  new MutationObserver(() => document.readyState === "loading" && cover.progress(pieces().length / expected / 2))
    .observe(document.body, { childList: true });
  const arrived = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;.=>?@^_`{|}~";
  const values = new Uint8Array(128);
  for (let value = 0; value < 85; value++) values[DIGITS.charCodeAt(value)] = value;

  // Five digits give four bytes. A short last group is filled up with the highest digit, and gives as many bytes fewer.
  function decode(text) {
    const missing = (5 - (text.length % 5)) % 5;
    const digits = new TextEncoder().encode(text + "~".repeat(missing));
    const words = new DataView(new ArrayBuffer((digits.length / 5) * 4));
    for (let from = 0, to = 0; from < digits.length; from += 5, to += 4) {
      let word = 0;
      for (let place = 0; place < 5; place++) word = (Math.imul(word, 85) + values[digits[from + place]]) | 0;
      words.setInt32(to, word);
    }
    return new Uint8Array(words.buffer, 0, words.byteLength - missing);
  }

  async function response(name, type = "application/octet-stream") {
    await arrived;
    if (pieces().length !== expected) throw new Error("The end of the file is missing.");
    const packed = new Blob(pieces(`="${name}"`).map((piece) => decode(piece.textContent)));
    const unpacked = packed.stream().pipeThrough(new DecompressionStream("gzip"));
    return new Response(unpacked, { headers: { "Content-Type": type } });
  }

  const bytes = async (name) => new Uint8Array(await (await response(name)).arrayBuffer());
  const module = async (name) => import(URL.createObjectURL(await (await response(name, "text/javascript")).blob()));

  async function python() {
    // Pyodide fetches its two large files. They come from this page, and the real fetch is never called.
    window.fetch = (address) => response(String(address).split("/").pop(), "application/wasm");
    // Pyodide would wait for ever on WebAssembly that this browser cannot compile.
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...values) => instantiate(...values).catch(cover.failToLoad);
    const [{ loadPyodide }, runtime] = await Promise.all([module("pyodide.mjs"), module("pyodide.asm.mjs")]);
    cover.progress(0.75);
    return loadPyodide({
      indexURL: "file:///",
      lockFileContents: await (await response("pyodide-lock.json")).text(),
      createPyodideModule: runtime.default,
      env: { COLORTERM: "truecolor" },
    });
  }

  return { bytes, module, pieces, python };
})();
