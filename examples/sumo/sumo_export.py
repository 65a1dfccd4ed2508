"""Reads what `utcs export --to sumo` writes."""

import urllib.parse
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict


class Block(TypedDict):
    block: str
    direction: str


class Position(Block):
    offset: float


@dataclass(frozen=True)
class Edge:
    id: str
    block: str
    direction: str
    offset: float  # of its start, in its block
    length: float
    gradient: float  # per mille
    lead: str  # "in" or "out" beyond a border, and otherwise ""
    twin: str  # the edge that runs the other way, or ""

    def position(self, along: float) -> Position:
        offset = self.offset + along if self.direction == "forward" else self.offset - along
        return {"block": self.block, "direction": self.direction, "offset": max(round(offset, 3), 0)}


@dataclass(frozen=True)
class Stock:
    id: str
    length: float
    max_speed: float
    acceleration: float
    braking: float


@dataclass(frozen=True)
class Vehicle:
    id: str
    name: str  # in UTCS
    stock: Stock
    edges: list[Edge]  # under it at the start, rear to front
    along: float  # the last of them
    due: float  # when it may set off
    waits: list[tuple[float, float]]  # at each stop: the least dwell, and the earliest departure
    in_working: bool


def params(element: ET.Element) -> dict[str, str]:
    return {p.attrib["key"].removeprefix("utcs."): p.attrib["value"] for p in element.iter("param")}


class Export:
    def __init__(self, folder: Path) -> None:
        self.edges: dict[str, Edge] = {}
        self.blocks: dict[tuple[str, str], list[Edge]] = {}  # the edges of each block and direction, in order of travel
        self.leads: dict[str, Edge] = {}  # the lead out that follows each edge at a border
        self.read_network(ET.parse(folder / "bridge.net.xml").getroot())
        self.steepest = max(abs(edge.gradient) for edge in self.edges.values()) / 1000
        stock = {
            t.attrib["id"]: Stock(t.attrib["id"], *(float(t.attrib[key]) for key in ("length", "maxSpeed", "accel", "decel")))
            for t in ET.parse(folder / "bridge.rou.xml").iter("vType")
        }
        timetable = ET.parse(folder / "utcs.rou.xml")
        routes = {r.attrib["id"]: [self.edges[e] for e in r.attrib["edges"].split()] for r in timetable.iter("route")}
        self.vehicles = [
            Vehicle(
                id=v.attrib["id"],
                name=urllib.parse.unquote(v.attrib["id"]),
                stock=stock[v.attrib["type"]],
                edges=routes[v.attrib["route"]][:int(v.attrib["departEdge"]) + 1],
                along=float(v.attrib["departPos"]),
                due=float(params(v).get("due", v.attrib["depart"])),
                waits=[(float(s.attrib["duration"]), float(s.get("until", 0))) for s in v.iter("stop")],
                in_working="working" in params(v),
            )
            for v in timetable.iter("vehicle")
        ]

    def read_network(self, net: ET.Element) -> None:
        for element in net.iter("edge"):
            ours = params(element)
            edge = self.edges[element.attrib["id"]] = Edge(
                element.attrib["id"], ours["block"], ours["direction"], float(ours.get("offset", 0)),
                float(element[0].attrib["length"]), float(ours.get("gradient", 0)), ours.get("lead", ""), element.get("bidi", ""))
            if not edge.lead:
                self.blocks.setdefault((edge.block, edge.direction), []).append(edge)
        for (_, direction), edges in self.blocks.items():
            edges.sort(key=lambda e: e.offset, reverse=direction == "backward")
        for connection in net.iter("connection"):
            first, second = self.edges[connection.attrib["from"]], self.edges[connection.attrib["to"]]
            if second.lead:
                self.leads[first.id] = second

    def over(self, blocks: list[Block], leaves: bool) -> list[Edge]:
        edges = [edge for b in blocks for edge in self.blocks[b["block"], b["direction"]]]
        return edges + [self.leads[edges[-1].id]] if leaves else edges
