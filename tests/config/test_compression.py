import json
import random

import pytest
from websockets.extensions.permessage_deflate import PerMessageDeflate
from websockets.frames import Frame, Opcode

from config.compression import SharedDeflate


@pytest.mark.parametrize("forgets", [False, True])
@pytest.mark.parametrize("bits", [9, 12])
def test_a_stock_client_reads_every_message_whenever_it_joined(forgets, bits):
    draw, ends = random.Random(1), []
    for turn in range(60):
        if turn % 10 == 0:
            server = SharedDeflate(PerMessageDeflate(False, forgets, 12, bits))
            ends.append((server, PerMessageDeflate(forgets, False, bits, 12)))
        people = [{"name": f"Person {draw.randrange(50)}"} for _ in range(draw.choice([0, 1, 30, 400]))]
        message, ping = json.dumps(people).encode(), Frame(Opcode.PING, b"ping")
        for server, client in ends:
            assert client.decode(server.encode(Frame(Opcode.TEXT, message))).data == message
            assert server.encode(ping) is ping


def test_sockets_share_the_work_and_still_refer_back():
    one, other = (SharedDeflate(PerMessageDeflate(False, False, 12, 12)) for _ in range(2))
    frame = Frame(Opcode.TEXT, random.Random(1).randbytes(500))
    first, again = ([each.encode(frame).data for each in (one, other)] for _ in range(2))
    assert first[0] is first[1]
    assert again[0] is again[1]
    assert len(again[0]) < 20 < 500 < len(first[0])


def test_a_frame_that_is_made_ahead_is_the_one_that_the_library_would_make():
    ahead, library = (SharedDeflate(PerMessageDeflate(False, False, 12, 12)) for _ in range(2))
    for size in (1, 200, 5, 70_000, 200):
        text = f"Łukasz {random.Random(size).randbytes(size).hex()}"
        made = Frame(Opcode.TEXT, text.encode()).serialize(mask=False, extensions=[library])
        assert ahead.pack(text).frame == made
