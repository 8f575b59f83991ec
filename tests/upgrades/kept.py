"""The data that is kept of each format version, and how a phone's storage gets into a file and back."""

import gzip
import json
from pathlib import Path

FOLDER = Path(__file__).parent / "versions"
VERSIONS = sorted((each.name for each in FOLDER.glob("[0-9]*")), key=int)
# An alert that was raised or escalated meanwhile would change the picture.
STILL_ALERTS = "UPDATE deadlines_wake SET at = datetime(at, '+100 years')"

READ_PHONE = """async () => {
  const done = (request) => new Promise((ok, failed) => {
    request.onsuccess = () => ok(request.result);
    request.onerror = () => failed(request.error);
  });
  const databases = [];
  for (const { name, version } of await indexedDB.databases()) {
    const db = await done(indexedDB.open(name));
    const stores = [];
    for (const each of db.objectStoreNames) {
      const store = db.transaction(each).objectStore(each);
      const indexes = [...store.indexNames].map((index) => [index, store.index(index).keyPath]);
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      const plain = (it) => (it instanceof ArrayBuffer ? { $bytes: [...new Uint8Array(it)] } : it);
      stores.push({ name: each, keyPath: store.keyPath, indexes, keys, values: values.map(plain) });
    }
    db.close();
    databases.push({ name, version, stores });
  }
  const own = Object.entries(localStorage).filter(([key]) => key.startsWith("ioer:"));
  return { databases, local: Object.fromEntries(own) };
}"""

WRITE_PHONE = """async ({ databases, local }) => {
  Object.entries(local).forEach(([key, value]) => localStorage.setItem(key, value));
  for (const { name, version, stores } of databases) {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, indexes, keys, values } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(...index);
        values.forEach((it, n) =>
          store.put(it.$bytes ? new Uint8Array(it.$bytes).buffer : it, keyPath ? undefined : keys[n]));
      }
    };
    await new Promise((ok, failed) => Object.assign(opening, { onsuccess: ok, onerror: failed }));
    opening.result.close();
  }
}"""


def picture(caller):
    return {f"{kind}:{key}": data for (kind, key), data in caller.state().items()}


def outbox(phone):
    (database,) = (each for each in phone["databases"] if each["name"] == "ioer")
    return next(store["values"] for store in database["stores"] if store["name"] == "outbox")


def read(version, name):
    content = gzip.decompress((FOLDER / version / f"{name}.gz").read_bytes())
    return json.loads(content) if name.endswith(".json") else content


def write(version, name, content):
    content = json.dumps(content).encode() if name.endswith(".json") else content
    (FOLDER / version).mkdir(parents=True, exist_ok=True)
    (FOLDER / version / f"{name}.gz").write_bytes(gzip.compress(content, mtime=0))
