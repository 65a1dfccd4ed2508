"""A dispatching policy in lockstep: of two trains, the one that would lose more by waiting goes first.

    utcs run examples/policy/merge.scenario.yaml --lockstep dispatcher &
    python3 examples/lockstep/policy.py ws://127.0.0.1:8080/ws
"""

import asyncio
import itertools
import json
import sys
from typing import TypedDict

import websockets

INTERVAL = 2  # s between turns


class Train(TypedDict):
    id: str
    priority: int
    due_in_s: float
    late_s: float
    loses_s: float


def in_order(asker: Train, other: Train) -> tuple[Train, Train]:
    """The policy: the train that goes first, and the one that waits."""
    return (other, asker) if other["loses_s"] > asker["loses_s"] else (asker, other)


async def main(url: str) -> None:
    numbers = itertools.count(1)
    decided: set[frozenset[str]] = set()  # an order stands until one of its trains leaves
    async with websockets.connect(url) as socket:  # type: ignore[attr-defined]  # version 10 imports it lazily

        async def send(**message: object) -> None:
            await socket.send(json.dumps({**message, "seq": next(numbers)}))

        await send(type="hello", protocol=1, role="operator", id="least-loss")
        async for text in socket:
            message = json.loads(text)
            if message["type"] == "outcome":
                print(message["message"])
            if message["type"] != "step":
                continue
            for conflict in message.get("conflicts", []):
                first, second = in_order(conflict["asker"], conflict["other"])
                pair = frozenset((first["id"], second["id"]))
                if pair not in decided:
                    decided.add(pair)
                    await send(type="command", action="go_first", train=first["id"], ahead_of=second["id"])
            await socket.send(json.dumps({"type": "done", "ack": message["seq"], "until": message["time"] + INTERVAL}))


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1]))
