package tabular

import "example.com/utcs/interlocking/routes"

// The marks of the conflict table, as Jurczak has them, and the heading in its corner.
const (
	conflictMark = "+"
	sameMark     = "-"
	matrixCorner = "routes"
)

type conflictRow struct {
	A       string          `json:"a"`
	B       string          `json:"b"`
	Reasons []routes.Reason `json:"reasons"`
}

func (d *Document) addMatrix(c *conventional) {
	g := &grid{
		name: "Conflicts", title: "Conflict table", header: []string{matrixCorner}, marks: [2]int{1, len(c.Routes) + 1}, square: true,
		legend: "+ the two routes may not stand together; - the same route.",
	}
	for i, r := range c.Routes {
		row := make([]string, len(c.Routes)+1)
		row[0], row[i+1] = r.Name, sameMark
		for _, conflict := range c.conflicts[i] {
			row[conflict.With+1] = conflictMark
		}
		g.header, g.rows = append(g.header, r.Name), append(g.rows, row)
	}
	d.grids = append(d.grids, g)
}

// mostReasons is how many pairs are listed beside the matrix. More would bury it, so they must be asked for.
const mostReasons = 20_000

func (d *Document) addReasons(c *conventional, asked bool) {
	pairs := 0
	for _, conflicts := range c.conflicts {
		pairs += len(conflicts)
	}
	d.data.Conflicts = make([]conflictRow, 0, pairs/2)
	for i, r := range c.Routes {
		for _, conflict := range c.conflicts[i] {
			if conflict.With > i {
				d.data.Conflicts = append(d.data.Conflicts, conflictRow{r.Name, c.Routes[conflict.With].Name, conflict.Reasons})
			}
		}
	}
	g := &grid{
		name: "Reasons", title: "Reasons for the conflicts", header: []string{"first", "second", "reasons"},
		legend: "Each pair once, with the first point, section or line that gives each kind of conflict.",
	}
	if len(d.data.Conflicts) > mostReasons && !asked {
		d.grids[len(d.grids)-1].legend += " The reasons are too many to list here: ask for the kind \"reasons\"."
		return
	}
	g.rows = each(d.data.Conflicts, func(row conflictRow) []string {
		return []string{row.A, row.B, list(each(row.Reasons, routes.Reason.String))}
	})
	d.grids = append(d.grids, g)
}
