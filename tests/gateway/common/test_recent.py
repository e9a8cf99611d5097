from random import Random

import pytest

from rule515.gateway.common.recent import Recent


@pytest.mark.parametrize("seed", range(10))
def test_it_gives_the_latest_items_however_they_were_packed(seed):
    random, recent, added = Random(seed), Recent(int, 50), []
    for _ in range(200):
        items = range(len(added), len(added) + random.choice((0, 1, 7, 49, 50, 120)))
        added += items
        recent.fresh += items
        if random.random() < 0.7:
            recent.pack()
        assert [*recent.newest_first()] == added[::-1][:50]


def test_it_holds_nothing_once_cleared():
    recent = Recent(str, 10)
    recent.fresh += ["packed"] * 10
    recent.pack()
    recent.fresh.append("not packed")
    recent.clear()
    recent.fresh.append("new")
    recent.pack()
    assert [*recent.newest_first()] == ["new"]
