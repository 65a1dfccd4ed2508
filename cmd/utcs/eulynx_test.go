package main

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"connectrpc.com/connect"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"example.com/utcs/central"
	"example.com/utcs/internal/testbed"
)

// eulynxPoint is a simulated point, which starts on the left. It reports only on change, or when asked.
type eulynxPoint struct {
	rastaID, name string
	// bigEndian also makes it leave out the byte for a degraded position.
	bigEndian bool
	// dead keeps the stream open and answers nothing, as a bridge does for a point that has failed.
	dead  atomic.Bool
	moves atomic.Int32
	right atomic.Bool
}

// work runs one stream.
func (p *eulynxPoint) work(ctx context.Context, address string) error {
	transport := &http.Transport{Protocols: new(http.Protocols)}
	transport.Protocols.SetUnencryptedHTTP2(true)
	defer transport.CloseIdleConnections()
	client := connect.NewClient[wrapperspb.BytesValue, wrapperspb.BytesValue](&http.Client{Transport: transport},
		"http://"+address+"/sci.Rasta/Stream", connect.WithGRPC())
	stream := client.CallBidiStream(ctx)
	defer stream.CloseRequest() //nolint:errcheck // the stream is over
	defer context.AfterFunc(ctx, func() { _ = stream.CloseRequest() })()
	stream.RequestHeader().Set("rasta-id", p.rastaID)
	_ = stream.Send(nil) // Receive reports any failure
	typeAt, degraded := 1, "\xff"
	if p.bigEndian {
		typeAt, degraded = 2, ""
	}
	send := func(kind byte, payload string) {
		telegram := []byte("\x40\x00\x00" + (p.name + strings.Repeat("_", 20))[:20] + "UTCS________________" + payload)
		telegram[typeAt] = kind
		_ = stream.Send(wrapperspb.Bytes(telegram))
	}
	position := func() string { return map[bool]string{true: "\x01", false: "\x02"}[p.right.Load()] + degraded }
	for {
		packet, err := stream.Receive()
		if err != nil {
			return err
		}
		switch telegram := packet.GetValue(); {
		case p.dead.Load():
		case telegram[typeAt] == 0x24:
			send(0x25, "\x02\x01\x00")
		case telegram[typeAt] == 0x21:
			send(0x22, "")
			send(0x0B, position())
			send(0x23, "")
		case telegram[typeAt] == 0x01 && p.right.Load() != (telegram[43] == 1):
			send(0x0B, "\x03"+degraded)
			p.right.Store(telegram[43] == 1)
			p.moves.Add(1)
			send(0x0B, position())
		}
	}
}

// dial keeps the point connected until it is cut, or the test ends.
func (p *eulynxPoint) dial(t *testing.T, address string) (cut func()) {
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		for ctx.Err() == nil {
			_ = p.work(ctx, address)
			time.Sleep(20 * time.Millisecond)
		}
	}()
	return cancel
}

// handedLoop writes the passing loop with some replacements, and with the hands of its drawing. It returns the folder.
func handedLoop(t *testing.T, replacements ...string) string {
	dir := t.TempDir()
	replacer := strings.NewReplacer(append(replacements, "{id: W,", "{id: W, normal_hand: right,", "{id: E,", "{id: E, normal_hand: left,")...)
	for _, name := range []string{"passing-loop.layout.yaml", "passing-loop.scenario.yaml"} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(replacer.Replace(contents(t, testbed.Case(t, name)))), 0o600))
	}
	return dir
}

func TestThePassingLoopRunsWithEULYNXPoints(t *testing.T) {
	t.Parallel()
	// The long timeout is for a slow machine, at this speed.
	dir := handedLoop(t, "ends:", "rules: {timeout: 100}\nends:")
	layout, address, gateway := filepath.Join(dir, "passing-loop.layout.yaml"), freeAddress(t), freeAddress(t)
	env := []string{"UTCS_SPEED=100", "UTCS_CENTRAL=" + address, "UTCS_PATIENCE=2m"}
	startUTCS(t, env, "serve", layout, "--listen", address, "--data", t.TempDir())
	startUTCS(t, env, "terminals", layout, "--except", "W,E")
	startUTCS(t, env, "eulynx", layout, "--listen", gateway, "--byte-order", "big", "--rasta-id", "W=99", "--sci-name", "W=99W1")
	west, east := &eulynxPoint{rastaID: "99", name: "99W1", bigEndian: true}, &eulynxPoint{rastaID: "E", name: "E", bigEndian: true}
	west.dial(t, gateway)
	east.dial(t, gateway)
	awaitTables(t, address, "both points are proven", func(tables *central.Tables) bool {
		return tables.Points[0].Position == "reverse" && tables.Points[1].Position == "normal"
	})
	r := startUTCS(t, env, "trains", filepath.Join(dir, "passing-loop.scenario.yaml"), "--json").result(t)
	assert.Equal(t, []int{12, 12, 0}, []int{r.Trains, r.Arrived, len(r.Violations)})
	assert.Greater(t, min(west.moves.Load(), east.moves.Load()), int32(1))
}

func awaitTables(t *testing.T, address, what string, holds func(*central.Tables) bool) {
	t.Helper()
	require.Eventually(t, func() bool {
		var tables central.Tables
		body, err := (&remote{central: address}).get(t.Context(), "/api/v1/tables")
		return err == nil && json.Unmarshal(body, &tables) == nil && holds(&tables)
	}, 2*time.Minute, 20*time.Millisecond, what)
}

func TestAnEULYNXPointThatIsNotAliveCutsTheAuthority(t *testing.T) {
	t.Parallel()
	// The train is so slow that it never gets to point W.
	dir := handedLoop(t, "ends:", "rules: {claim: at_once}\nends:", "max_speed_kmh: 80", "max_speed_kmh: 2",
		"closing_time: 20", "closing_time: 1", "  - {id: westbound", "#", "count: 6", "count: 1")
	layout, address, gateway := filepath.Join(dir, "passing-loop.layout.yaml"), freeAddress(t), freeAddress(t)
	env := []string{"UTCS_SPEED=5", "UTCS_CENTRAL=" + address, "UTCS_PATIENCE=2m"}
	startUTCS(t, env, "serve", layout, "--listen", address, "--data", t.TempDir())
	startUTCS(t, env, "terminals", layout, "--except", "W")
	process := startUTCS(t, env, "eulynx", layout, "--listen", gateway, "--points", "W")
	startUTCS(t, env, "trains", filepath.Join(dir, "passing-loop.scenario.yaml"))
	awaitLimit := func(what, cause string) {
		t.Helper()
		awaitTables(t, address, what, func(tables *central.Tables) bool {
			return slices.ContainsFunc(tables.Trains, func(row central.TrainRow) bool { return row.Cause == cause })
		})
	}
	point := &eulynxPoint{rastaID: "W", name: "W"}
	cut := point.dial(t, gateway)
	awaitLimit("the point is thrown and proven", "Loop 1")
	assert.True(t, point.right.Load())
	assert.Equal(t, connect.CodeNotFound, connect.CodeOf((&eulynxPoint{rastaID: "E"}).work(t.Context(), gateway)))
	require.Eventually(t, func() bool {
		return connect.CodeOf((&eulynxPoint{rastaID: "W"}).work(t.Context(), gateway)) == connect.CodeAlreadyExists
	}, time.Minute, 20*time.Millisecond, "a second stream is refused")

	cut()
	awaitLimit("its stream is cut", "W")
	point.dial(t, gateway)
	awaitLimit("it is back", "Loop 1")
	point.dead.Store(true)
	awaitLimit("it is dead behind a live stream", "W")

	require.NoError(t, process.Process.Signal(syscall.SIGTERM))
	require.NoError(t, process.Wait(), process.stderr.String())
}

func TestEULYNXRefusesBadInput(t *testing.T) {
	handed := func(replacements ...string) string {
		return filepath.Join(handedLoop(t, replacements...), "passing-loop.layout.yaml")
	}
	good := handed()
	for want, args := range map[string][]string{
		`layout.yaml:15: point "W" does not say which hand`: {testbed.Case(t, "passing-loop.layout.yaml")},
		`machine "W" differ in normal_hand`:                 {handed("toe: e,", "toe: e, machine: W,")},
		"use one of left, right":                            {handed("{id: W,", "{id: W, normal_hand: up,")},
		"has no points":                                     {testbed.Case(t, "metro.layout.yaml")},
		`no point machine "X"`:                              {good, "--points", "X"},
		`both have the rasta-id "E"`:                        {good, "--rasta-id", "W=E"},
		"another name with --sci-name":                      {good, "--sci-name", "W=北"},
		"--name: ":                                          {good, "--name", strings.Repeat("n", 21)},
		"use little or big":                                 {good, "--byte-order", "middle"},
		"use status or ping":                                {good, "--alive", "always"},
		"no central unit answers":                           {good, "--listen", "127.0.0.1:0", "--patience", "1ms"},
	} {
		var stdout, stderr bytes.Buffer
		assert.Equal(t, exitBadInput, execute(t.Context(), append([]string{"eulynx", "--central", freeAddress(t)}, args...), &stdout, &stderr), args)
		assert.Contains(t, stderr.String(), want)
	}
}
