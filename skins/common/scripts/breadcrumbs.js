// For skins that continue the trail by script: adds a link for each folder in the page's address.
{
  const folders = location.protocol === "file:" ? [] : location.pathname.split("/").slice(1, -1);
  const trail = folders.flatMap((folder, index) => {
    const link = document.createElement("a");
    link.href = `/${folders.slice(0, index + 1).join("/")}/`;
    link.textContent = decodeURIComponent(folder);
    return [" \u203a ", link];
  });
  document.currentScript?.before(...trail);
}
