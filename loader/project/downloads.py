"""Fetching a URL into the project's cache, only if it has changed."""

import ssl
import time
import zlib
from collections.abc import Iterator
from email.utils import mktime_tz, parsedate_tz
from hashlib import sha256
from pathlib import Path

import httpx

from loader.errors import ConfigError, DocumentError
from loader.limits import Limits
from loader.project.config import Http
from loader.project.files import read_cache, write_json
from loader.project.proxies import ByEnvironment
from loader.saving import replacing

_PASSING = frozenset({408, 425, 429, 500, 502, 503, 504})
_VALIDATORS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_FIRST_PAUSE, _LONGEST_PAUSE = 0.5, 30
_LONGEST_WAIT = 120  # seconds of Retry-After; a server that wants more is left to the next run
_PIECE = 1 << 20  # bytes unpacked at a time, so that the limit on size is checked in time
_LONGEST_DOWNLOAD = 3600  # a server that drips would never time out, and would hold the run's lock


class _PassingFault(Exception):
    def __init__(self, cause: str, pause: float = 0) -> None:
        self.cause, self.pause = cause, pause


def trust(bundle: Path | None) -> ssl.SSLContext:
    """The usual authorities, and those of the bundle."""
    try:
        context = httpx.create_ssl_context()
    except OSError:
        raise DocumentError(
            "cannot be fetched: SSL_CERT_FILE names no PEM file", "mend or unset it"
        ) from None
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
    headers, transport = {"User-Agent": "statload", "Accept-Encoding": "gzip"}, ByEnvironment(tls)
    with httpx.Client(
        transport=transport, timeout=http.timeout, follow_redirects=True, headers=headers
    ) as client:
        tries = 0
        while True:
            try:
                _try(client, url, file, limits)
                return file
            except _PassingFault as fault:
                if fault.pause > _LONGEST_WAIT:
                    cause = f"cannot be fetched: {fault.cause}, and asks to wait {fault.pause:,.0f} s"
                    raise DocumentError(cause, "run again after that") from None
                if tries == http.retries:
                    again = f" (tried {tries + 1} times)" if tries else ""
                    raise DocumentError(f"cannot be fetched: {fault.cause}{again}") from None
                time.sleep(max(min(_FIRST_PAUSE * 2**tries, _LONGEST_PAUSE), fault.pause))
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
            for chunk in _body(response):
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
        raise _PassingFault(answer, _asked_pause(response.headers))
    if code != httpx.codes.OK:
        raise DocumentError(f"cannot be fetched: {answer}")
    if response.history and response.history[0].url.scheme == "https" != response.url.scheme:
        raise DocumentError("the server redirects from HTTPS to HTTP", "give that address if you trust it")


def _asked_pause(headers: httpx.Headers) -> float:
    """Retry-After is seconds or a date. A date is by the server's clock, which may differ from ours."""
    if (asked := headers.get("Retry-After", "").strip()).isdecimal():
        return float(asked)
    then, now = _moment(asked), _moment(headers.get("Date", ""))
    return max(then - (now or time.time()), 0) if then else 0


def _moment(date: str) -> float | None:
    try:
        return mktime_tz(parts) if (parts := parsedate_tz(date)) else None
    except (ValueError, OverflowError):
        return None


def _body(response: httpx.Response) -> Iterator[bytes]:
    """httpx would unpack it too, but takes a compressed stream that breaks off for a whole one."""
    chunks = response.iter_raw()
    for coding in reversed(response.headers.get("Content-Encoding", "").lower().replace(",", " ").split()):
        if coding in ("gzip", "x-gzip", "deflate"):
            chunks = _unpacked(chunks, coding)
        elif coding in ("br", "zstd", "compress"):
            raise DocumentError(f"cannot be fetched: the server packs it with {coding}, though not asked to")
    return chunks


def _unpacked(chunks: Iterator[bytes], coding: str) -> Iterator[bytes]:
    """A gzip stream may have several members. Some servers send `deflate` without its header."""
    unpacker = None
    for chunk in chunks:
        yield b""  # the caller watches the time, also while nothing comes of the bytes
        while chunk:
            if unpacker and unpacker.eof and (coding == "deflate" or chunk[0] != 0x1F):
                break  # padding
            if unpacker is None or unpacker.eof:
                is_bare = coding == "deflate" and chunk[0] & 0x0F != zlib.DEFLATED
                unpacker = zlib.decompressobj(-zlib.MAX_WBITS if is_bare else zlib.MAX_WBITS | 32)
            try:
                yield unpacker.decompress(chunk, _PIECE)
            except zlib.error:
                raise _PassingFault(f"the {coding} reply is damaged") from None
            chunk = unpacker.unused_data if unpacker.eof else unpacker.unconsumed_tail
    yield unpacker.flush() if unpacker else b""
    if not (unpacker and unpacker.eof):
        raise _PassingFault(f"the {coding} reply breaks off")
