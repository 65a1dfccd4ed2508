"""A train whose body is a vehicle in SUMO. It turns authorities into routes and speeds, and SUMO's positions into reports."""

import math
from dataclasses import dataclass
from typing import Any

import traci  # type: ignore[import]
from traci.constants import VAR_LANEPOSITION, VAR_ROAD_ID, VAR_SPEED  # type: ignore[import]

from sumo_export import Export, Position, Vehicle

Message = dict[str, Any]

STANDOFF = 1.0  # m short of a limit or a stop
WINDOW = 10.0  # m before a stop, within which a standing train has arrived
LEAST_ROOM = 0.2  # m from the end of its route, where SUMO would take it off
GRAVITY = 9.81


class Overrun(Exception):
    """SUMO has taken a vehicle off at the end of its route."""


@dataclass(frozen=True)
class Sent:
    """When a report was sent, and where the front was: as a place, and as an index of the route."""

    time: float
    front: float
    index: int


class Train:
    """Places are metres along `route`, which begins anew when the train changes ends."""

    def __init__(self, export: Export, vehicle: Vehicle) -> None:
        self.export, self.id, self.name, self.stock = export, vehicle.id, vehicle.name, vehicle.stock
        self.braking = self.stock.braking - GRAVITY * export.steepest  # what is left on the worst gradient
        self.route, self.index, self.along = list(vehicle.edges), len(vehicle.edges) - 1, vehicle.along
        if self.route[-1].lead:
            self.along = self.route[-1].length - LEAST_ROOM
        self.passed = sum(edge.length for edge in self.route[:-1])
        self.time, self.speed, self.timeout = -1.0, 0.0, 0.0
        self.on_track = self.reversed = False
        self.waits = list(vehicle.waits)
        self.path: Message = {}
        self.path_seq = 0  # of the first request for this path, or 0
        self.has_path = self.finished = False
        self.departs = vehicle.due
        self.seq = self.heard = 0
        self.outbox: list[Message] = []
        self.forget_authority()

    def forget_authority(self) -> None:
        self.reports: dict[int, Sent] = {}
        self.limit, self.stop, self.expires = 0.0, math.inf, -1.0
        self.restrictions: list[tuple[float, float, float]] = []
        self.answer: Message = {}  # to a request to stop short
        self.agreed = math.inf

    @property
    def front(self) -> float:
        return self.passed + self.along

    def position(self) -> tuple[Position, float]:
        """The front, and how far it is beyond a border."""
        edge = self.route[self.index]
        if edge.lead == "in":
            return self.export.blocks[edge.block, edge.direction][0].position(0), 0
        if edge.lead == "out":
            return self.route[self.index - 1].position(self.route[self.index - 1].length), self.along
        return edge.position(self.along), 0

    def send(self, **message: object) -> int:
        self.seq += 1
        self.outbox.append({**message, "seq": self.seq})
        return self.seq

    def say_hello(self) -> None:
        self.seq = self.heard = self.path_seq = 0
        self.timeout, self.has_path, self.reports = 0, False, {}
        stock = self.stock
        self.send(type="hello", protocol=1, role="train", id=self.name, length=stock.length, front=self.position()[0],
                  beyond=self.position()[1], offered=not self.on_track, reversible=True,
                  performance={"max_speed": stock.max_speed, "acceleration": stock.acceleration, "braking": self.braking,
                               "reaction": 1, "standoff": STANDOFF})

    def hear(self, message: Message) -> None:
        if message["seq"] <= self.heard:
            return
        self.heard = message["seq"]
        if message["type"] == "welcome":
            self.timeout = message["timeout"]
        elif message["type"] == "authority" and message["ack"] in self.reports:
            self.obey(message, self.reports[message["ack"]])
        elif message["type"] == "farewell" and self.on_track:
            self.on_track, self.timeout = False, 0
            if self.path.get("ending") != "stable":
                traci.vehicle.unsubscribe(self.id)
                traci.vehicle.remove(self.id)

    def obey(self, authority: Message, sent: Sent) -> None:
        self.reports = {seq: report for seq, report in self.reports.items() if seq >= authority["ack"]}
        self.has_path = 0 < self.path_seq <= authority.get("path", 0)
        self.reversed = False
        if authority["reason"] == "entry":
            return
        if authority["reason"] == "reverse":
            self.change_ends()
            return
        leaves = authority.get("exit", False)
        self.expires = sent.time + self.timeout
        self.limit = math.inf if leaves else sent.front + authority["distance"]
        self.stop = sent.front + authority["stop"]["distance"] if "stop" in authority and self.has_path else math.inf
        self.restrictions = [(sent.front + r["from"], sent.front + r["to"], r["speed"]) for r in authority.get("restrictions", [])]
        self.answer_shorten(authority.get("shorten"), sent)
        self.follow(authority, sent, leaves)
        if not self.on_track:
            self.enter()

    def answer_shorten(self, request: Message | None, sent: Sent) -> None:
        if request is None:
            self.answer, self.agreed = {}, math.inf
        elif self.answer != {"shortened": request["id"]}:
            place = sent.front + request["distance"]
            if self.speed == 0 or self.front + self.speed + self.speed**2 / (2 * self.braking) <= place:
                self.answer, self.agreed = {"shortened": request["id"]}, place
            else:
                self.answer = {"declined": request["id"]}

    def follow(self, authority: Message, sent: Sent, leaves: bool) -> None:
        """Route the vehicle over the authority's blocks. A cut leaves the route as it was, since the train may overrun."""
        edges, reported = self.export.over(authority["blocks"], leaves), self.route[sent.index]
        if reported.lead == "out" or not edges:
            return
        route = self.route[:sent.index + 1] + edges[edges.index(reported) + 1 if reported in edges else 0:]
        if route != self.route[:len(route)]:
            self.route = route
            if self.on_track:
                traci.vehicle.setRoute(self.id, [edge.id for edge in route[self.index:]])

    def enter(self) -> None:
        traci.route.add(self.id, [edge.id for edge in self.route])
        traci.vehicle.add(self.id, self.id, self.stock.id)
        self.put_on_track()
        traci.vehicle.subscribe(self.id, (VAR_ROAD_ID, VAR_LANEPOSITION, VAR_SPEED))
        self.on_track = True

    def put_on_track(self) -> None:
        traci.vehicle.moveTo(self.id, self.route[self.index].id + "_0", self.along)
        traci.vehicle.setSpeed(self.id, 0)

    def change_ends(self) -> None:
        """The old rear is the new front."""
        edge = self.route[self.index]
        route, passed, along = [self.export.edges[edge.twin]], 0.0, edge.length - self.along + self.stock.length
        while along > route[-1].length:
            passed, along = passed + route[-1].length, along - route[-1].length
            route.append(self.export.edges[self.route[self.index - len(route)].twin])
        traci.vehicle.setRoute(self.id, [e.id for e in [edge, *route]])
        self.route, self.index, self.passed, self.along, self.reversed = route, len(route) - 1, passed, along, True
        self.put_on_track()
        self.forget_authority()

    def take_turn(self, step: Message) -> None:
        self.path = step.get("path", self.path)
        if step.get("reconnected"):
            self.say_hello()
        if step["time"] > self.time:  # a turn comes again at one time if messages have arrived
            self.time = step["time"]
            self.call()
            if self.timeout:
                self.report()

    def read_vehicle(self) -> None:
        state = traci.vehicle.getSubscriptionResults(self.id)
        if not state:
            raise Overrun(f"train {self.name} has run past the end of all that it was granted")
        while self.route[self.index].id != state[VAR_ROAD_ID]:
            self.passed, self.index = self.passed + self.route[self.index].length, self.index + 1
        self.along, self.speed = state[VAR_LANEPOSITION], state[VAR_SPEED]

    def call(self) -> None:
        """On arriving, begin the dwell and ask for the next call."""
        if self.speed > 0 or self.stop - self.front > WINDOW or self.finished:
            return
        dwell, until = self.waits.pop(0)
        self.departs, self.stop = max(self.time + dwell, until), math.inf
        if not self.path.get("then"):
            self.finished = True
            return
        call, *later = self.path["then"]
        kept = {key: self.path[key] for key in ("type", "ending", "priority", "late") if key in self.path}
        via = [{**place, "after": place["after"] - 1} for place in self.path.get("via", []) if place.get("after")]
        self.path = {**kept, **call, "then": later, "via": via, "number": self.path.get("number", 1) + 1}
        self.path_seq, self.has_path = 0, False

    def report(self) -> None:
        if not self.has_path and not self.finished:
            seq = self.send(**self.path)
            self.path_seq = self.path_seq or seq
        front, beyond = self.position()
        seq = self.send(type="report", front=front, beyond=beyond, speed=self.speed, error=0, complete=True, time=self.time,
                        depart_in=max(self.departs - self.time, 0), reversed=self.reversed, **self.answer)
        self.reports[seq] = Sent(self.time, self.front, self.index)
        if self.finished and self.time >= self.departs:
            self.send(type=self.path.get("ending", "leave"))

    def drive(self, step: float) -> None:
        """Set the speed for SUMO's next step. Its rail model does the braking, and keeps to the layout's speed limits."""
        room = min(self.limit, self.stop, self.agreed) - STANDOFF - self.front
        if self.time + step > self.expires or self.time < self.departs or self.finished or room < 0.1:
            traci.vehicle.setSpeed(self.id, 0)
            return
        speed = min(self.speed + self.stock.acceleration * step, self.stock.max_speed)
        if room < speed**2 / self.braking + 2 * speed + WINDOW:  # farther off, the limit is not worth a question
            speed = min(speed, traci.vehicle.getStopSpeed(self.id, self.speed, room * self.braking / self.stock.braking))
        for start, end, restricted in self.restrictions:
            if self.front - self.stock.length < end:
                speed = min(speed, math.sqrt(restricted**2 + 2 * self.braking * max(start - self.front - 2 * speed * step, 0)))
        traci.vehicle.setSpeed(self.id, speed)
