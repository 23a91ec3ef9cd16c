// The theme, the sidebar, "On this page" and the copy buttons. It runs before the first paint, so no theme flashes.
(() => {
  const assets = new URL('.', document.currentScript.src);
  const root = new URL('..', assets);
  const { documentElement } = document;
  const find = (selector) => document.querySelector(selector);

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  /** Reads a stored value, or writes it. A browser may refuse either, and then nothing is remembered. */
  function remember(storage, name, value) {
    try {
      if (value !== undefined) window[storage].setItem(`docspout:${name}`, value);
      return window[storage].getItem(`docspout:${name}`);
    } catch {
      return null;
    }
  }

  const themes = ['system', 'light', 'dark'];

  function showTheme(theme = remember('localStorage', 'theme')) {
    documentElement.dataset.theme = themes.includes(theme) ? theme : 'system';
    const button = find('[data-theme-switch]');
    if (button) button.title = button.ariaLabel = `Theme: ${documentElement.dataset.theme}`;
  }

  function setUpTheme() {
    showTheme();
    find('[data-theme-switch]')?.addEventListener('click', () => {
      // The first press must change what the reader sees.
      const order = matchMedia('(prefers-color-scheme: dark)').matches ? themes : themes.toReversed();
      const next = order[(order.indexOf(documentElement.dataset.theme) + 1) % order.length];
      remember('localStorage', 'theme', next);
      showTheme(next);
    });
    addEventListener('storage', () => showTheme());
    addEventListener('pageshow', ({ persisted }) => persisted && showTheme());
  }

  /** A page's address in one spelling, since hosts may drop `index.html` or `.html`. */
  const pageOf = (url) => url.replace(/[?#].*/, '').replace(/(?<=\/)index(?:\.html)?$|\.html$/, '');
  const isHere = (url) => pageOf(root + url) === pageOf(location.href);
  const holdsHere = ([, target]) => (Array.isArray(target) ? target.some(holdsHere) : isHere(target));

  function listOf(branches) {
    return element(
      'ul',
      {},
      ...branches.map((branch) => element('li', {}, itemOf(branch, branches.length === 1))),
    );
  }

  function itemOf(branch, isAlone) {
    let [title, target, kind, deprecated] = branch;
    if (!Array.isArray(target)) {
      const link = element('a', { href: root + target, title }, title);
      link.dataset.kind = kind;
      if (deprecated) link.className = 'deprecated';
      return link;
    }
    const open = branch[2] || isAlone || holdsHere(branch);
    while (target.length === 1 && Array.isArray(target[0][1]))
      [title, target] = [`${title}/${target[0][0]}`, target[0][1]];
    const folder = element('details', { open }, element('summary', {}, title));
    // A folder is filled when it first opens, so a site of any size draws at once.
    const fill = () => folder.open && folder.children.length === 1 && folder.append(listOf(target));
    folder.addEventListener('toggle', fill);
    fill();
    return folder;
  }

  function setUpSidebar() {
    const sidebar = find('.sidebar');
    if (!sidebar) return;
    sidebar.append(listOf(find('[data-navigation]')?.data ?? []));
    const markCurrent = () => {
      const here = [...sidebar.querySelectorAll('a')].filter(
        ({ href }) => pageOf(href) === pageOf(location.href),
      );
      const current = here.find(({ hash }) => hash === location.hash) ?? here[0];
      for (const link of here) link.ariaCurrent = link === current ? 'page' : null;
      return current;
    };
    const reveal = () => {
      const top = markCurrent()?.offsetTop ?? 0;
      if (top < sidebar.scrollTop || top > sidebar.scrollTop + sidebar.clientHeight - 40)
        sidebar.scrollTop = top - sidebar.clientHeight / 3;
    };
    sidebar.scrollTop = Number(remember('sessionStorage', `scroll:${root}`));
    reveal();
    addEventListener('hashchange', markCurrent);
    addEventListener('pagehide', () => remember('sessionStorage', `scroll:${root}`, sidebar.scrollTop));

    const menu = find('[data-menu]');
    const setOpen = (isOpen) => {
      if (menu) menu.ariaExpanded = String(isOpen);
      documentElement.classList.toggle('menu-open', isOpen);
      if (isOpen) reveal();
    };
    menu?.addEventListener('click', () => setOpen(menu.ariaExpanded !== 'true'));
    sidebar.addEventListener('click', ({ target }) => target.closest('a') && setOpen(false));
    addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || menu?.ariaExpanded !== 'true') return;
      setOpen(false);
      menu.focus();
    });
  }

  function setUpContents() {
    const contents = find('.contents details');
    if (!contents) return;
    const wide = matchMedia('(min-width: 75rem)');
    contents.open = wide.matches;
    wide.addEventListener('change', () => (contents.open = wide.matches));
    contents.addEventListener('click', ({ target }) => target.closest('a') && (contents.open = wide.matches));

    const links = [...contents.querySelectorAll('a')];
    const targets = links.map((link) => document.getElementById(link.getAttribute('href').slice(1)));
    let current;
    const follow = () => {
      const passed = links[targets.findLastIndex((target) => target?.getBoundingClientRect().top < 130)];
      if (passed === current) return;
      if (current) current.ariaCurrent = null;
      if (passed) passed.ariaCurrent = 'location';
      current = passed;
      const box = contents.parentElement;
      if (passed && wide.matches && !box.matches(':hover'))
        box.scrollTop = passed.offsetTop - box.clientHeight / 2;
    };
    addEventListener('scroll', follow, { passive: true });
  }

  function setUpCode() {
    for (const code of document.querySelectorAll('main pre:not(.signature) > code')) {
      const button = element('button', { className: 'copy', ariaLive: 'polite' }, 'Copy');
      button.addEventListener('click', async () => {
        try {
          await navigator.clipboard.writeText(code.textContent);
          button.textContent = 'Copied';
        } catch {
          getSelection().selectAllChildren(code);
          button.textContent = 'Selected';
        }
        setTimeout(() => (button.textContent = 'Copy'), 1500);
      });
      code.after(button);
    }
    // What may scroll sideways must be within reach of the keyboard.
    for (const box of document.querySelectorAll('main pre:not(.signature) > code, main table'))
      box.tabIndex = 0;
  }

  const loadScript = (name) =>
    new Promise((resolve, reject) => {
      const script = element('script', { src: new URL(name, assets), onerror: reject });
      script.onload = () => resolve(script.data);
      document.head.append(script);
    });

  function setUpSearch() {
    const input = element('input', {
      type: 'search',
      role: 'combobox',
      ariaLabel: 'Search',
      ariaExpanded: 'false',
      ariaAutoComplete: 'list',
      placeholder: 'Search names and text',
      autocomplete: 'off',
      autocapitalize: 'off',
      spellcheck: false,
    });
    input.setAttribute('aria-controls', 'Results');
    const list = element('div', { id: 'Results', role: 'listbox', ariaLabel: 'Results' });
    const status = element('p', { role: 'status' });
    const close = element('button', { ariaLabel: 'Esc: close', onclick: () => dialog.close() }, 'Esc');
    const dialog = element(
      'dialog',
      { className: 'search', ariaLabel: 'Search' },
      input,
      close,
      list,
      status,
    );
    document.body.append(dialog);
    let loading;
    let search;
    let chosen = 0;
    /** The results that are not drawn yet. Drawing takes longer than searching, so it is done a screenful at a time. */
    let waiting = [];

    function drawMore() {
      for (const result of waiting.splice(0, 10)) list.append(optionOf(result, list.children.length));
    }

    function choose(index) {
      if (index >= list.children.length) drawMore();
      const options = [...list.children];
      chosen = Math.max(0, Math.min(index, options.length - 1));
      options.forEach((option, at) => (option.ariaSelected = String(at === chosen)));
      input.setAttribute('aria-activedescendant', options[chosen]?.id ?? '');
    }

    const marked = (pieces) => pieces.map((piece, at) => (at % 2 ? element('mark', {}, piece) : piece));

    function optionOf({ url, kind, owner, name, page, text, deprecated }, at) {
      const title = element(
        'b',
        { className: deprecated ? 'deprecated' : '' },
        element('span', {}, owner && `${owner}.`),
        ...marked(name),
      );
      const parts = [title, element('small', {}, page), element('span', {}, ...marked(text))];
      const option = element(
        'a',
        { href: root + url, id: `Result${at}`, role: 'option', tabIndex: -1 },
        ...parts,
      );
      option.dataset.kind = kind;
      return option;
    }

    function show() {
      if (!search) return;
      const { results, count } = search(input.value);
      waiting = results;
      list.replaceChildren();
      input.ariaExpanded = String(count > 0);
      const found = count === 1 ? '1 result' : `${count || 'No'} results`;
      status.textContent = input.value.trim() ? found : 'Type a name, a part of one, or some words.';
      choose(0);
      list.scrollTop = 0;
    }

    function open() {
      if (!dialog.open) dialog.showModal();
      input.select();
      if (loading) return;
      status.textContent = 'Loading…';
      loading = Promise.all([loadScript('search.js'), loadScript('search-data.js')]).then(
        ([createSearch, pages]) => {
          search = createSearch(pages);
          // The first search is several times slower than the rest, so no key should wait for it.
          search('warming up');
          show();
        },
        () => {
          loading = undefined;
          status.textContent = 'The search could not be loaded.';
        },
      );
    }

    find('[data-search]')?.addEventListener('click', open);
    input.addEventListener('input', show);
    list.addEventListener(
      'scroll',
      () => list.scrollHeight - list.scrollTop < 1.2 * list.clientHeight && drawMore(),
    );
    input.addEventListener('keydown', async (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.isComposing || !(step || event.key === 'Enter' || event.key === 'Escape')) return;
      event.preventDefault();
      if (step) {
        choose(chosen + step);
        list.children[chosen]?.scrollIntoView({ block: 'nearest' });
      } else if (event.key === 'Escape') dialog.close();
      else await loading.then(() => list.children[chosen]?.click());
    });
    dialog.addEventListener(
      'click',
      ({ target }) => (target === dialog || target.closest('a')) && dialog.close(),
    );
    addEventListener('keydown', (event) => {
      const isTyping = event.target.closest?.('input, textarea, select, [contenteditable]');
      const isCommand = event.ctrlKey || event.metaKey;
      if (isCommand ? event.key !== 'k' : event.key !== '/' || isTyping) return;
      event.preventDefault();
      open();
    });
  }

  showTheme();
  addEventListener('DOMContentLoaded', () => {
    for (const setUp of [setUpTheme, setUpSidebar, setUpContents, setUpCode, setUpSearch]) setUp();
  });
})();
