// For skins whose menu groups open and close by script.

/**
 * Toggles the group with this id. Given the skin's path, it also swaps the picture on the title.
 * @param {string} id
 * @param {string} [skinPath]
 */
function SwitchMenu(id, skinPath) {
  const group = document.getElementById(id);
  if (!group) return;
  const opening = getComputedStyle(group).display === "none";
  group.style.display = opening ? "block" : "none";
  const title = document.getElementById(`${id}Title`);
  if (title && skinPath) {
    title.style.backgroundImage = `url("${skinPath}images/chapter${opening ? "_open" : ""}.gif")`;
  }
}
