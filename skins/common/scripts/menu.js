// For skins whose menu groups open and close by script, with no picture on their titles.

/**
 * Toggles the group with this id.
 * @param {string} id
 */
function SwitchMenu(id) {
  const group = document.getElementById(id);
  if (!group) return;
  group.style.display = getComputedStyle(group).display === "none" ? "block" : "none";
}
