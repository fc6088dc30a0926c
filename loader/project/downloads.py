"""Fetching a URL into the project's cache, only if it has changed."""

import ssl
import time
from hashlib import sha256
from pathlib import Path

import httpx

from loader.errors import ConfigError, DocumentError
from loader.limits import Limits
from loader.project.config import Http
from loader.project.files import read_cache, write_json
from loader.saving import replacing

_PASSING = frozenset({408, 425, 429, 500, 502, 503, 504})
_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 30
_LONGEST_DOWNLOAD = 3600  # a server that drips would never time out, and would hold the run's lock


class _PassingFault(Exception):
    def __init__(self, cause: str, pause: float = 0) -> None:
        self.cause, self.pause = cause, pause


def trust(bundle: Path | None) -> ssl.SSLContext:
    """The usual authorities, and those of the bundle."""
    context = httpx.create_ssl_context()
    if bundle:
        try:
            context.load_verify_locations(bundle)
        except OSError as error:
            cause = "holds no PEM certificate" if isinstance(error, ssl.SSLError) else "cannot be read"
            raise ConfigError(f"the CA bundle {bundle} {cause}") from None
    return context


def cached_file(cache: Path, name: str) -> Path:
    return cache / sha256(name.encode()).hexdigest()[:32]


def download(url: str, name: str, cache: Path, http: Http, tls: ssl.SSLContext, limits: Limits) -> Path:
    """`name` is the URL without its secrets. No error repeats the URL."""
    file = cached_file(cache, name)
    agent = {"User-Agent": "statload"}
    with httpx.Client(verify=tls, timeout=http.timeout, follow_redirects=True, headers=agent) as client:
        tries = 0
        while True:
            try:
                _try(client, url, file, limits)
                return file
            except _PassingFault as fault:
                if tries == http.retries:
                    again = f" (tried {tries + 1} times)" if tries else ""
                    raise DocumentError(f"cannot be fetched: {fault.cause}{again}") from None
                time.sleep(min(max(_FIRST_PAUSE * 2**tries, fault.pause), _LONGEST_PAUSE))
                tries += 1


def _try(client: httpx.Client, url: str, file: Path, limits: Limits) -> None:
    try:
        _fetch(client, url, file, limits)
    except (httpx.InvalidURL, httpx.UnsupportedProtocol, httpx.LocalProtocolError, UnicodeError):
        raise DocumentError("not a valid HTTP(S) address") from None
    except httpx.TooManyRedirects:
        raise DocumentError("cannot be fetched: the server redirects without end") from None
    except httpx.TimeoutException:
        raise _PassingFault(f"no answer within {client.timeout.read:g} s") from None
    except httpx.HTTPError as error:
        if "CERTIFICATE_VERIFY_FAILED" in str(error):
            reason = str(error).partition("failed: ")[2].partition(" (_ssl")[0]
            cause = f"the server's certificate is not trusted ({reason})"
            raise DocumentError(cause, "name its authority's PEM file as http.ca_bundle") from None
        raise _PassingFault(str(error) or type(error).__name__) from None
    except OSError as error:
        raise DocumentError(f"cannot be saved in {file.parent}: {error.strerror}") from None


def _fetch(client: httpx.Client, url: str, file: Path, limits: Limits) -> None:
    validators = file.with_suffix(".json")
    conditions = read_cache(validators) if file.is_file() else {}
    deadline = time.monotonic() + _LONGEST_DOWNLOAD
    with client.stream("GET", url, headers=conditions) as response:
        if response.status_code == httpx.codes.NOT_MODIFIED and conditions:
            return
        _check(response)
        file.parent.mkdir(parents=True, exist_ok=True)
        with replacing(file) as stream:
            for chunk in response.iter_bytes():
                stream.write(chunk)
                limits.check("file_mb", stream.tell())
                if time.monotonic() > deadline:
                    raise DocumentError("cannot be fetched: the download takes over an hour")
            validators.unlink(missing_ok=True)  # the old ones must never vouch for the new bytes
        given = {ask: response.headers.get(header, "") for header, ask in _VALIDATORS.items()}
        write_json(validators, {ask: value for ask, value in given.items() if value and value.isascii()})


def _check(response: httpx.Response) -> None:
    code = response.status_code
    answer = f"the server answered {code} {httpx.codes.get_reason_phrase(code)}".strip()
    if code in _PASSING:
        pause = response.headers.get("Retry-After", "")
        raise _PassingFault(answer, int(pause) if pause.isdecimal() else 0)
    if code != httpx.codes.OK:
        raise DocumentError(f"cannot be fetched: {answer}")
    if response.history and response.history[0].url.scheme == "https" != response.url.scheme:
        raise DocumentError("the server redirects from HTTPS to HTTP", "give that address if you trust it")
