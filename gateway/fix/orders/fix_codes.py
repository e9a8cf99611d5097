"""The stable codes that only FIX gives."""

from rule515.engine.model.reasons import Code

DUPLICATE_REQUEST = Code(
    "DUPLICATE_REQUEST", "", "{tag}: {request_id} is in use; unsubscribe first, or use another"
)
NO_SERIES = Code("NO_SERIES", "", "{symbol} has no series yet; one is listed on first use")
