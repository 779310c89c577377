/** Neither awilix nor inversify opens anything, so this is the loop that their users write. */
export async function openInTurn(keys, find) {
  const parts = keys.map(find);
  for (const part of parts) await part.open();
  const stop = async () => {
    for (const part of parts.reverse()) await part.close();
  };
  return { keys, find, stop };
}
