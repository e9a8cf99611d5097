"""Which cases of a plan a run takes."""

from collections.abc import Collection

from rule515.gateway.common.errors import UsageError, quoted
from rule515.gateway.tools.certify.plan import Case, Plan
from rule515.gateway.tools.certify.record import Options, Record, Result
from rule515.gateway.tools.scenarios.reading.words import hint


def new_record(plan: Plan, options: Options) -> Record:
    labels = {label for case in plan.cases.values() for label in _labels(case)}
    for name in set(options.names) - labels:
        raise UsageError(f"--case: there is no {quoted(name)}{hint(name, plan.cases)}")
    results = [Result(name, case.scenario().title) for name, case in plan.cases.items()]
    record = Record(options, plan.files, results)
    select(record, plan)
    if record.count("not selected") == record.total:
        why = {result.reason for result in results if not result.is_in_scope and options.names}
        raise UsageError(
            ": ".join(["--features and --case leave no case to run", *sorted(why)[:1]])
        )
    return record


def offered_features(plan: Plan, options: Options, by_adapter: Collection[str] = ()) -> set[str]:
    """`all` leaves out the optional features, which an older adapter knows nothing of.

    Those come in by name, by the word `optional`, by naming their case, or by the adapter's offer.
    """
    known = plan.features
    listed = "all" if options.features is None else options.features
    words = set(listed.lower().replace(",", " ").split())
    for word in words - known - {"all", "optional", "none"}:
        advice = hint(word, known) or f"; there are {', '.join(sorted(known))}"
        raise UsageError(f"--features: no case needs {quoted(word)}{advice}")
    offered = words & known
    if "optional" in words:
        offered |= plan.optional & known
    if "all" in words:
        named = (case for case in plan.cases.values() if _labels(case) & set(options.names))
        offered |= (known - plan.optional) | (known & set(by_adapter))
        offered |= {feature for case in named for feature in case.needs}
    return offered


def select(record: Record, plan: Plan, by_adapter: Collection[str] = ()) -> None:
    """Cases that have been tried keep their verdicts."""
    options, offered = record.options, offered_features(plan, record.options, by_adapter)
    record.features = {feature: feature in offered for feature in sorted(plan.features)}
    for result in record.results:
        if result.verdict not in ("not run", "not selected"):
            continue
        case = plan.cases[result.name]
        lack = ""
        if lacking := case.needs - offered:
            lack = f"needs {', '.join(sorted(lacking))}"
        elif more := options.choice.lacks(case.text):
            lack = f"needs {more} more series"
        is_unnamed = bool(options.names) and _labels(case).isdisjoint(options.names)
        result.is_in_scope = not lack
        result.reason = lack or ("not among the cases named" if is_unnamed else "")
        result.verdict = "not selected" if result.reason else "not run"


def _labels(case: Case) -> set[str]:
    return {case.name, *case.name.split("/")}
