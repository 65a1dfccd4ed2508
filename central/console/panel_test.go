package console_test

import (
	"fmt"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"

	"example.com/utcs/internal/testbed"
)

// openPanel returns Kuzu's station under fixed block, with its points at work and no train.
func openPanel(t *testing.T, excuses ...string) *page {
	layout := testbed.Case(t, "kuzu.layout.yaml")
	url, _ := start(t, "serve", layout, "--signalling", "fixed", "--data", t.TempDir(), "--speed", "4")
	terminals := command(t, "terminals", layout, "--central", url, "--speed", "4")
	assert.NoError(t, terminals.Start())
	t.Cleanup(func() {
		assert.NoError(t, terminals.Process.Kill())
		_ = terminals.Wait() // it was killed
	})
	p := open(t, url, excuses...)
	p.until("scene.points.size && [...scene.points.values()].every((point) => point.position === 'normal')")
	return p
}

func TestTwoPressesSetARoute(t *testing.T) {
	p := openPanel(t, "409 (Conflict)")
	p.touch("signal", "2D")
	p.sees("#route-bar", "From 2D")
	p.touch("signal", "52DB")

	// Table II of Kuzu et al.: 2D to 3ST needs point 3 reverse.
	p.until("scene.signals.get('2D').aspect !== 'R'")
	assert.Equal(t, "reverse locked", ask[string](p, "((p) => p.position + (p.locked ? ' locked' : ''))(scene.points.get('3'))"))
	p.press("#sheets", "Routes")
	p.sees("#sheets tbody", "52DB")

	p.touch("signal", "52B")
	p.touch("signal", "2BB")
	p.sees("#verdict", "Refused")

	p.touch("signal", "2D")
	p.press("#inspector", "Cancel route")
	p.press("dialog", "Confirm")
	p.until("scene.signals.get('2D').aspect === 'R' && scene.routes.size === 0")
}

func TestShuntingByKeyboard(t *testing.T) {
	p := openPanel(t)
	p.choose("Kind of route", "shunt")
	p.find("4D")
	p.do(chromedp.Focus(chromedp.CSS("#route-bar .row button")), chromedp.KeyEvent("\r"))
	p.until("scene.signals.get('4D').aspect === 'W'")
}

func TestOnePointIsThrown(t *testing.T) {
	p := openPanel(t)
	p.touch("point", "3")
	p.press("#inspector", "Throw reverse")
	p.until("scene.points.get('3').position === 'reverse'")
}

func TestManualReleaseCountsDown(t *testing.T) {
	url, _ := start(t, "demo", "--signalling", "fixed", "--paused", "--keep-running")
	p := open(t, url)
	p.sees("#link", "Live")
	p.stepUntil("scene.signals.get('M').aspect !== 'R'")
	p.find("M")
	p.press("#inspector", "Manual release")
	p.press("dialog", "Confirm")
	p.sees("#route-bar", "releases in")
	const left = "parseInt(document.querySelector('[role=timer]').innerText.split('releases in ')[1])"
	before := ask[int](p, left)
	p.stepUntil(fmt.Sprintf("%s <= %d", left, before-2))
}
