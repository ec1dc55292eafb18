// The files inside the page. Each is gzipped, and written as base64 in pieces.
const parts = (() => {
  const pieces = (selector = "") => [...document.querySelectorAll(`script[data-part${selector}]`)];
  const expected = Number(document.body.dataset.parts);

  // From a slow stick or network, half of the progress bar is the arrival of the page itself.
  new MutationObserver(() => document.readyState === "loading" && cover.progress(pieces().length / expected / 2))
    .observe(document.body, { childList: true });
  const arrived = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  function decode(text) {
    if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
    const characters = atob(text);
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
    return bytes;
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

  return { bytes, module, python };
})();
