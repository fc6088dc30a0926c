"""Sending each request through the proxy that the environment names for it.

httpx would read all the variables at once, and refuse to start over one that the request does not need.
"""

import ssl
from contextlib import suppress
from ipaddress import ip_address, ip_network
from urllib.request import getproxies

import httpx

from loader.errors import DocumentError

_PORTS = {"http": 80, "https": 443}


class ByEnvironment(httpx.BaseTransport):
    """No error repeats a variable's value, which may hold a password."""

    def __init__(self, tls: ssl.SSLContext) -> None:
        self._tls, self._proxies = tls, getproxies()
        self._transports: dict[str | None, httpx.HTTPTransport] = {}

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        named = (key for key in (request.url.scheme, "all") if self._proxies.get(key, "").strip())
        key = None if is_exempt(request.url, self._proxies.get("no", "")) else next(named, None)
        if key not in self._transports:
            self._transports[key] = self._through(key) if key else httpx.HTTPTransport(verify=self._tls)
        try:
            return self._transports[key].handle_request(request)
        except (httpx.ConnectError, httpx.ProxyError) as error:
            if key is None:
                raise
            raise type(error)(f"through the proxy in {key.upper()}_PROXY: {error}") from None

    def close(self) -> None:
        for transport in self._transports.values():
            transport.close()

    def _through(self, key: str) -> httpx.HTTPTransport:
        address, cause = self._proxies[key].strip(), f"cannot be fetched: {key.upper()}_PROXY"
        try:
            url = httpx.URL(address if "://" in address else f"http://{address}")
            if url.host and 0 <= (url.port or 0) < 1 << 16:
                return httpx.HTTPTransport(verify=self._tls, proxy=url)
        except ImportError:
            raise DocumentError(f"{cause} names a SOCKS proxy", "run: pip install socksio") from None
        except (ValueError, httpx.InvalidURL):
            pass
        raise DocumentError(f"{cause} is not a proxy's address", "write it as http://host:port, or unset it")


def is_exempt(url: httpx.URL, no_proxy: str) -> bool:
    """Whether `no_proxy` covers the URL.

    It lists domains, addresses and networks, or is `*`. An entry that cannot be read exempts nothing.
    """
    host, port = url.host.lower().rstrip("."), url.port or _PORTS.get(url.scheme)
    for entry in no_proxy.lower().replace(",", " ").split():
        name = entry.removeprefix(f"{url.scheme}://").removesuffix(f":{port}").strip("[]")
        with suppress(ValueError):
            if ip_address(host) in ip_network(name, strict=False):
                return True
        if entry == "*" or f".{host}".endswith(f".{name.lstrip('*.').rstrip('.')}"):
            return True
    return False
