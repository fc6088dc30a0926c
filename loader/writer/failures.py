"""A driver's error as one line, with what to do about it."""

from loader.errors import DatabaseError

_AGAIN = "and run the command again; what was loaded before is kept"
_FULL = ("SQLITE_FULL", "53100")
_UNWRITABLE = ("SQLITE_IOERR", "58030")  # also a quota, or a limit on the size of files
_READ_ONLY = "SQLITE_READONLY"
_UNTRANSLATABLE, _FORBIDDEN = "22P05", "42501"
_LOST = ("08", "57P0")  # the classes of a broken connection and of a shutdown


def explained(error: Exception, database: str) -> DatabaseError:
    original, cause = _original(error), cause_of(error)
    code = getattr(original, "sqlite_errorname", None) or getattr(original, "sqlstate", None) or ""
    if code.startswith(_FULL):
        return DatabaseError(cause, f"free some space {_AGAIN}", database)
    if code.startswith(_UNWRITABLE) or "File too large" in cause or "quota exceeded" in cause:
        return DatabaseError(cause, f"check the disk or free some space, {_AGAIN}", database)
    if code.startswith(_READ_ONLY):
        return DatabaseError(
            cause, "to load or to upgrade, use a copy in a folder that may be written", database
        )
    if code == _UNTRANSLATABLE:
        return DatabaseError(cause, "the database's encoding lacks that character; use one in UTF8", database)
    if code == _FORBIDDEN:
        return DatabaseError(cause, "ask its owner to grant that right", database)
    # With no code the error is the driver's own: no server has answered.
    is_unanswered = not code and type(original).__name__ == "OperationalError"
    if is_unanswered or code.startswith(_LOST):
        cause = f"the connection to the server was lost ({cause})"
        return DatabaseError(cause, f"see that it is running {_AGAIN}", database)
    return DatabaseError(cause, file=database)


def cause_of(error: Exception) -> str:
    """The driver's message, without the statement and its parameters, which SQLAlchemy adds."""
    original = _original(error)
    return str(original).strip().partition("\n")[0] or type(original).__name__


def _original(error: Exception) -> Exception:
    return getattr(error, "orig", None) or error
