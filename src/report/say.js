"use strict";
/* exported say */

/** @type {Record<string, string>} */
const WORDS = JSON.parse(document.querySelector('[data-kind="words"]')?.textContent ?? "");

/**
 * A message in the page's language.
 * @param {string} kind
 * @param {Record<string, string | number>} [values]
 * @returns {string}
 */
function say(kind, values = {}) {
  return WORDS[kind].replace(/\{\$(\w+)\}/g, (_, name) => String(values[name]));
}
