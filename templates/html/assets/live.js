// `docspout serve` adds this to each page that it sends. It reloads after a build, and shows the build's problems.
(() => {
  const { src, dataset } = document.currentScript;
  const host = document.body.appendChild(document.createElement('docspout-problems'));
  // A shadow root keeps the site's styles out, however they are customised.
  host.attachShadow({ mode: 'open' }).innerHTML = `
    <style>
      details { position: fixed; z-index: 8; right: 1rem; bottom: 1rem; max-width: min(56rem, 100vw - 2rem);
        border-radius: 8px; background: #1a1e27; box-shadow: 0 0 0 1px #556, 0 0.5rem 2rem #0006;
        color: #e1e5ec; font: 0.85rem/1.5 system-ui, sans-serif }
      summary { padding: 0.4rem 0.9rem; color: #f2b271; font-weight: 600; cursor: pointer }
      .failed summary { color: #ff92a8 }
      pre { max-height: 50vh; margin: 0; padding: 0.4rem 0.9rem 0.9rem; overflow: auto; white-space: pre-wrap;
        font: 0.8rem/1.5 ui-monospace, monospace }
    </style>
    <details hidden><summary></summary><pre tabindex="0"></pre></details>`;
  const panel = host.shadowRoot.querySelector('details');

  function hear({ data }) {
    const { version, count, failed, problems } = JSON.parse(data);
    if (version !== dataset.version) return location.reload();
    panel.hidden = problems.length === 0;
    if (failed !== panel.classList.contains('failed')) panel.open = failed;
    panel.classList.toggle('failed', failed);
    panel.firstElementChild.textContent = count;
    panel.lastElementChild.textContent = problems.join('\n\n');
  }

  // A browser keeps only six connections to a server, so tabs in the background give theirs up.
  let news;
  function connect() {
    news?.close();
    if (!document.hidden) (news = new EventSource(new URL('news', src))).onmessage = hear;
  }
  document.addEventListener('visibilitychange', connect);
  connect();
})();
