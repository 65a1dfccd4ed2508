package console_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
)

func TestALostConnectionShowsAndMends(t *testing.T) {
	serve := []string{"serve", testbed.Case(t, "figure4.layout.yaml"), "--data", t.TempDir()}
	url, stop := start(t, serve...)
	p := open(t, url, "WebSocket connection to")
	p.sees("#link", "Live")

	stop()
	p.sees("#link", "Not live")
	p.sees("#banner", "This picture is from")
	assert.NotEqual(t, "1", ask[string](p, "getComputedStyle(document.getElementById('diagram')).opacity"))

	start(t, append(serve, "--listen", strings.TrimPrefix(url, "http://"))...)
	p.sees("#link", "Live")
	assert.Empty(t, ask[string](p, "document.getElementById('banner').innerText"))
}

func TestItAsksForAToken(t *testing.T) {
	tokens := filepath.Join(t.TempDir(), "tokens.json")
	token, err := command(t, "token", "add", "operator", "night-shift", "--tokens", tokens).Output()
	require.NoError(t, err)
	url, _ := start(t, "serve", testbed.Case(t, "figure4.layout.yaml"), "--data", t.TempDir(), "--tokens", tokens)
	p := open(t, url)

	p.sees("dialog", "needs a token")
	p.do(chromedp.KeyEvent("wrong\r"))
	p.sees("dialog", "That is not the token")
	assert.NotContains(t, ask[string](p, "document.body.innerText"), "Figure 4")
	p.do(chromedp.KeyEvent(strings.TrimSpace(string(token)) + "\r"))
	p.sees("#link", "Live")

	p.press("header", "Stop all trains")
	p.press("#sheets", "Events")
	p.sees("#sheets tbody", "night-shift")
}

func TestPlaybackOfARun(t *testing.T) {
	results := filepath.Join(t.TempDir(), "results")
	out, err := command(t, "run", testbed.Case(t, "passing-loop.scenario.yaml"), "--out", results).CombinedOutput()
	require.NoError(t, err, "%s", out)
	url, _ := start(t, "play", results)
	p := open(t, url)
	p.sees("#link", "Playback")
	p.until("scene.at > 2")
	p.press("#transport", "Pause")

	const fronts = "JSON.stringify([...scene.trains.values()].map((train) => [train.id, train.front]))"
	seek := func(seconds, clock string) string {
		p.choose("Time", seconds)
		p.sees("#clock", clock)
		return ask[string](p, fronts)
	}
	early, late := seek("100", "0:01:40"), seek("900", "0:15:00")
	assert.NotEqual(t, early, late)
	assert.Equal(t, early, seek("100", "0:01:40"), "going back")
	assert.Zero(t, ask[int](p, "scene.events.filter((event) => event.at_s > 100).length"), "events that are yet to come")
	assert.False(t, ask[bool](p, "document.getElementById('stop-all').checkVisibility()"), "a recording takes no orders")
}

func TestPlaybackOfAJournal(t *testing.T) {
	data := t.TempDir()
	url, stop := start(t, "serve", testbed.Case(t, "figure4.layout.yaml"), "--data", data)
	out, err := command(t, "command", "close_block", "--block", "s", "--central", url).CombinedOutput()
	require.NoError(t, err, "%s", out)
	stop()

	url, _ = start(t, "play", data)
	p := open(t, url)
	p.sees("#link", "Playback")
	p.find("s")
	p.sees("#inspector dl", "closed")
}

func TestAnAlarmThatRepeatsIsListedOnceWithItsCount(t *testing.T) {
	p := open(t, playFrames(t, testbed.Layout(t, "figure4"), central.Tables{}))
	p.sees("#link", "Playback")
	p.until(`(scene.events = [
		{at_s: 1, kind: 'implausible', alarm: true, subject: 'A', text: 'first of A'},
		{at_s: 2, kind: 'implausible', alarm: true, subject: 'A', text: 'second of A'},
		{at_s: 3, kind: 'implausible', alarm: false, subject: 'A', text: 'first of A', count: 7}]).length`)
	p.press("#sheets", "Alarms 2")
	p.sees("#sheets tbody", "first of A\t7 times")
	assert.Equal(t, 1, strings.Count(ask[string](p, "document.querySelector('#sheets tbody').innerText"), "times"))
}

func TestAVehicleIsPlacedAndReleased(t *testing.T) {
	url, _ := start(t, "serve", testbed.Case(t, "figure4.layout.yaml"), "--data", t.TempDir())
	p := open(t, url, "409 (Conflict)")
	p.sees("#link", "Live")
	p.find("s")
	p.do(chromedp.Focus(chromedp.CSS("#inspector input:not([type])")), chromedp.KeyEvent("wagon"))
	p.press("#inspector", "Place vehicle")
	p.sees("#inspector dl", "wagon")

	p.find("wagon")
	p.press("#inspector", "Release its tail")
	p.press("dialog", "Confirm")
	p.sees("#verdict", "has not said that it has lost vehicles")
	p.press("#inspector", "Release its track")
	p.press("dialog", "Confirm")
	p.until("scene.trains.size === 0")
}
