package tabular

import (
	"slices"

	"example.com/utcs/blocks"
	"example.com/utcs/interlocking"
)

type blockRow struct {
	ID       string      `json:"id"`
	Kind     string      `json:"kind"` // track or point
	Length   float64     `json:"length_m"`
	Point    string      `json:"point,omitempty"`
	Position string      `json:"position,omitempty"` // that its point needs
	OneWay   bool        `json:"one_way"`
	Backward []neighbour `json:"backward"`
	Forward  []neighbour `json:"forward"`
	Excludes []string    `json:"excludes"`
}

// A neighbour is a block, with the position that its point needs if it has one, or else an end of the layout.
type neighbour struct {
	Block    string `json:"block,omitempty"`
	Point    string `json:"point,omitempty"`
	Position string `json:"position,omitempty"`
	Border   string `json:"border,omitempty"`
	Buffer   string `json:"buffer,omitempty"`
}

func (n neighbour) String() string {
	switch {
	case n.Border != "":
		return "border " + n.Border
	case n.Buffer != "":
		return "buffer " + n.Buffer
	case n.Point != "":
		return n.Block + " (" + n.Point + " " + n.Position + ")"
	}
	return n.Block
}

type pointRow struct {
	ID        string   `json:"id"`
	Machine   string   `json:"machine"`
	Length    float64  `json:"length_m"`
	Toe       []string `json:"toe"`
	Normal    string   `json:"normal"`
	Reverse   string   `json:"reverse"`
	Coupled   []string `json:"coupled"`
	ThrowTime float64  `json:"throw_time_s"`
}

func (d *Document) addBlocks(table *interlocking.Table) {
	l := table.Layout
	g := &grid{
		name: "Blocks", title: "Block table", numbers: 2,
		header: []string{"block", "kind", "length_m", "needs", "backward", "forward", "excludes"},
		legend: "A track may hold several trains, a point block one. Backward and forward are a block's neighbours at offset 0 and at its far end. " +
			"No other train may hold a block that it excludes.",
	}
	for i := range l.Blocks {
		id, block := blocks.BlockID(i), &l.Blocks[i]
		self := neighbourOf(l, id)
		row := blockRow{
			ID: block.Name, Kind: "track", Length: block.Length.Metres(), Point: self.Point, Position: self.Position, OneWay: block.OneWay,
			Backward: neighbours(l, id.Going(blocks.Backward)), Forward: neighbours(l, id.Going(blocks.Forward)),
			Excludes: each(slices.Concat(table.Fouls(id), table.Opposers(id)), func(b blocks.BlockID) string { return l.Blocks[b].Name }),
		}
		needs := ""
		if block.IsPoint() {
			row.Kind, needs = "point", self.Point+" "+self.Position
		} else if block.OneWay {
			needs = "forward only"
		}
		d.data.Blocks = append(d.data.Blocks, row)
		g.rows = append(g.rows, []string{
			row.ID, row.Kind, number(row.Length), needs,
			list(each(row.Backward, neighbour.String)), list(each(row.Forward, neighbour.String)), list(row.Excludes),
		})
	}
	d.grids = append(d.grids, g)
}

func neighbours(l *blocks.Layout, d blocks.Directed) []neighbour {
	switch end := l.EndOf(d); {
	case l.LeadsOut(d):
		return []neighbour{{Border: l.Ends[end].Name}}
	case end != blocks.None:
		return []neighbour{{Buffer: l.Ends[end].Name}}
	}
	return each(l.Next(d), func(next blocks.Directed) neighbour { return neighbourOf(l, next.Block()) })
}

func neighbourOf(l *blocks.Layout, id blocks.BlockID) neighbour {
	block := &l.Blocks[id]
	if !block.IsPoint() {
		return neighbour{Block: block.Name}
	}
	return neighbour{Block: block.Name, Point: l.Points[block.Point].Name, Position: block.Lie.String()}
}

func (d *Document) addPoints(l *blocks.Layout) {
	g := &grid{
		name: "Points", title: "Point table", numbers: 6,
		header: []string{"point", "machine", "toe", "normal", "reverse", "coupled", "throw_time_s"},
		legend: "Normal and reverse are a point's two blocks. Its machine is not thrown while a train holds one, or a block of a coupled point.",
	}
	d.data.Points = []pointRow{}
	for id, point := range l.Points {
		machine, normal := &l.Machines[point.Machine], &l.Blocks[point.Legs[blocks.Normal]]
		coupled := slices.DeleteFunc(slices.Clone(machine.Points), func(p blocks.PointID) bool { return int(p) == id })
		row := pointRow{
			ID: point.Name, Machine: machine.Name, Length: normal.Length.Metres(), ThrowTime: machine.ThrowTime.Seconds(),
			Toe:    each(neighbours(l, point.Legs[blocks.Normal].Going(blocks.Backward)), func(n neighbour) string { return n.Block + n.Border + n.Buffer }),
			Normal: normal.Name, Reverse: l.Blocks[point.Legs[blocks.Reverse]].Name,
			Coupled: each(coupled, func(p blocks.PointID) string { return l.Points[p].Name }),
		}
		d.data.Points = append(d.data.Points, row)
		g.rows = append(g.rows, []string{row.ID, row.Machine, list(row.Toe), row.Normal, row.Reverse, list(row.Coupled), number(row.ThrowTime)})
	}
	d.grids = append(d.grids, g)
}

func (d *Document) addPaths(table *interlocking.Table) {
	l := table.Layout
	g := &grid{
		name: "Paths", title: "Travelling paths", numbers: 2,
		header: []string{"from", "to", "length_m", "blocks", "points"},
		legend: "The shortest way from each stop or border to each that a train reaches next. ~ marks a point in reverse.",
	}
	d.data.Paths = table.Paths()
	for _, path := range d.data.Paths {
		var names, points []string
		for _, b := range path.Blocks {
			names = append(names, b.Block)
			if id, _ := l.BlockNamed(b.Block); l.Blocks[id].IsPoint() {
				points = append(points, inPosition(l.Points[l.Blocks[id].Point].Name, l.Blocks[id].Lie))
			}
		}
		g.rows = append(g.rows, []string{path.From, path.To, number(path.Length), list(names), list(points)})
	}
	d.grids = append(d.grids, g)
}

// inPosition writes a lock as Kuzu et al. do.
func inPosition(name string, lie blocks.Lie) string {
	if lie == blocks.Reverse {
		return "~" + name
	}
	return name
}
