// How Changesets words a changelog. Its own wording has commit hashes, and a line for each change to a dependency.
module.exports = {
  getReleaseLine: ({ summary }) => `- ${summary.trim().replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine(_changesets, updated) {
    if (updated.length === 0) return "";
    const names = updated.map(({ name, newVersion }) => `\`${name}\` ${newVersion}`).sort();
    return `- Uses ${new Intl.ListFormat("en-GB").format(names)}.`;
  },
};
