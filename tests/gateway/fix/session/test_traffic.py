from rule515.gateway.fix.session.traffic import KEPT_MESSAGES, LONGEST_KEPT, Traffic


def test_the_latest_messages_keep_their_number_session_and_direction():
    traffic, told = Traffic(), []
    for turn in range(1500):
        session, frame = f"BROKER{turn % 3}", f"in {turn} \xe9\x01"
        answers = [f"out {turn} {part}" for part in range(turn % 7)]
        traffic.add_received(session, frame)
        traffic.add_sent(session, answers)
        told += [(session, True, frame), *((session, False, each) for each in answers)]
    kept = [(number, *each) for number, each in enumerate(told, 1)][::-1][:KEPT_MESSAGES]
    assert len(told) > KEPT_MESSAGES
    assert [*traffic.latest("", 0)] == kept
    assert [*traffic.latest("", len(told) - 3)] == kept[:3]
    assert [*traffic.latest("", len(told) + 3)] == []
    assert [*traffic.latest("BROKER1", 0)] == [each for each in kept if each[1] == "BROKER1"]


def test_a_long_message_is_cut_and_a_password_hidden_whether_old_or_new():
    traffic = Traffic()
    for _ in range(250):
        traffic.add_received("BROKER1", "\x01554=secret\x01" + "x" * LONGEST_KEPT)
    shown = "\x01554=***\x01" + "x" * (LONGEST_KEPT - len("\x01554=secret\x01"))
    assert [frame for *_, frame in traffic.latest("", 0)] == [shown] * 250
