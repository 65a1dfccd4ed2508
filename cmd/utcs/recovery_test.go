package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
)

// Train A runs east, over the road X and the diamond. Train B runs south, over the diamond.
// Train C, behind it, needs the point P thrown for the siding.
const recoveryLayout = `
format: 1
name: Road and diamond
speed_kmh: 80
rules: {claim: at_once, timeout: 1, min_warning: 1, clear_delay: 0}
ends: {west: border, east: border, north: border, south: border, siding-end: buffer}
tracks:
  - {id: approach, from: west, to: a, length: 1000}
  - {id: cross, from: a, to: b, length: 60, crosses: [over]}
  - {id: beyond, from: b, to: east, length: 500}
  - {id: upper, from: north, to: p, length: 600}
  - {id: siding, from: p-n, to: siding-end, length: 200}
  - {id: middle, from: p-r, to: c, length: 400}
  - {id: over, from: c, to: d, length: 60}
  - {id: lower, from: d, to: south, length: 500}
points:
  - {id: P, toe: p, normal: p-n, reverse: p-r, length: 40, throw_time: 1}
level_crossings:
  - {id: X, width: 10, over: [{track: approach, at: 900}]}
stops:
  - {id: yard, track: siding, at: 180, direction: forward}
`

// recoverySteps returns the commands of each numbered step of the procedure in the manual.
func recoverySteps(t *testing.T) map[string][][]string {
	_, section, _ := strings.Cut(contents(t, filepath.Join(moduleRoot, "docs", "operating.md")), "### Starting from a backup or a new folder")
	section, _, _ = strings.Cut(section, "\n#")
	steps, step := map[string][][]string{}, ""
	for _, found := range regexp.MustCompile(`(?m)^(\d)\. |^ +utcs (.*)$`).FindAllStringSubmatch(section, -1) {
		if found[1] != "" {
			step = found[1]
		} else {
			steps[step] = append(steps[step], strings.Fields(found[2]))
		}
	}
	return steps
}

// obedient is a terminal that does at once what it is told.
type obedient struct {
	client *wire.Client
	status string
	ack    uint64
	told   []string
}

func (o *obedient) work() {
	for range 2 {
		for _, m := range o.client.Sync() {
			o.status = map[string]string{"open": `"state":"open"`, "close": `"state":"closed"`, "throw": `"position":"` + m.Position + `"`}[m.Type]
			o.ack, o.told = m.Seq, append(o.told, m.Type)
		}
		o.client.Send("status", fmt.Sprintf(`,"ack":%d,%s`, o.ack, o.status))
	}
}

// recovering is the clients of that layout, with the trains at rest. The road has been closed for the dead train.
type recovering struct {
	t                *testing.T
	road, point      *obedient
	a, b, c          *wire.Client
	forA, forB, forC wire.Message
}

func joinRecovery(t *testing.T, site wire.Site) *recovering {
	return &recovering{
		t:     t,
		road:  &obedient{client: site.Join("crossing", "X", ""), status: `"state":"closed"`},
		point: &obedient{client: site.Join("point", "P", ""), status: `"position":"reverse"`},
		a:     site.Train("A", "approach", 300, "east"), b: site.Train("B", "middle", 200, "south"), c: site.Train("C", "upper", 300, "yard"),
	}
}

// runUntil lets every client speak, for longer than a timeout and then until something is true.
func (r *recovering) runUntil(done func() bool) {
	r.t.Helper()
	for began := time.Now(); time.Since(began) < 1500*time.Millisecond || !done(); time.Sleep(50 * time.Millisecond) {
		require.Less(r.t, time.Since(began), wire.Patience, "A has %s, B %s, and C %s", r.forA.Summary(), r.forB.Summary(), r.forC.Summary())
		r.road.work()
		r.point.work()
		r.forA, r.forB, r.forC = r.a.Report("approach", 300), r.b.Report("middle", 200), r.c.Report("upper", 300)
	}
}

func (r *recovering) staysStopped() {
	r.t.Helper()
	r.runUntil(func() bool { return true })
	assert.Equal(r.t, "approach:300 by approach (emergency)", r.forA.Summary())
	assert.Equal(r.t, "middle:200 by middle (emergency)", r.forB.Summary())
	assert.NotContains(r.t, r.road.told, "open", "H25")
	assert.Empty(r.t, r.point.told, "H25")
}

// staysClearOfD waits for C to be let over its point, which shows that the railway runs.
func (r *recovering) staysClearOfD() {
	r.t.Helper()
	r.runUntil(func() bool { return r.forC.Limit.Block == "siding" })
	assert.Equal(r.t, [2]string{"middle", "D"}, [2]string{r.forB.Limit.Block, r.forB.Cause}, "H26: the diamond")
	assert.Equal(r.t, "approach:830 by approach (train)", r.forA.Summary(), "H26: the margin of 50 m, in the same block")
	assert.Contains(r.t, r.road.told, "close")
	assert.NotContains(r.t, r.road.told, "open")
}

func TestH25H26TheRecoveryProcedureAsWritten(t *testing.T) {
	t.Parallel()
	for _, start := range []string{"new folder", "backup", "new folder, and D is mended"} {
		t.Run(start, func(t *testing.T) {
			t.Parallel()
			dir, steps := t.TempDir(), recoverySteps(t)
			require.Len(t, steps, 5, "this test gives the commands of steps 2, 4, 5, 6 and 7")
			layout, data := filepath.Join(dir, "line.yaml"), filepath.Join(dir, "new-data")
			require.NoError(t, os.WriteFile(layout, []byte(recoveryLayout), 0o600))
			if start == "backup" {
				p, site := serveProcess(t, layout, t.TempDir())
				site.Join("train", "G", wire.Body("lower", 300))
				exits(t, exitOK, "backup", data, "--central", site.URL)
				p.Kill()
			}
			serve := steps["2"][0]
			require.Equal(t, []string{"serve", "line.yaml", "--data", "new-data"}, serve[:4])
			p, site := serveProcess(t, layout, data, serve[4:]...)
			give := func(step string) {
				for _, args := range steps[step] {
					exits(t, exitOK, append(args, "--central", site.URL)...)
				}
			}

			r := joinRecovery(t, site)
			r.staysStopped()
			if start == "backup" {
				g := site.Join("train", "G", wire.Body("beyond", 450)) // it has been moved since
				g.Report("beyond", 450)
				_, answer := site.Hello("train", "H", wire.Body("lower", 300))
				assert.Equal(t, "occupied", answer.Code)
				give("4")
				assert.Equal(t, "superseded", g.Read().Code)
				site.Join("train", "G", wire.Body("beyond", 450))
				assert.Regexp(t, `"id":"lower"[^}]*"held_by":\[\]`, site.Get("/api/v1/tables/blocks"))
			}
			give("5")
			p.Kill() // neither the stop nor the vehicle may depend on the flag, or on the process
			p, site = serveProcess(t, layout, data)
			r = joinRecovery(t, site)
			r.staysStopped()
			give("6")
			r.staysClearOfD()

			if !strings.HasSuffix(start, "mended") {
				give("7")
				r.runUntil(func() bool { return r.forA.Limit.Block == "beyond" || r.forB.Limit.Block == "lower" })
				assert.Contains(t, exits(t, exitOK, "replay", data), "every decision is the same")
				return
			}
			const mended = `,"length":150,"front":{"block":"cross","offset":30,"direction":"forward"}`
			_, answer := site.Hello("train", "D", mended)
			assert.Equal(t, "error", answer.Type)
			exits(t, exitOK, "command", "emergency_stop", "--central", site.URL)
			require.NoError(t, p.Stop())
			_, site = serveProcess(t, layout, data, serve[4:]...)
			r = joinRecovery(t, site)
			give("7")
			r.staysStopped()
			site.Join("train", "D", mended)
			give("6")
			r.runUntil(func() bool { return r.forA.Reason != "emergency" })
			assert.NotContains(t, r.road.told, "open")
		})
	}
}

// The rest have a slow clock, so that nothing expires however loaded the machine.
func serveFigure4(t *testing.T, data string) (kill func(), site wire.Site, point *wire.Client) {
	p, site := serveProcess(t, testbed.Case(t, "figure4.layout.yaml"), data, "--speed", "0.01")
	point = site.Join("point", "51", "")
	point.Send("status", `,"ack":0,"position":"normal"`)
	point.Sync()
	return p.Kill, site, point
}

func TestH29AnEarlierConnectionCannotSupersedeALaterOne(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	_, site, _ := serveFigure4(t, data)
	earlier := site.Dial()
	a := site.Train("A", "k", 500, "Q")
	assert.Equal(t, "superseded", earlier.Ask("hello", `,"protocol":1,"role":"train","id":"A"`+wire.Body("k", 500)).Code)
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
	assert.Contains(t, exits(t, exitOK, "replay", data), "every decision is the same")
}

func TestH30AnOrderOutlastsAReconnectionAndAKill(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	kill, site, _ := serveFigure4(t, data)
	require.Equal(t, "n:400 by k m n (stop)", site.Train("A", "k", 500, "Q").Report("k", 500).Summary())
	offer := func() *wire.Client {
		b := site.Join("train", "B", wire.Body("j", 0)+`,"offered":true`)
		b.Send("path", `,"to":"P"`)
		return b
	}
	b := offer()
	exits(t, exitOK, "command", "emergency_stop", "--train", "B", "--central", site.URL)
	assert.Contains(t, exits(t, exitOK, "command", "cancel_path", "--train", "A", "--json", "--central", site.URL), `"pending": true`)
	require.NoError(t, b.Socket.Close())
	require.Eventually(t, func() bool { return strings.Contains(site.Get("/api/v1/clients/train/B"), `"connected":false`) }, wire.Patience, time.Millisecond)
	assert.Zero(t, offer().Report("j", 0).Distance)

	kill()
	_, site, _ = serveFigure4(t, data)
	b = offer()
	assert.Zero(t, b.Report("j", 0).Distance)
	assert.Contains(t, string(site.Train("A", "k", 500, "Q").Report("k", 500).Raw), `"shorten"`)
	exits(t, exitOK, "command", "resume", "--train", "B", "--central", site.URL)
	b.Report("j", 0)
	assert.Positive(t, b.Report("j", 0).Distance)
}

func TestH31OnlyTheTailOfARunningTrainIsReleased(t *testing.T) {
	t.Parallel()
	_, site, _ := serveFigure4(t, t.TempDir())
	a := site.Train("A", "k", 500, "Q")
	a.Report("k", 500)
	order := func(status int, action string) string {
		return exits(t, status, "command", action, "--train", "A", "--central", site.URL)
	}
	order(exitFailed, "release_tail")
	assert.Regexp(t, `\d ?s\b`, order(exitFailed, "release_train"), "it says how long to wait")
	a.Ask("report", `,"front":{"block":"k","offset":500,"direction":"forward"},"speed":0,"error":0,"complete":false`)
	exits(t, exitOK, "command", "place_vehicle", "--train", "wagon", "--block", "k", "--extent", "380,400", "--central", site.URL)
	order(exitOK, "release_tail")
	assert.Equal(t, "k:330 by j k (train)", site.Train("B", "j", 200, "Q").Report("j", 200).Summary())
	assert.Regexp(t, `"id":"k"[^}]*"held_by":\["A","B","wagon"\]`, site.Get("/api/v1/tables/blocks"))
	assert.Regexp(t, `"id":"n"[^}]*"held_by":\["A"\]`, site.Get("/api/v1/tables/blocks"))
}

func TestACutIsPushedOnlyToATrainThatAsks(t *testing.T) {
	t.Parallel()
	for _, asks := range []bool{true, false} {
		data := t.TempDir()
		_, site, point := serveFigure4(t, data)
		a := site.Join("train", "A", wire.Body("k", 500)+fmt.Sprintf(`,"push_cuts":%t`, asks))
		a.Send("path", `,"to":"Q"`)
		granted := a.Report("k", 500)
		require.Equal(t, "n:400 by k m n (stop)", granted.Summary())
		point.Send("status", `,"ack":0,"position":"lost"`)
		point.Sync()
		pushed := a.Sync()
		if !asks {
			assert.Empty(t, pushed)
			continue
		}
		require.Len(t, pushed, 1)
		assert.Equal(t, "k:600 by k (point)", pushed[0].Summary())
		assert.Equal(t, granted.Ack, pushed[0].Ack)
		exits(t, exitOK, "command", "emergency_stop", "--central", site.URL)
		stop := a.Read()
		assert.Equal(t, "emergency", stop.Reason)
		assert.Contains(t, exits(t, exitOK, "replay", data, "--transcript"), string(stop.Raw))
	}
}
