"""A level crossing in real time. Put your own hardware behind Barriers.

    utcs conform crossing X &
    python3 examples/clients/crossing.py X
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


@dataclass
class Barriers:
    speed: float  # of the clock
    closing_time: float  # from the first light until they are proven down
    closed_at: float | None = None  # None while the road is open

    def now(self) -> float:
        return time.monotonic() * self.speed

    def obey(self, command: str) -> None:
        if command == "open":
            self.closed_at = None
        elif self.closed_at is None:  # a command may be repeated
            self.closed_at = self.now() + self.closing_time

    def state(self) -> str:
        if self.closed_at is None:
            return "open"
        return "closed" if self.now() >= self.closed_at else "warning"


async def work(socket: WebSocketClientProtocol, barriers: Barriers, name: str, token: str) -> None:
    """Serve one connection. Only the barriers outlast it, so the road never opens by itself."""
    seq = itertools.count(1)
    await socket.send(json.dumps({"type": "hello", "seq": next(seq), "protocol": 1, "role": "crossing", "id": name, "token": token}))
    welcomed, ack, due, shown = False, 0, 0.0, (0, "")
    while True:
        try:
            message = json.loads(await asyncio.wait_for(socket.recv(), 0.05 / barriers.speed))
        except asyncio.TimeoutError:
            message = {"type": "nothing"}
        if message["type"] == "welcome":
            welcomed = True
        elif message["type"] in ("close", "open") and message["seq"] > ack:
            ack = message["seq"]
            barriers.obey(message["type"])
        elif message["type"] == "error":
            print(f"{message['code']}: {message['message']}", file=sys.stderr)
            if message["code"] == "superseded" or not welcomed:
                sys.exit(1)
        state = barriers.state()
        if welcomed and (shown != (ack, state) or barriers.now() >= due):
            shown, due = (ack, state), barriers.now() + 0.5
            await socket.send(json.dumps({"type": "status", "seq": next(seq), "ack": ack, "state": state}))


async def main() -> None:
    parser = argparse.ArgumentParser(description="A level crossing for UTCS.")
    parser.add_argument("id")
    parser.add_argument("--closing-time", type=float, default=20, help="the layout's warning_time plus closing_time")
    parser.add_argument("--central", default="ws://127.0.0.1:8080/ws")
    parser.add_argument("--token", default="")
    parser.add_argument("--speed", type=float, default=1, help="of the clock; the same as the central unit's")
    args = parser.parse_args()
    barriers = Barriers(args.speed, args.closing_time)
    while True:
        try:
            async with connect(args.central) as socket:
                await work(socket, barriers, args.id, args.token)
        except (OSError, asyncio.TimeoutError, WebSocketException) as error:
            print(f"no connection: {error}", file=sys.stderr)
            await asyncio.sleep(0.5)


if __name__ == "__main__":
    asyncio.run(main())
