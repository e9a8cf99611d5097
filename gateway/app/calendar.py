"""When the market opens and closes, by a time zone and a calendar of holidays."""

from collections.abc import Container, Iterator
from datetime import date, datetime, time, timedelta
from itertools import count, pairwise
from typing import Final, Literal, NamedTuple
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.settings.model import ScheduleSettings

Step = Literal["pre_open", "open", "close", "late_close", "overnight"]

STEPS: Final[tuple[Step, ...]] = ("pre_open", "open", "close", "late_close", "overnight")
_SATURDAY: Final = 5


class Moment(NamedTuple):
    time_ns: int
    day: date
    step: Step


class Calendar:
    def __init__(self, settings: ScheduleSettings) -> None:
        """Raises UsageError."""
        self._zone = _zone(settings.time_zone)
        self._holidays, self._half_days = _holidays(settings.calendar)
        self._closed_days = set(map(_day, settings.closed_days))
        self._times = {step: _since_midnight(getattr(settings, step)) for step in STEPS}
        self._early_close = _since_midnight(settings.early_close)
        for order in (STEPS, ("open", "early_close")):
            for earlier, later in pairwise(order):
                first, second = getattr(settings, earlier), getattr(settings, later)
                if _since_midnight(first) > _since_midnight(second):
                    raise UsageError(
                        f"schedule.{later}: {second} is before schedule.{earlier}, {first}"
                    )

    def local(self, time_ns: int) -> datetime:
        return datetime.fromtimestamp(time_ns // 10**9, self._zone)

    def after(self, time_ns: int) -> Iterator[Moment]:
        """The moments to come, without end."""
        days = self._trading_days(self.local(time_ns).date(), 1)
        return (each for day in days for each in self._moments(day) if each.time_ns > time_ns)

    def until(self, time_ns: int) -> Iterator[Moment]:
        """The moments that have come, the latest first, without end."""
        days = self._trading_days(self.local(time_ns).date(), -1)
        moments = (each for day in days for each in reversed(self._moments(day)))
        return (each for each in moments if each.time_ns <= time_ns)

    def last_expiry(self, day: date) -> date:
        """A series that is dated on a day off has its last close on the trading day before."""
        return next(self._trading_days(day + timedelta(1), 1)) - timedelta(1)

    def _trading_days(self, first: date, direction: int) -> Iterator[date]:
        for day in (first + timedelta(days) for days in count(0, direction)):
            if not (
                day.weekday() >= _SATURDAY or day in self._closed_days or day in self._holidays
            ):
                yield day

    def _moments(self, day: date) -> list[Moment]:
        times = dict(self._times)
        if day in self._half_days:
            shortened = max(times["close"] - self._early_close, timedelta())
            times["close"] -= shortened
            times["late_close"] -= shortened
        midnight = datetime.combine(day, time(), self._zone)
        return [
            Moment(int((midnight + since).timestamp()) * 10**9, day, step)
            for step, since in times.items()
        ]


def _since_midnight(text: str) -> timedelta:
    hours, minutes = map(int, text.split(":"))
    return timedelta(hours=hours, minutes=minutes)


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise UsageError(f"schedule.closed_days: {quoted(text)} is not a date") from None


def _zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise UsageError(
            f"schedule.time_zone: {quoted(name)} is not a time zone such as America/New_York"
        ) from None


def _holidays(name: str) -> tuple[Container[date], Container[date]]:
    """The days off, and the days that close early."""
    if not name:
        return (), ()
    import holidays  # it is slow to load

    if name.upper() not in (known := holidays.list_supported_financial(include_aliases=True)):
        raise UsageError(
            f"schedule.calendar: {quoted(name)} is not one of {', '.join(sorted(known))}, or empty"
        )
    days_off = holidays.financial_holidays(name.upper())
    if holidays.HALF_DAY not in days_off.supported_categories:
        return days_off, ()
    return days_off, holidays.financial_holidays(name.upper(), categories=[holidays.HALF_DAY])
