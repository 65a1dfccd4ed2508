package blocks

import (
	"cmp"

	"example.com/utcs/internal/yamlfile"
)

// Hand is the side on which a leg of a point lies, seen from the toe.
type Hand string

// The two hands.
const (
	Left  Hand = "left"
	Right Hand = "right"
)

func (b *builder) addPoints() {
	pointIDs := map[string]PointID{}
	for i := range b.File.Points {
		p := &b.File.Points[i]
		register(b, pointIDs, "point", p.ID, &p.ID, i)
		length := b.length(&p.Length)
		normalSpeed := b.speed(p.SpeedKMH, "speed_kmh", b.File.SpeedKMH)
		speeds := [2]float64{normalSpeed, b.speed(p.ReverseSpeedKMH, "reverse_speed_kmh", normalSpeed)}
		names := yamlfile.Or(p.Blocks, [2]string{p.ID + ".N", p.ID + ".R"})

		point := Point{Name: p.ID, Machine: b.drive(p, PointID(i))}
		for lie, heel := range [2]*string{&p.Normal, &p.Reverse} {
			id, address := BlockID(len(b.Blocks)), &p.ID
			if p.Blocks != nil && b.doc.Sound(p.Blocks) {
				address = &p.Blocks[lie]
			}
			register(b, b.blockIDs, "block", cmp.Or(names[lie], p.ID), address, int(id))
			b.Blocks = append(b.Blocks, Block{
				Name: names[lie], Length: length, Joints: [2]string{p.Toe, *heel}, Point: PointID(i), Lie: Lie(lie),
				Speeds: []Step{{Value: speeds[lie] * kmh}}, Gradients: []Step{{}},
				Section: cmp.Or(p.Section, p.ID), Detected: true,
			})
			b.addEnd(heel, id.Going(Forward))
			point.Legs[lie] = id
		}
		b.addEnd(&p.Toe, point.Legs[Normal].Going(Backward), point.Legs[Reverse].Going(Backward))
		b.Points = append(b.Points, point)
	}
}

// drive gives a point to its machine, which by default has the point's own id.
func (b *builder) drive(p *PointEntry, point PointID) MachineID {
	name := cmp.Or(p.Machine, p.ID)
	id, ok := b.machineIDs[name]
	if !ok {
		id = MachineID(len(b.Machines))
		b.machineIDs[name] = id
		b.Machines = append(b.Machines, Machine{Name: name})
	}
	machine := &b.Machines[id]
	machine.Points = append(machine.Points, point)
	machine.ThrowTime = max(machine.ThrowTime, b.seconds(p.ThrowTime, "throw_time", 5))
	return id
}
