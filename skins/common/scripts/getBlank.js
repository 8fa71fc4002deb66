// For skins whose search box holds its prompt as its value.

/**
 * Clears the prompt when the box gets the focus.
 * @param {HTMLInputElement} box
 * @param {string} prompt
 */
function getBlank(box, prompt) {
  if (box.value === prompt) box.value = "";
  return true;
}

/**
 * Puts the prompt back when the box is left empty.
 * @param {HTMLInputElement} box
 * @param {string} prompt
 */
function getPrompt(box, prompt) {
  if (box.value === "") box.value = prompt;
  return true;
}
