"""A train in real time. It has no map, since its authorities describe the track.

    utcs conform train &
    python3 examples/clients/train.py A a:0:forward Halt east

Places are metres on the train's own odometer, which is exact. Its rates hold on any gradient.
"""

import argparse
import asyncio
import json
import math
import sys
import time
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from websockets.client import WebSocketClientProtocol, connect
from websockets.exceptions import WebSocketException

LENGTH, TOP_SPEED = 40.0, 20.0  # m, m/s
ACCELERATION, BRAKING, FULL_BRAKING = 1.0, 1.0, 1.3  # m/s²; it plans with BRAKING
STANDOFF, DWELL, STEP = 1.0, 3.0, 0.05  # m, s, s

Message = dict[str, Any]  # "utcs schema protocol" has the keys


class Block(NamedTuple):
    name: str
    direction: str
    start: float
    end: float


@dataclass
class Train:
    calls: list[str]
    origin: Message  # its position until it knows the track
    time: float = 0
    front: float = 0
    speed: float = 0
    entered: bool = False
    departs: float = 0
    way: list[Block] = field(default_factory=list)
    # From its latest authority.
    expires: float = 0
    limit: float = 0
    stop: float = math.inf
    zones: list[tuple[float, float, float]] = field(default_factory=list)  # from, to, speed
    reversed: bool = False

    def run_until(self, now: float) -> None:
        while self.time + STEP <= now:
            self.time += STEP
            allowed = self.allowed_speed() if self.departs <= self.time < self.expires else 0
            speed = max(min(self.speed + ACCELERATION * STEP, allowed), self.speed - FULL_BRAKING * STEP)
            self.front += (self.speed + speed) / 2 * STEP
            self.speed = speed

    def allowed_speed(self) -> float:
        """The highest speed from which it can obey all that lies ahead."""
        targets = [(min(self.limit, self.stop) - STANDOFF, 0.0), (self.front, TOP_SPEED)]
        targets += [(start, speed) for start, end, speed in self.zones if end > self.front - LENGTH]
        rooms = [(place - self.front - self.speed * STEP, speed) for place, speed in targets]
        return min(math.sqrt(speed**2 + 2 * BRAKING * room) if room > 0.01 else speed for room, speed in rooms)

    def can_stop_by(self, place: float) -> bool:
        return self.front + self.speed * STEP + self.speed**2 / (2 * BRAKING) <= place + 0.002

    def learn(self, authority: Message, origin: float) -> None:
        """Lay an authority on the odometer. Its distances are measured from origin."""
        self.limit = math.inf if authority.get("exit") else origin + authority["distance"]
        self.stop = origin + authority["stop"]["distance"] if "stop" in authority else math.inf
        track = authority["track"]
        self.zones = [(origin + z["from"], origin + z["to"], z["speed"]) for z in track["speeds"] + authority.get("restrictions", [])]
        self.way = [Block(b["block"], b["direction"], origin + b["from"], origin + b["from"] + b["length"]) for b in track["blocks"]]

    def change_ends(self) -> None:
        other = {"forward": "backward", "backward": "forward"}
        self.way = [Block(b.name, other[b.direction], -b.end, -b.start) for b in reversed(self.way)]
        self.front = self.limit = LENGTH - round(self.front, 3)
        self.reversed = True

    def position(self) -> Message:
        if not self.way:
            return {"front": self.origin}
        block = next((b for b in self.way if self.front <= b.end), self.way[-1])
        into = min(max(round(self.front, 3), block.start), block.end)
        offset = into - block.start if block.direction == "forward" else block.end - into
        front = {"block": block.name, "offset": round(offset, 3), "direction": block.direction}
        return {"front": front, "beyond": round(max(self.front - block.end, 0), 3)}


@dataclass
class Radio:
    """One connection. Nothing in it outlasts that."""

    socket: WebSocketClientProtocol
    train: Train
    seq: int = 0
    heard: int = 0
    timeout: float = 0  # until it is welcomed
    reports: dict[int, tuple[float, float]] = field(default_factory=dict)  # the time and front of each, by seq
    path: int = 0  # the seq of its first request for the present call
    has_path: bool = False
    answer: dict[str, int] = field(default_factory=dict)  # to a request to stop short

    async def send(self, **message: object) -> int:
        self.seq += 1
        await self.socket.send(json.dumps({"seq": self.seq, **message}))
        return self.seq

    async def report(self) -> None:
        t = self.train
        if t.calls and not self.has_path:
            seq = await self.send(type="path", to=t.calls[0], then=[{"to": to} for to in t.calls[1:]], ending="leave")
            self.path = self.path or seq
        seq = await self.send(
            type="report", **t.position(), speed=t.speed, error=0, complete=True, time=t.time, reversed=t.reversed, **self.answer
        )
        self.reports = {n: sent for n, sent in self.reports.items() if sent[0] + self.timeout > t.time}
        self.reports[seq] = t.time, round(t.front, 3)  # to the millimetre, as it was reported, or the track would drift
        if not t.calls and t.time >= t.departs:
            await self.send(type="leave")

    def obey(self, authority: Message) -> None:
        t = self.train
        if authority["seq"] <= self.heard or authority["ack"] not in self.reports:
            return  # it was overtaken, or has expired, or is from before a change of ends
        self.heard, (sent, origin) = authority["seq"], self.reports[authority["ack"]]
        self.has_path = 0 < self.path <= authority.get("path", 0)
        if authority["reason"] == "entry":
            return
        t.entered, t.expires, t.reversed = True, sent + self.timeout, False
        t.learn(authority, origin)
        self.consider(authority.get("shorten"), origin)
        if t.speed == 0 and authority["reason"] == "reverse" and origin == round(t.front, 3):
            t.change_ends()
            self.reports = {}
        elif t.speed == 0 and self.has_path and t.stop - t.front <= 10:
            t.calls, t.departs, self.path, self.has_path = t.calls[1:], t.time + DWELL, 0, False

    def consider(self, shorten: Message | None, origin: float) -> None:
        if shorten is None:
            self.answer = {}
            return
        place = origin + shorten["distance"]
        if self.answer.get("shortened") == shorten["id"] or self.train.can_stop_by(place):
            self.answer, self.train.limit = {"shortened": shorten["id"]}, min(self.train.limit, place)
        else:  # if the authority is cut already, there is nothing to decline
            self.answer = {"declined": shorten["id"]} if self.train.limit > place else {}


async def work(radio: Radio, args: argparse.Namespace, began: float) -> None:
    """Serve one connection, until the farewell."""
    train, due = radio.train, 0.0
    train.run_until((time.monotonic() - began) * args.speed)
    await radio.send(
        type="hello", protocol=1, role="train", id=args.id, token=args.token, length=LENGTH, **train.position(),
        offered=not train.entered, reversible=True, push_cuts=True, describe_track=True,
        performance={"max_speed": TOP_SPEED, "acceleration": ACCELERATION, "braking": BRAKING, "reaction": 0.6, "standoff": STANDOFF},
    )
    while True:
        try:
            message = json.loads(await asyncio.wait_for(radio.socket.recv(), 0.1 / args.speed))
        except asyncio.TimeoutError:
            message = {"type": "nothing"}
        train.run_until((time.monotonic() - began) * args.speed)
        if message["type"] == "welcome":
            radio.timeout = message["timeout"]
        elif message["type"] == "authority":
            radio.obey(message)
        elif message["type"] == "farewell":
            return
        elif message["type"] == "error":
            print(f"{message['code']}: {message['message']}", file=sys.stderr)
            if message["code"] in ("superseded", "unknown_destination") or not radio.timeout:
                sys.exit(1)
        if radio.timeout and train.time >= due:
            due = train.time + 0.4
            await radio.report()


async def main() -> None:
    parser = argparse.ArgumentParser(description="A train for UTCS.")
    parser.add_argument("id")
    parser.add_argument("front", help="where it is offered, as BLOCK:OFFSET:DIRECTION")
    parser.add_argument("calls", nargs="+", help="stops, and last a stop or a border at which it leaves")
    parser.add_argument("--central", default="ws://127.0.0.1:8080/ws")
    parser.add_argument("--token", default="")
    parser.add_argument("--speed", type=float, default=1, help="of the clock; the same as the central unit's")
    args = parser.parse_args()
    block, offset, direction = args.front.rsplit(":", 2)
    train, began = Train(args.calls, {"block": block, "offset": float(offset), "direction": direction}), time.monotonic()
    while True:
        try:
            async with connect(args.central) as socket:
                await work(Radio(socket, train), args, began)
            print(f"{args.id} left after {train.time:.0f} s")
            return
        except (OSError, asyncio.TimeoutError, WebSocketException) as error:
            print(f"no connection: {error}", file=sys.stderr)
            await asyncio.sleep(0.5)


if __name__ == "__main__":
    asyncio.run(main())
