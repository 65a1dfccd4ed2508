package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/cmd/utcs/internal/conform"
	"example.com/utcs/internal/testbed"
)

// exampleClient is the command line of a program in examples/clients.
func exampleClient(t *testing.T, file string, args ...string) []string {
	script := testbed.Path(t, "examples", "clients", file)
	runners := [][]string{{"/usr/bin/python3"}, {"python3"}}
	probe, needs := []string{"-c", "import websockets"}, "Python with the websockets package"
	if filepath.Ext(file) == ".mjs" {
		runners, probe, needs = [][]string{{"node"}, {"node", "--experimental-websocket"}}, []string{"-e", "WebSocket"}, "Node.js 20.10 or later"
	}
	for _, runner := range runners {
		if exec.CommandContext(t.Context(), runner[0], slices.Concat(runner[1:], probe)...).Run() == nil {
			return slices.Concat(runner, []string{script}, args)
		}
	}
	testbed.Lacks(t, needs)
	return nil
}

// startClient runs a client, which ends with the test at the latest.
func startClient(t *testing.T, line []string, url string) *utcsProcess {
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	p := &utcsProcess{Cmd: exec.CommandContext(ctx, line[0], append(line[1:], "--central", url)...)}
	p.Env, p.Stdout, p.Stderr = append(os.Environ(), asProcess+"=1"), &p.stdout, &p.stderr
	require.NoError(t, p.Start())
	t.Cleanup(func() {
		cancel()
		if _ = p.Wait(); t.Failed() {
			t.Logf("%s:\n%s%s", line, &p.stdout, &p.stderr)
		}
	})
	return p
}

// firstLine passes on the first thing that is written to it.
type firstLine chan string

func (f firstLine) Write(text []byte) (int, error) {
	select {
	case f <- string(text):
	default:
	}
	return len(text), nil
}

// startConform runs the command on a free port, and returns its URL and a way to wait for its status and output.
func startConform(t *testing.T, args ...string) (url string, wait func() (int, []byte)) {
	var out bytes.Buffer
	progress, status := make(firstLine, 1), make(chan int, 1)
	go func() {
		status <- execute(t.Context(), append([]string{"conform", "--listen", "127.0.0.1:0"}, args...), &out, progress)
	}()
	line := <-progress
	_, url, found := strings.Cut(strings.TrimSpace(line), " at ")
	require.True(t, found, line)
	return url, func() (int, []byte) { return <-status, out.Bytes() }
}

func TestOurEmulatorsAndTheExampleClientsConform(t *testing.T) {
	t.Parallel()
	layout, timetable := testbed.Path(t, "examples", "conform", "conform.layout.yaml"), testbed.Path(t, "examples", "conform", "conform.scenario.yaml")
	// They mostly sleep, so they all run at once, whatever -parallel allows.
	var all sync.WaitGroup
	for _, c := range []struct {
		name, role, speed string
		args, skipped     []string
	}{
		{"utcs", "train", "4", []string{"trains", timetable}, nil},
		{"utcs", "point", "1", []string{"terminals", layout}, nil},
		{"utcs", "crossing", "1", []string{"terminals", layout}, nil},
		{"train.py", "train", "4", []string{"A", "a:0:forward", "Halt", "east"}, nil},
		{"train.mjs", "train", "4", []string{"A", "a:0:forward", "Halt"}, []string{"push_cuts", "reversal"}},
		{"point.py", "point", "1", []string{"P"}, nil},
		{"crossing.py", "crossing", "1", []string{"X", "--closing-time", "4"}, nil},
	} {
		all.Go(func() {
			t.Run(c.name+" as a "+c.role, func(t *testing.T) {
				line := append([]string{os.Args[0]}, c.args...)
				if c.name != "utcs" {
					line = exampleClient(t, c.name, c.args...)
				}
				junit := filepath.Join(t.TempDir(), "conform.xml")
				url, wait := startConform(t, c.role, "--speed", c.speed, "--json", "--junit", junit)
				startClient(t, append(line, "--speed", c.speed), url)
				status, out := wait()
				var result conform.Result
				require.NoError(t, json.Unmarshal(out, &result))
				assert.Equal(t, exitOK, status, result.Text())
				assert.Equal(t, c.skipped, result.With(conform.Skipped))
				assert.Contains(t, contents(t, junit), `failures="0" errors="0"`)
			})
		})
	}
	all.Wait()
}

// The bench is not the central unit, so the examples must also work with that.
func TestTheExampleClientsRunARailway(t *testing.T) {
	t.Parallel()
	layout := filepath.Join(t.TempDir(), "fork.layout.yaml")
	require.NoError(t, os.WriteFile(layout, []byte(`
format: 1
name: Fork
speed_kmh: 60
rules: {timeout: 60}
ends: {west: border, east: border, buffer: buffer}
tracks:
  - {id: line, from: west, to: toe, length: 300}
  - {id: main, from: east, to: heel-main, length: 200}
  - {id: spur, from: heel-spur, to: buffer, length: 200}
points: [{id: P, toe: toe, normal: heel-main, reverse: heel-spur, length: 40, reverse_speed_kmh: 30, throw_time: 3}]
level_crossings: [{id: X, width: 10, over: [{track: line, at: 150}]}]
stops:
  - {id: Mill, track: spur, at: 150, direction: forward}
  - {id: Town, track: main, at: 50, direction: backward}
`), 0o600))
	_, site := serveProcess(t, layout, t.TempDir(), "--speed", "20")
	start := func(file string, args ...string) *utcsProcess {
		return startClient(t, exampleClient(t, file, append(args, "--speed", "20")...), "ws"+strings.TrimPrefix(site.URL, "http")+"/ws")
	}
	start("point.py", "P")
	start("crossing.py", "X")
	trains := []*utcsProcess{start("train.py", "A", "line:0:forward", "Mill", "west"), start("train.mjs", "B", "line:0:forward", "Town")}
	for _, train := range trains {
		require.NoError(t, train.Wait())
		assert.Contains(t, train.stdout.String(), " left after ")
		assert.NotContains(t, train.stderr.String(), "implausible")
	}
	assert.Contains(t, site.Get("/api/v1/tables/trains"), `"trains":[]`)
}

func TestConformFailsWithNoClientAndRefusesBadInput(t *testing.T) {
	junit := filepath.Join(t.TempDir(), "conform.xml")
	out := exits(t, exitFailed, "conform", "point", "51", "--listen", "127.0.0.1:0", "--patience", "1ms", "--junit", junit)
	assert.Contains(t, out, `no point said hello as "51"`)
	assert.Contains(t, contents(t, junit), `failures="1"`)
	for cure, args := range map[string][]string{
		"choose train, point or crossing": {"signal"},
		"--force":                         {"train", "--junit", junit},
		"out of range":                    {"train", "--speed", "0"},
		"--patience":                      {"train", "--patience", "0"},
		"--listen":                        {"train", "--listen", "nowhere"},
	} {
		assert.Contains(t, exits(t, exitBadInput, append([]string{"conform", "--listen", "127.0.0.1:0", "--patience", "1ms"}, args...)...), cure)
	}
}
