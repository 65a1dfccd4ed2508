package console_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
)

// The train of testdata/figure4.scenario.yaml, and its row.
const (
	train = "<i>x"
	row   = "scene.trains.get('<i>x')"
)

// openFigure4 returns the demo paused, with its train near the border and holding authority to Q.
func openFigure4(t *testing.T, excuses ...string) *page {
	url, _ := start(t, "demo", "testdata/figure4.scenario.yaml", "--paused", "--keep-running")
	p := open(t, url, excuses...)
	p.sees("#link", "Live")
	p.stepUntil(row + "?.cause === 'Q' && " + row + ".speed_mps > 0")
	return p
}

// stepUntil keeps the demo in hand, however slow the machine.
func (p *page) stepUntil(condition string) {
	p.t.Helper()
	for steps := 0; steps < 60 && !ask[bool](p, "!!("+condition+")"); steps++ {
		at := ask[float64](p, "scene.at")
		p.press("#transport", "Step 1 s")
		p.until(fmt.Sprintf("scene.at > %f", at+0.4))
	}
	p.until(condition)
}

func (p *page) reroute(to string) {
	p.t.Helper()
	p.find(train)
	p.choose("Platform or destination", to)
	p.press("#inspector", "Reroute")
	p.press("dialog", "Confirm")
}

func TestATrainMovesAndChangesItsPlatform(t *testing.T) {
	p := openFigure4(t)
	before := p.pixelOf("train", train)
	p.reroute("P")
	p.sees("#verdict", "whether it can stop short")
	p.choose("Speed", "16")
	p.press("#transport", "Resume")

	p.until(row + ".front.block === 's'")
	after := p.pixelOf("train", train)
	assert.Greater(t, after.X, before.X+500)
	assert.Less(t, after.Y, before.Y, "P lies above the main line")
	p.until(fmt.Sprintf(`((c, box) => c.getContext('2d').getImageData(%f - box.x, 0, 200, c.height).data.some(Boolean))
		(document.querySelector('#diagram canvas:last-child'), document.getElementById('diagram').getBoundingClientRect())`, after.X-20))
	p.press("#sheets", "Points")
	p.sees("#sheets tbody", "reverse")
}

func TestAJammedPointHoldsTheLimitBack(t *testing.T) {
	p := openFigure4(t)
	p.sees("#sheets tbody", "n:400")
	p.touch("point", "51")
	p.press("#inspector", "Jam")
	p.sees("#transport", "51 jammed")
	p.reroute("P")

	// Figure 4 has no margin before its point, so the limit is the end of k.
	p.stepUntil(row + ".reason === 'point'")
	p.sees("#sheets tbody", "k:600")
	p.sees("#inspector .chain", "point 51")
	p.choose("Speed", "16")
	p.press("#transport", "Resume")
	p.until(row + ".speed_mps === 0 && " + row + ".front.block === 'k'")

	p.find("51")
	p.press("#inspector", "Jam")
	p.sees("#sheets tbody", "s:400")
}

func TestH16ALostPointCutsTheLimitAndRaisesAnAlarm(t *testing.T) {
	p := openFigure4(t)
	p.touch("point", "51")
	p.press("#inspector", "Lose detection")
	p.stepUntil(row + ".reason === 'point'")
	p.sees("#sheets tbody", "k:600")
	p.sees("#inspector dl", "lost")
	p.sees("#inspector", `"position":"lost"`)
	p.until("scene.events.some((event) => event.alarm && event.subject === '51')")
}

func TestNamesStayText(t *testing.T) {
	p := openFigure4(t)
	p.sees("#inspector .chain", train)
	p.find(train)
	p.sees("#inspector h2", "Train "+train)
	p.sees("#inspector", `"type":"authority"`)
	for _, sheet := range []string{"Trains", "Paths", "Blocks", "Points", "Events"} {
		p.press("#sheets", sheet)
		p.sees("#sheets tbody", train)
		assert.Zero(t, ask[int](p, "document.querySelectorAll('i').length"), sheet)
	}
	p.press("#sheets", "Time–distance")
	p.press("#inspector", "Release its track")
	p.sees("dialog", train)
	assert.Zero(t, ask[int](p, "document.querySelectorAll('i').length"))
}

func TestOrders(t *testing.T) {
	p := openFigure4(t, "409 (Conflict)") // the browser logs a refusal's status

	p.find("51")
	p.press("#inspector", "Throw reverse")
	p.sees("#verdict", "Refused")
	p.sees("#verdict", train)

	p.find("s")
	p.press("#inspector", "Restrict")
	p.sees("#inspector dl", "25 km/h from 0 m to 500 m")
	p.press("#inspector", "Close")
	p.sees("#inspector dl", "closed")
	p.press("#inspector", "Open")
	p.sees("dialog", "Be sure that it is clear")
	p.do(chromedp.KeyEvent(kb.Enter)) // the safe answer has the focus
	p.until("!document.querySelector('dialog')")
	p.press("#inspector", "Lift restriction")
	p.until("!scene.blocks.get('s').restrictions?.length")
	assert.True(t, ask[bool](p, "scene.blocks.get('s').closed"), "an order that was not confirmed")
	p.press("#inspector", "Open")
	p.press("dialog", "Confirm")
	p.until("!scene.blocks.get('s').closed")

	p.press("header", "Stop all trains")
	p.sees("#banner", "Emergency stop")
	p.press("header", "Lift the stop")
	p.until("!scene.emergency")
}

func TestTheChainOfCauses(t *testing.T) {
	p := openFigure4(t)
	p.press("#transport", "Add train")
	p.stepUntil("scene.trains.size === 2")
	p.find(ask[string](p, "[...scene.trains.keys()].find((id) => id !== '<i>x')"))
	p.sees("#inspector .chain li:nth-child(1)", "for "+train)
	p.sees("#inspector .chain li:nth-child(2)", train+" calls at Q")
}

func TestTheViewFollowsATrain(t *testing.T) {
	p := openFigure4(t)
	p.do(chromedp.Focus(chromedp.ID("diagram")), chromedp.KeyEvent("++++"))
	p.find(train)
	p.press("#inspector", "Follow")
	p.choose("Speed", "16")
	p.press("#transport", "Resume")
	p.until(row + ".front.block === 'n' && " + row + ".speed_mps === 0")
	assert.InDelta(t, 720, p.pixelOf("train", train).X, 720, "the train is on the screen")
	assert.Negative(t, p.pixelOf("end", "west").X, "where it began is not")
}
