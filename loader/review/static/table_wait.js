// The server answers a script only when the document has been read.
await fetch(location.href);
location.reload();
