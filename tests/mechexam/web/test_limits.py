from mechexam.web.limits import RateLimit


def test_a_rate_limit_refills_and_is_for_each_address():
    now = [0]
    limit = RateLimit(per_second=1, burst=2, clock=lambda: now[0])
    assert [limit.allows("a") for _ in range(3)] + [limit.allows("b")] == [True, True, False, True]
    now[0] = 1
    assert [limit.allows("a") for _ in range(2)] == [True, False]
