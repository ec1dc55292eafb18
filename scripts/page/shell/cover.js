// What covers the screen while the page loads, and when it cannot go on.
// This file keeps to old JavaScript, since an old browser must be able to say that it is too old.
var cover = (function () {
  var TOO_OLD = "This browser is too old for the trainer. Open this file in an up-to-date Chrome, Edge or Firefox.";
  var loading = true;

  function element(id) {
    return document.getElementById(id);
  }

  function say(message, offersRestart) {
    loading = false;
    element("message").textContent = message;
    element("progress").setAttribute("hidden", "");
    element("cover").removeAttribute("hidden");
    element("again").hidden = !offersRestart;
    if (offersRestart) element("again").focus();
  }

  function progress(share) {
    element("progress").setAttribute("aria-valuenow", Math.round(100 * share));
    element("done").style.transform = "scaleX(" + share + ")";
  }

  function failToLoad(error) {
    var unknownToBrowser = error && /^(Syntax|Compile|Link)Error$/.test(error.name);
    if (loading) say(unknownToBrowser ? TOO_OLD : "The trainer could not start. Get a new copy of this file.\n" + error);
  }

  function lift() {
    loading = false;
    element("cover").hidden = true;
  }

  var supported = Boolean(window.WebAssembly && window.DecompressionStream && window.ResizeObserver);
  if (!supported) say(TOO_OLD);
  window.onerror = function (message, source, line, column, error) {
    failToLoad(error || message);
  };
  return { supported: supported, say: say, progress: progress, failToLoad: failToLoad, lift: lift };
})();
