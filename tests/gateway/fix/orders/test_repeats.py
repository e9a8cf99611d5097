"""An order that is read from an earlier one comes out as it would have by itself."""

from random import Random

import pytest

from rule515.gateway.fix import wire
from rule515.gateway.fix.orders import Decoder
from rule515.gateway.fix.versions import VERSIONS
from tests.support import SERIES, order

NOW_NS = 1_894_026_600 * 10**9
CHOICES = {
    11: ["A", "B", "x" * 31],
    38: ["1", "10.0", "ten", None],
    44: ["1.00", "1.005", "0", None],
    60: ["20300107-14:30:00", "today", None],
    200: ["203001", "20300118", "202001", "2030", None],
    205: ["18", "32", None],
    201: ["0", "1", "C", None],
    202: ["50", "55.5", "0", None],
    40: ["1", "2"],
    54: ["1", "2"],
    55: ["XYZ", SERIES],
    48: [SERIES, "12345", None],
    461: ["OCXXXX", "?", None],
    541: ["20300118", "soon", None],
    204: ["0", "4", None],
    110: ["5", None],
    1: ["ACCOUNT", None],
}


@pytest.mark.parametrize("version", VERSIONS.values(), ids=VERSIONS)
def test_a_decoder_that_has_seen_others_agrees_with_a_new_one(version):
    def decoder(findings):
        return Decoder(
            "B", False, lambda *found: findings.append(found), version, None, lambda: NOW_NS
        )

    random, remembered = Random(1), []
    seasoned, kinds = decoder(remembered), set()
    for _ in range(1500):
        tags = random.sample(sorted(CHOICES), 2)
        fields = order(**{f"t{tag}": random.choice(CHOICES[tag]) for tag in tags})
        frame, found = wire.frame("D", wire.join(fields.items()), version.begin_string), []
        remembered.clear()
        decoded = decoder(found).decode(frame)
        assert (seasoned.decode(frame), remembered) == (decoded, found), frame
        kinds |= {type(decoded[0]).__name__, *(kind for kind, _ in found)}
    assert kinds >= {"NewOrder", "Invalid", "ignored_tag", "missing_tag", "expired_series"}
