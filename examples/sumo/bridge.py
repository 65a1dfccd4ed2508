"""Eclipse SUMO's rail model moves a scenario's trains under the authorities of UTCS, through TraCI and lockstep.

    utcs export examples/cases/passing-loop.scenario.yaml --to sumo -o loop
    examples/sumo/confine python3 examples/sumo/bridge.py loop

TraCI listens on every address of the machine, with no authentication, and whoever connects first controls SUMO.
So run this under `confine`, which gives it a network of its own.
"""

import argparse
import asyncio
import contextlib
import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from typing import IO

import traci  # type: ignore[import]
import websockets

from sumo_export import Export
from sumo_train import Overrun, Train


class World:
    """SUMO, kept at the time of the run."""

    def __init__(self, trains: list[Train]) -> None:
        self.trains, self.time, self.step = trains, 0.0, float(traci.simulation.getDeltaT())
        self.collisions = 0

    def advance(self, time: float) -> None:
        while self.time + self.step / 2 < time:
            running = [train for train in self.trains if train.on_track]
            for train in running:
                train.drive(self.step)
            traci.simulationStep()
            for train in running:
                train.read_vehicle()
            self.time += self.step
            self.collisions += traci.simulation.getCollidingVehiclesNumber() > 0


async def play(url: str, train: Train, world: World) -> None:
    """Take a train's part. Turns are given one at a time, so a call to SUMO may block."""
    async with websockets.connect(url, ping_interval=None, max_size=None) as socket:  # type: ignore[attr-defined]  # imported lazily
        train.say_hello()
        await socket.send(json.dumps(train.outbox.pop()))
        async for text in socket:
            message = json.loads(text)
            if message["type"] == "step":
                world.advance(message["time"])
                train.take_turn(message)
                for reply in [*train.outbox, {"type": "done", "ack": message["seq"]}]:
                    await socket.send(json.dumps(reply))
                train.outbox.clear()
            elif message["type"] != "end":
                train.hear(message)


async def play_all(url: str, world: World) -> None:
    await asyncio.gather(*(play(url, train, world) for train in world.trains))


def await_address(log: IO[str]) -> str:
    """Where `utcs run` waits, or "" if it ends first."""
    for line in log:
        if line.startswith("waiting at "):
            return line.split()[2]
        sys.stderr.write(line)
    return ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter,
                                     epilog="Other flags, such as --json or --out DIR, go to `utcs run`.", allow_abbrev=False)
    parser.add_argument("folder", type=Path, help="what `utcs export --to sumo` wrote")
    parser.add_argument("--utcs", default="utcs", help="the program to run")
    parser.add_argument("--sumo", default="sumo", help="or sumo-gui")
    args, for_run = parser.parse_known_args()
    for flag, program in ("--utcs", args.utcs), ("--sumo", args.sumo):
        if not shutil.which(program):
            parser.error(f"there is no program {program!r}; install it, or give its path with {flag}")
    if not (args.folder / "bridge.sumocfg").exists():
        parser.error(f"{args.folder} is no export; make one with `utcs export SCENARIO --to sumo -o {args.folder}`")
    export = Export(args.folder)
    trains = [Train(export, vehicle) for vehicle in export.vehicles if not vehicle.in_working]
    if not trains:
        parser.error("this export has no train for SUMO to move; it needs a service that forms no other, and is formed by none")
    if len(trains) < len(export.vehicles):
        print("trains that form others, divide or join are moved by UTCS, and are not in SUMO", file=sys.stderr)

    parts = [f"--lockstep=train:{train.name}" for train in trains]
    command = [args.utcs, "run", args.folder / "utcs.scenario.yaml", "--listen", "127.0.0.1:0", *parts, *for_run]
    with contextlib.ExitStack() as stack:
        run = stack.enter_context(subprocess.Popen(command, stderr=subprocess.PIPE, text=True))
        stack.callback(run.terminate)
        assert run.stderr
        url = await_address(run.stderr)
        if not url:
            return run.wait()
        relay = threading.Thread(target=shutil.copyfileobj, args=(run.stderr, sys.stderr))
        relay.start()
        sumo = [args.sumo, "-c", str(args.folder / "bridge.sumocfg"), "--no-step-log", "--start", "--quit-on-end"]
        with contextlib.redirect_stdout(sys.stderr):  # the result alone goes to standard output
            traci.start(sumo, stdout=sys.stderr)
        stack.callback(traci.close)
        world = World(trains)
        asyncio.run(play_all(url, world))
        status = run.wait()
        relay.join()
    print(f"steps with a collision in SUMO: {world.collisions}", file=sys.stderr)
    return status or int(world.collisions > 0)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except Overrun as overrun:
        sys.exit(str(overrun))
