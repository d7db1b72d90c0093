"""How far a value can be relied on. A status flows to everything that depends on the value."""

from enum import IntEnum


class Status(IntEnum):
    """Where two meet, the greater wins. From NOT_CHECKED on there is no value."""

    OK = 0
    INCOMPLETE = 1
    NOT_CHECKED = 2
    OUTSIDE_LIMITS = 3
    NO_RULE = 4
    FAIL = 5
    FAULTY_RULE = 6

    @property
    def word(self) -> str:
        return self.name.lower()

    @property
    def blocks(self) -> bool:
        return self >= Status.NOT_CHECKED


STOPS = {status.word: status for status in (Status.OUTSIDE_LIMITS, Status.NO_RULE, Status.NOT_CHECKED, Status.FAIL)}
CONSEQUENCES = {**STOPS, "incomplete": Status.INCOMPLETE, "warning": Status.OK}
