import { JSDOM } from 'jsdom';

/** Runs a bundle that brings its own AngularJS, and gives the page's text once it has settled. */
export async function textOfBundle(code, html = '<user-card></user-card>') {
  const { window } = new JSDOM(`<body>${html}</body>`, {
    runScripts: 'outside-only',
    url: 'http://localhost/',
  });
  window.eval(code);
  for (let turn = 0; turn < 20; turn++) await new Promise((resolve) => setTimeout(resolve, 1));
  const text = window.document.body.textContent;
  window.close();
  return text;
}
