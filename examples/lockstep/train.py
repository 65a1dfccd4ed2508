"""A train in lockstep: it runs from the west border of the metro line to the east one.

    utcs run examples/cases/metro.scenario.yaml --lockstep train:out.2 &
    python3 examples/lockstep/train.py ws://127.0.0.1:8080/ws out.2

Of the layout it needs only the lengths of the blocks that its authorities name.
"""

import asyncio
import itertools
import json
import math
import sys
import urllib.request

import websockets

LENGTH, TOP_SPEED, RATE = 120, 20, 0.9  # m, m/s, m/s²
STANDOFF = 1  # m short of its limit


class Train:
    def __init__(self, lengths):
        self.lengths = lengths
        self.way = ["T0"]  # the blocks that it has been given; places are metres along them
        self.time = self.front = self.speed = self.limit = self.expires = self.timeout = 0
        self.reports = {}  # the time and front of each, by seq
        self.has_path = False

    def hear(self, message):
        if message["type"] == "welcome":
            self.timeout = message["timeout"]
        elif message["type"] == "authority" and message["reason"] != "entry":
            sent, front = self.reports[message["ack"]]
            if sent + self.timeout >= self.expires:  # else a later one has overtaken it
                self.expires = sent + self.timeout
                self.limit = math.inf if message.get("exit") else front + message["distance"]
                self.way += [b["block"] for b in message["blocks"] if b["block"] not in self.way]
        self.has_path |= "path" in message

    def move(self, time):
        step, self.time = time - self.time, time
        room = self.limit - STANDOFF - self.front - self.speed * step / 2 if time <= self.expires else 0
        # The highest speed at the end of this step from which it can still stop.
        safe = math.sqrt((RATE * step / 2) ** 2 + 2 * RATE * max(room, 0)) - RATE * step / 2
        speed = max(min(self.speed + RATE * step, TOP_SPEED, safe), self.speed - RATE * step, 0)
        self.front += (self.speed + speed) / 2 * step
        self.speed = speed

    def position(self):
        offset = self.front
        for block in self.way:
            if offset <= self.lengths[block] or block == self.way[-1]:
                on_block = min(offset, self.lengths[block])
                return {"block": block, "offset": on_block, "direction": "forward"}, offset - on_block
            offset -= self.lengths[block]


async def main(url, name):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    layout = json.load(direct.open("http" + url.removeprefix("ws").removesuffix("/ws") + "/api/v1/layout"))
    train = Train({track["id"]: track["length"] for track in layout["tracks"]})
    numbers = itertools.count(1)
    async with websockets.connect(url) as socket:

        async def send(**message):
            message["seq"] = next(numbers)
            await socket.send(json.dumps(message))
            return message["seq"]

        await send(type="hello", protocol=1, role="train", id=name, length=LENGTH, front=train.position()[0], offered=True)
        async for text in socket:
            message = json.loads(text)
            if message["type"] == "end":
                print(f"{name} left at {train.time:.1f} s, after {train.front:.0f} m")
            elif message["type"] != "step":
                train.hear(message)
            else:
                # A step comes again at the same time when messages have arrived. Report only once.
                new = message["time"] > train.time
                train.move(message["time"])
                if new and train.timeout:
                    if not train.has_path:
                        await send(type="path", to="east")
                    front, beyond = train.position()
                    seq = await send(type="report", front=front, beyond=beyond, speed=train.speed, error=0, complete=True)
                    train.reports[seq] = train.time, train.front
                await socket.send(json.dumps({"type": "done", "ack": message["seq"]}))


asyncio.run(main(*sys.argv[1:]))
