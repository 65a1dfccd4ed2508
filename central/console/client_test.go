package console_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

func TestADemoOfALayoutShowsAClientsMistake(t *testing.T) {
	url, _ := start(t, "demo", testbed.Case(t, "figure4.layout.yaml"), "--paused")
	p := open(t, url)
	p.sees("#link", "Live")
	assert.NotContains(t, ask[string](p, "document.getElementById('transport').innerText"), "Add train")

	train := wire.Site{T: t, URL: url}.Train("A", "k", 500, "Q")
	train.Ask("report", `,"front":{"block":"k","offset":500,"direction":"forward"},"speed":50,"error":0,"complete":true`)
	p.until("scene.trains.has('A')")
	p.find("A")
	p.sees("#inspector dl", "A runs at 180 km/h at k:500, where the limit is 80 km/h")
	p.press("#sheets", "Alarms 1")
	p.sees("#sheets tbody", "overspeed")
}
