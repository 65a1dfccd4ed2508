package console_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func TestPrecedenceIsShownAsText(t *testing.T) {
	standing := func(id string, offset float64) central.TrainRow {
		return central.TrainRow{ID: id, State: central.TrainRunning, Front: protocol.Position{Block: "k", Offset: offset}, Limit: protocol.Place{Block: "k", Offset: offset}}
	}
	express, freight := standing("<b>IC", 200), standing(train, 500)
	express.Priority, express.AheadOf = 3, []string{train}
	freight.WaitsFor, freight.Why = "<b>IC", "is held in Loop for <b>IC, due in 70 s"
	p := open(t, playFrames(t, testbed.Layout(t, "figure4"), central.Tables{Trains: []central.TrainRow{express, freight}}))
	p.sees("#inspector .chain", train+" is held in Loop for <b>IC, due in 70 s.")
	p.press("#sheets", "Paths")
	p.sees("#sheets tbody", "<b>IC\t3\t"+train)
	p.find("<b>IC")
	p.sees("#inspector dl", "Priority\n3\nGoes before\n"+train)
	assert.Zero(t, ask[int](p, "document.querySelectorAll('#inspector i, #inspector b, #sheets i, #sheets b').length"))
}

func TestOrdersOfPrecedence(t *testing.T) {
	p := openFigure4(t)
	p.find(train)
	p.choose("Priority", "4")
	p.press("#inspector", "Set priority")
	p.sees("#inspector dl", "Priority\n4")

	p.press("#transport", "Add train")
	p.stepUntil("scene.trains.size === 2")
	other := ask[string](p, "[...scene.trains.keys()].find((id) => id !== '<i>x')")
	p.until("document.querySelector('[aria-label=\"Other train\"]').length === 2")
	p.press("#inspector", "Go before it")
	assert.True(t, ask[bool](p, "document.activeElement.matches('select:invalid')"), "no train is chosen for the operator")
	p.choose("Other train", other)
	p.press("#inspector", "Go before it")
	p.sees("#inspector dl", "Goes before\n"+other)

	p.press("#inspector", "Go after it")
	p.until("!" + row + ".ahead_of?.length")
	p.find(other)
	p.sees("#inspector dl", "Goes before\n"+train)
	assert.Zero(t, ask[int](p, "document.querySelectorAll('i').length"))
}
