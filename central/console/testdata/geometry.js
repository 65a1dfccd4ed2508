// Judges a drawing by plain geometry, sharing nothing with the code that made it.
// It is one expression: a function from a Plan and its labels to what is wrong with them.
(plan, labels) => {
  const faults = [], segments = [], close = (a, b) => Math.abs(a - b) < 1e-3;
  const ends = new Map();
  for (const { block, shape } of plan.blocks) {
    for (const [joint, spot] of [[block.from, shape[0]], [block.to, shape.at(-1)]]) {
      const first = ends.get(joint) ?? spot;
      ends.set(joint, first);
      if (!close(first.x, spot.x) || !close(first.y, spot.y)) faults.push(`a gap at joint ${joint}`);
    }
    const own = shape.slice(1).map((b, i) => ({ id: block.id, a: shape[i], b, dx: b.x - shape[i].x, dy: b.y - shape[i].y }))
      .filter(({ b, dx, dy }) => !b.jump && Math.hypot(dx, dy) > 1e-3);
    if (!own.length) faults.push(`${block.id} has no length`);
    if (!own.every(({ dx, dy }) => close(dx, 0) || close(dy, 0) || close(Math.abs(dx), Math.abs(dy)))) faults.push(`${block.id} is askew`);
    segments.push(...own);
  }

  const joined = (s, t) => [s.id, t.id].map((id) => plan.railway.blocks.get(id)).reduce((a, b) => [a.from, a.to].some((j) => j === b.from || j === b.to));
  const crossings = new Set();
  segments.forEach((s, i) => {
    for (const t of segments.slice(i + 1)) {
      const x = t.a.x - s.a.x, y = t.a.y - s.a.y, turn = s.dx * t.dy - s.dy * t.dx, length = Math.hypot(s.dx, s.dy);
      if (Math.abs(turn) > 1e-6) {
        const parts = [(x * t.dy - y * t.dx) / turn, (x * s.dy - y * s.dx) / turn];
        if (!joined(s, t) && parts.every((part) => part > -1e-6 && part < 1 + 1e-6)) {
          crossings.add([s.a.x + parts[0] * s.dx, s.a.y + parts[0] * s.dy].map((v) => Math.round(v * 50 + 0.123)).join());
        }
      } else if (close((x * s.dy - y * s.dx) / length, 0)) {
        const along = [x * s.dx + y * s.dy, (x + t.dx) * s.dx + (y + t.dy) * s.dy].map((v) => v / length);
        if (Math.min(length, Math.max(...along)) - Math.max(0, Math.min(...along)) > 1e-3) faults.push(`${s.id} lies on ${t.id}`);
      }
    }
  });

  labels.forEach((a, i) => {
    for (const b of labels.slice(i + 1)) {
      if (2 * Math.abs(a.at.x - b.at.x) < a.width + b.width && 2 * Math.abs(a.at.y - b.at.y) < a.height + b.height) faults.push(`label ${a.text} hits ${b.text}`);
    }
  });
  return { Faults: faults, Crossings: crossings.size, Labels: labels.map(({ text }) => text) };
}
