// Addresses are relative, so each request carries the secret that is in the page's own.

async function request(method, path, body) {
  const sending = body === undefined ? {} : { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch("api/" + path, { method, ...sending }).catch(() => {
    throw new Error("Footfall is no longer running. Start it again and open the study: all that was saved is kept.");
  });
  const text = await response.text();
  if (!response.ok) {
    throw new Error(text || `Footfall could not answer (status ${response.status}). Reload the page.`);
  }
  return text === "" ? null : JSON.parse(text);
}

export function api(prefix = "") {
  return {
    get: (path, query) => request("GET", prefix + path + (query ? "?" + new URLSearchParams(query) : "")),
    post: (path, body) => request("POST", prefix + path, body),
    put: (path, body) => request("PUT", prefix + path, body),
    urlOf: file => `api/${prefix}/files/${file.split("/").map(encodeURIComponent).join("/")}`,
  };
}
