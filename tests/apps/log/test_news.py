import asyncio
from uuid import uuid4

from apps.log import news


def test_a_sleeper_wakes_when_its_time_is_up_or_the_log_moves_and_not_before(monkeypatch):
    async def in_thread(function, *_):
        if function is not news.page_after:
            await asyncio.Event().wait()

    async def follow():
        async with asyncio.timeout(60), news.following(uuid4()) as feed:
            patient = asyncio.create_task(feed.beyond(0, 3600))
            for _ in range(2):
                await feed.beyond(0, 0)
            assert not patient.done()
            feed.reached(3)
            await patient

    monkeypatch.setattr(news, "in_thread", in_thread)
    monkeypatch.setattr(news, "POLL_SECONDS", 0.001)
    asyncio.run(follow())
