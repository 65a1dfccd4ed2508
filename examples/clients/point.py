"""A point machine in real time. Put your own hardware behind Blades.

    utcs conform point P &
    python3 examples/clients/point.py P
"""

import argparse
import asyncio
import itertools
import json
import sys
import time
from dataclasses import dataclass

from websockets.client import WebSocketClientProtocol, connect
from websockets.exceptions import WebSocketException

THROW_TIME = 3.0  # s


@dataclass
class Blades:
    speed: float  # of the clock
    target: str = "normal"
    locks_at: float = 0

    def now(self) -> float:
        return time.monotonic() * self.speed

    def throw(self, position: str) -> None:
        if position != self.target:  # a command may be repeated
            # Called back part-way, they return by the way that they came.
            left = max(self.locks_at - self.now(), 0)
            self.target, self.locks_at = position, self.now() + THROW_TIME - left

    def position(self) -> str:
        return self.target if self.now() >= self.locks_at else "moving"


async def work(socket: WebSocketClientProtocol, blades: Blades, name: str, token: str) -> None:
    """Serve one connection. Only the blades outlast it."""
    seq = itertools.count(1)
    await socket.send(json.dumps({"type": "hello", "seq": next(seq), "protocol": 1, "role": "point", "id": name, "token": token}))
    welcomed, ack, due, shown = False, 0, 0.0, (0, "")
    while True:
        try:
            message = json.loads(await asyncio.wait_for(socket.recv(), 0.05 / blades.speed))
        except asyncio.TimeoutError:
            message = {"type": "nothing"}
        if message["type"] == "welcome":
            welcomed = True
        elif message["type"] == "throw" and message["seq"] > ack:
            ack = message["seq"]
            blades.throw(message["position"])
        elif message["type"] == "error":
            print(f"{message['code']}: {message['message']}", file=sys.stderr)
            if message["code"] == "superseded" or not welcomed:
                sys.exit(1)
        position = blades.position()
        if welcomed and (shown != (ack, position) or blades.now() >= due):
            shown, due = (ack, position), blades.now() + 0.5
            await socket.send(json.dumps({"type": "status", "seq": next(seq), "ack": ack, "position": position}))


async def main() -> None:
    parser = argparse.ArgumentParser(description="A point machine for UTCS.")
    parser.add_argument("id")
    parser.add_argument("--central", default="ws://127.0.0.1:8080/ws")
    parser.add_argument("--token", default="")
    parser.add_argument("--speed", type=float, default=1, help="of the clock; the same as the central unit's")
    args = parser.parse_args()
    blades = Blades(args.speed)
    while True:
        try:
            async with connect(args.central) as socket:
                await work(socket, blades, args.id, args.token)
        except (OSError, asyncio.TimeoutError, WebSocketException) as error:
            print(f"no connection: {error}", file=sys.stderr)
            await asyncio.sleep(0.5)


if __name__ == "__main__":
    asyncio.run(main())
