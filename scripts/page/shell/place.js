// Where this tab is: its student, quiz and page, and how it shows them.
// Only a reload keeps that. Whoever opens the page in any other way may be the next student.
const place = (() => {
  let kept = {};
  try {
    const wasReloaded = performance.getEntriesByType("navigation")[0]?.type === "reload";
    if (wasReloaded) kept = JSON.parse(sessionStorage.getItem(location.pathname)) ?? {};
    else sessionStorage.removeItem(location.pathname);
  } catch {
    // A restricted frame has no storage, and then even a reload starts afresh.
  }

  function keep(changes) {
    const before = JSON.stringify(kept);
    Object.assign(kept, changes);
    try {
      if (JSON.stringify(kept) !== before) sessionStorage.setItem(location.pathname, JSON.stringify(kept));
    } catch {
      // As above.
    }
  }

  // What the trainer leaves out is forgotten.
  const moveTo = ({ quiz, student, page }) => keep({ quiz, student, page });

  return { kept, keep, moveTo };
})();
