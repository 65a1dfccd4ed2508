#!/usr/bin/env python3
"""Show that `utcs verify` can fail: plant faults in a copy of the kernel, one at a time.

    plant_faults.py [--seeds N] [NAME ...]

Each fault is an edit to a copy of one file, which `go build -overlay` puts in place of the original,
so the source tree is never changed. A fault counts as caught only if the referee reports a breach of a
rule that it bears on; a panic or a stuck train does not count. The sound kernel must pass the same seeds.
Exit status 0 means that every fault was caught.
"""
import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Fault(NamedTuple):
    name: str
    rules: str  # a breach of any other is not this fault's doing
    file: str
    sound: str  # must occur once in the file
    faulty: str


FREED = "S1 S2 S3 S5"  # track that is freed too soon may be granted, thrown or opened
FAULTS = [
    Fault("free-on-timeout", FREED, "train.go", "\t\tu.retract(t)\n", "\t\tu.giveUp(t, t.Front)\n\t\tu.retract(t)\n"),
    Fault("free-on-disconnect", FREED, "link.go", "if !l.train.OnTrack {", "if !l.train.Stabled {"),
    Fault("ignore-position-error", FREED, "tracking.go", "f.behind - t.Length - f.error;", "f.behind - t.Length;"),
    Fault("ignore-a-split", FREED, "tracking.go", "rear > t.Rear && t.Doubts == 0 &&", "rear > t.Rear &&"),
    Fault("free-without-confirmation", FREED, "shorten.go", "case r.Shortened == q.ID && !passed:", "case !passed:"),
    Fault("forget-the-margin", "S1", "control.go", "l.Start+from-u.rules.Margin,", "l.Start+from,"),
    Fault("throw-under-a-train", "S3", "point.go", " && u.machineHolder(id) == nil", ""),
    Fault("accept-a-stale-status", "S4 S5", "terminal.go", "case s.Seq <= l.Report:", "case s.Seq == 0:"),
    Fault("status-never-expires", "S4 S5", "terminal.go", "u.state.Now+u.rules.Timeout, d.Command", "u.state.Now+time.Hour, d.Command"),
    Fault("ignore-the-ack", "S4 S5", "terminal.go", "d.Command != 0 && s.Ack >= d.Command", "d.Command != 0"),
    Fault("trust-the-command", "S4", "point.go", "if m.Position != protocol.Locked(lie) ||", "if !m.Thrown && m.Position != protocol.Locked(lie) ||"),
    Fault("keep-authority-over-lost-point", "S4", "point.go", "\t\tu.disturbMachine(id)\n", ""),
    Fault("pass-a-crossing-that-only-warns", "S5", "crossing.go", "c.State == protocol.CrossingClosed && c.Commanded", "c.Warning && c.Commanded"),
    Fault("cut-the-warning-short", "S5", "crossing.go", " && u.state.Now+in-c.WarningSince >= u.rules.MinWarning", ""),
    Fault("open-under-a-train", "S5", "crossing.go", "from < r.To && r.From < to &&", "from < r.From && r.From < to &&"),
    Fault("stop-on-the-road", "S5", "control.go", "m.Start >= from && limit.at < m.End+t.room()", "m.Start >= from && limit.at < m.End"),
    Fault("drop-speed-restrictions", "S6", "authority.go", "a.Restrictions = u.restrictionsFor(t)", "a.Restrictions = nil"),
    Fault("skip-the-write", "S8", "record.go", "if !t.listed && t.OnTrack {", "if !t.listed && t.OnTrack && !t.saved {"),
    Fault("forget-orders-in-a-crash", "order S6", "record.go", "if u.unsaved.orders {", "if false {"),
]


def build(folder: Path, fault: Fault | None) -> Path:
    replace = {}
    if fault:
        original, copy = ROOT / "central" / fault.file, folder / fault.file
        source = original.read_text()
        if source.count(fault.sound) != 1:
            sys.exit(f"{fault.name}: {original} no longer has exactly one {fault.sound!r}; bring FAULTS up to date")
        copy.write_text(source.replace(fault.sound, fault.faulty))
        replace[str(original)] = str(copy)
    overlay, binary = folder / "overlay.json", folder / "utcs"
    overlay.write_text(json.dumps({"Replace": replace}))
    subprocess.run(["go", "build", "-overlay", overlay, "-ldflags=-s -w", "-o", binary, "./cmd/utcs"], cwd=ROOT, check=True)
    return binary


def verify(binary: Path, first: int, seeds: int) -> dict:
    command = [binary, "verify", "--random", "--first", str(first), "--seeds", str(seeds), "--json", "--out", binary.parent]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode not in (0, 1):
        sys.exit(run.stderr)
    return json.loads(run.stdout)


def first_breach(binary: Path, fault: Fault, seeds: int) -> dict | None:
    """Try seeds in batches that double, since most faults are caught at once."""
    first = 1
    while first <= seeds:
        count = min(first + 1, seeds - first + 1)
        for violation in verify(binary, first, count)["violations"]:
            if violation["rule"] in fault.rules.split() and violation["trains"]:
                return violation
        first += count
    return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help="plant only these")
    parser.add_argument("--seeds", type=int, default=500, help="the most that are tried for each fault")
    args = parser.parse_args()
    if unknown := set(args.names) - {f.name for f in FAULTS}:
        parser.error(f"no fault is named {', '.join(sorted(unknown))}")
    faults = [f for f in FAULTS if not args.names or f.name in args.names]
    breaches = []
    with tempfile.TemporaryDirectory() as name:
        for fault in faults:
            if breach := first_breach(build(Path(name), fault), fault, args.seeds):
                breaches.append(breach)
                print(f"{fault.name:32} seed {breach['seed']:<4} {breach['rule']:6} {breach['text']}", flush=True)
            else:
                print(f"{fault.name:32} NOT CAUGHT in {args.seeds} seeds", flush=True)
        sound = build(Path(name), None)
        for seed in sorted({breach["seed"] for breach in breaches}):
            if verify(sound, seed, 1)["violations"]:
                sys.exit(f"the sound kernel fails seed {seed} too, so that seed proves nothing")
    print(f"{len(breaches)} of {len(faults)} planted faults were caught")
    sys.exit(len(breaches) < len(faults))


if __name__ == "__main__":
    main()
