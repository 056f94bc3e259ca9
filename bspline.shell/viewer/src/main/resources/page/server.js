// The talk with the view command. It keeps each page's running work apart, by the page's id.
export const PAGE = crypto.getRandomValues(new Uint32Array(2)).join('-');

// The view command has ended, or cannot be reached.
export class Gone extends Error {}

export async function post(path, query, { page = PAGE, body = new URLSearchParams(query), signal } = {}) {
  const isFile = body instanceof Blob;
  const headers = { 'X-Viewer': '1', ...isFile && { 'Content-Type': 'application/octet-stream' } };
  const address = `${path}?page=${page}&${isFile ? new URLSearchParams(query) : ''}`;
  const response = await fetch(address, { method: 'POST', headers, body, signal, keepalive: path === 'leave' })
    .catch(() => { throw new Gone('The viewer is not running. Start it again with the view command.'); });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const ask = async (...request) => (await post(...request)).json();

// A page that has gone has nobody to tell that this failed.
export const leave = page => post('leave', '', { page }).catch(() => {});
