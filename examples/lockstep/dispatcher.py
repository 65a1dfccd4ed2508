"""A dispatcher in lockstep: it evens out departures, by holding a train that would leave a stop too soon after the last.

    utcs run examples/cases/metro.scenario.yaml --lockstep dispatcher &
    python3 examples/lockstep/dispatcher.py ws://127.0.0.1:8080/ws T2 390 150

The arguments are the block and the offset of the stop, and the least interval in seconds.
"""

import asyncio
import itertools
import json
import sys

import websockets


async def main(url, block, offset, interval):
    numbers = itertools.count(1)
    held, seen, next_free = None, set(), 0
    async with websockets.connect(url) as socket:

        async def send(**message):
            await socket.send(json.dumps({**message, "seq": next(numbers)}))

        await send(type="hello", protocol=1, role="operator", id="regulator")
        async for text in socket:
            message = json.loads(text)
            if message["type"] == "outcome":
                print(message["message"])
            if message["type"] != "step":
                continue
            now = message["time"]
            for train in message["tables"]["trains"]:
                front = train["front"]
                at_stop = front["block"] == block and abs(front["offset"] - float(offset)) <= 10
                if at_stop and train["speed_mps"] == 0 and train["id"] not in seen and not held:
                    seen.add(train["id"])
                    held = train["id"]
                    await send(type="command", action="hold", train=held)
            if held and now >= next_free:
                await send(type="command", action="resume", train=held)
                held, next_free = None, now + float(interval)
            await socket.send(json.dumps({"type": "done", "ack": message["seq"], "until": now + 1}))


asyncio.run(main(*sys.argv[1:]))
