package server

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/rs/zerolog"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/central/store"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/protocol"
)

// rig is a server of Figure 4 on loopback, whose clock stands still until a test moves it.
type rig struct {
	wire.Site
	server *Server
	clock  *atomic.Int64
	paused *sync.Mutex // while it is locked, the clock cannot be read
	stop   func()
}

func start(t *testing.T, config Config) rig {
	t.Helper()
	clock, paused := &atomic.Int64{}, &sync.Mutex{}
	config.Layout = cmp.Or(config.Layout, testbed.Layout(t, "figure4"))
	config.Clock = func() time.Duration {
		paused.Lock()
		defer paused.Unlock()
		return time.Duration(clock.Load())
	}
	s, err := Open(config)
	require.NoError(t, err)
	listener, err := s.Listen("127.0.0.1:0")
	require.NoError(t, err)
	served := make(chan error, 1)
	ctx, cancel := context.WithCancel(t.Context())
	go func() { served <- s.Serve(ctx, listener); close(served) }()
	stop := func() {
		cancel()
		assert.NoError(t, <-served)
		assert.NoError(t, s.Close())
	}
	t.Cleanup(stop)
	return rig{wire.Site{T: t, URL: s.URL(listener)}, s, clock, paused, stop}
}

// grantA gives train A, at k:500, its authority to Q.
func (r rig) grantA() *wire.Client {
	r.T.Helper()
	point := r.Join("point", "51", "")
	point.Send("status", `,"ack":0,"position":"normal"`)
	point.Sync()
	a := r.Train("A", "k", 500, "Q")
	require.Equal(r.T, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
	return a
}

func (r rig) order(body string, headers ...string) (int, string) {
	r.T.Helper()
	return r.Request(http.MethodPost, "/api/v1/commands", body, headers...)
}

func TestH17ARestartRestoresHeldTrackAndOrders(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	a := r.grantA()
	status, _ := r.order(`{"action":"close_block","block":"s"}`)
	require.Equal(t, http.StatusOK, status)
	r.stop()
	assert.Equal(t, websocket.CloseGoingAway, a.Closed())

	r = start(t, Config{Data: data})
	_, answer := r.Hello("train", "C", wire.Body("n", 300))
	assert.Equal(t, "occupied", answer.Code, "A has not come back, and may still believe in n:400")
	b, answer := r.Hello("train", "B", wire.Body("j", 200))
	assert.Equal(t, uint64(2), answer.Epoch)
	b.Send("path", `,"to":"Q"`)
	assert.Equal(t, "k:330 by j k (train)", b.Report("j", 200).Summary())
	assert.Regexp(t, `"id":"s"[^}]*"closed":true`, r.Get("/api/v1/tables/blocks"))
}

func TestS8AGrantThatCannotBeWrittenIsNotSent(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	point := r.Join("point", "51", "")
	point.Send("status", `,"ack":0,"position":"normal"`)
	point.Sync()
	a := r.Join("train", "A", wire.Body("k", 500))
	require.NoError(t, r.server.store.Close()) // every write now fails

	// Whichever of the two meets the failure, no authority may come.
	a.Send("path", `,"to":"Q"`)
	a.Send("report", `,"front":{"block":"k","offset":500,"direction":"forward"},"speed":0,"error":0,"complete":true`)
	answers := a.Sync()
	require.NotEmpty(t, answers)
	for _, answer := range append(answers, a.Report("k", 500)) {
		assert.Equal(t, "storage", answer.Code, "%s", answer.Raw)
	}
	status, body := r.Request(http.MethodGet, "/healthz", "")
	assert.Equal(t, http.StatusServiceUnavailable, status)
	assert.Contains(t, body, "cannot write")
	status, _ = r.order(`{"action":"open_block","block":"s"}`)
	assert.Equal(t, http.StatusServiceUnavailable, status)
	assert.Contains(t, r.Get("/metrics"), "utcs_storage_failed 1")
}

func TestS8TheBatchThatMeetsAFailureIsWithheld(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	a := r.grantA()
	require.NoError(t, r.server.store.Close())
	r.clock.Add(int64(4 * time.Second))
	// The kernel answers this with an authority, since it has not heard of any failure.
	assert.Equal(t, "storage", a.Report("k", 510).Code)

	var transcript strings.Builder
	_, err := journal.Play(t.Context(), data, journal.Viewer{Transcript: &transcript})
	require.NoError(t, err)
	assert.Regexp(t, `(?s)"offset":510.*"authority".*refused after all`, transcript.String())
}

func TestABackupStartsWithAllTrainsStopped(t *testing.T) {
	t.Parallel()
	r := start(t, Config{Data: t.TempDir()})
	r.grantA()
	restored := filepath.Join(t.TempDir(), "backup")
	_, err := store.Restore(restored, bytes.NewBufferString(r.Get("/api/v1/backup")))
	require.NoError(t, err)

	r = start(t, Config{Data: restored})
	r.stop()
	r = start(t, Config{Data: restored}) // the stop outlasts a restart
	b := r.Train("B", "j", 200, "Q")
	assert.Equal(t, "j:200 by j (emergency)", b.Report("j", 200).Summary())
	require.True(t, r.server.Order(protocol.Order{Action: protocol.ActionResume}).Accepted)
	assert.Equal(t, "k:330 by j k (train)", b.Report("j", 200).Summary())
	r.stop()
	assert.False(t, start(t, Config{Data: restored}).server.Tables().Emergency)
}

func TestS9BadFramesAreAnsweredInSequenceAndFreeNothing(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	a := r.grantA()
	held := r.server.Tables().Blocks
	for frame, code := range map[string]string{
		`{`:                           "malformed",
		`{"type":"report","seq":9}`:   "malformed",
		`{"type":"teleport","seq":9}`: "unexpected_message",
		`{"type":"welcome","seq":9,"ack":1,"epoch":1,"timeout":5}`:            "unexpected_message",
		`{"type":"command","seq":9,"action":"release_train","train":"A"}`:     "unauthorized",
		`{"type":"hello","seq":9,"protocol":2,"role":"train","id":"A"}`:       "unsupported_protocol",
		`{"type":"hello","seq":9,"protocol":1,"role":"signaller","id":"A"}`:   "malformed",
		`{"type":"hello","seq":9,"protocol":1,"role":"operator","id":"desk"}`: "unexpected_message",
	} {
		a.Write(frame)
		assert.Equal(t, code, a.Read().Code, frame)
	}
	require.NoError(t, a.Socket.WriteMessage(websocket.BinaryMessage, []byte(`{"type":"leave","seq":9}`)))
	assert.Equal(t, "malformed", a.Read().Code)
	assert.Equal(t, held, r.server.Tables().Blocks)
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())

	// The numbering passes from the kernel to the server when a fumbler turns out to be an operator.
	desk := r.Dial()
	desk.Sync()
	assert.Equal(t, "welcome", desk.Ask("hello", `,"protocol":1,"role":"operator","id":"desk"`).Type)

	result, err := journal.Replay(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	assert.Empty(t, result.Differences)
	assert.Equal(t, 1+1+1+1+9+1+1, result.Sent, "the point's welcome and sync, A's welcome and authority, and the rest as above")
}

func TestH14ALaterConnectionClosesTheEarlier(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	old := r.grantA()
	a := r.Train("A", "k", 500, "Q")
	assert.Equal(t, "superseded", old.Read().Code)
	assert.Equal(t, websocket.CloseNormalClosure, old.Closed())
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
}

func TestTheClockTicksWithNoTraffic(t *testing.T) {
	t.Parallel()
	alarms := make(chan central.Event, 16)
	r := start(t, Config{OnEvent: func(e central.Event) {
		if e.Alarm && e.Subject == "A" {
			alarms <- e
		}
	}})
	r.grantA()
	r.clock.Add(int64(6 * time.Second))
	select {
	case e := <-alarms:
		assert.InDelta(t, 6, e.At, 1e-9)
	case <-time.After(wire.Patience):
		t.Fatal("a silent train raised no alarm")
	}
}

func TestOrdersByHTTPAndWebSocket(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	r.grantA()
	status, body := r.order(`{"action":"throw_point","point":"51","position":"reverse","by":"night shift"}`)
	assert.Equal(t, http.StatusConflict, status)
	assert.Contains(t, body, `"accepted":false`)
	status, _ = r.order(`{"action":"resume","trian":"A"}`)
	assert.Equal(t, http.StatusBadRequest, status)

	desk := r.Join("operator", "desk", "")
	assert.True(t, desk.Ask("command", `,"action":"hold","train":"A"`).Accepted)
	desk.Write(`{"type":"command","seq":2,"action":"resume","train":"A"}`)
	assert.Equal(t, "stale", desk.Read().Code)

	result, err := journal.Replay(t.Context(), data, journal.Viewer{})
	require.NoError(t, err)
	require.Len(t, result.Orders, 2)
	assert.Equal(t, "night shift", result.Orders[0].Order.By)
	assert.Equal(t, protocol.Order{Action: protocol.ActionHold, By: "desk", Train: "A"}, result.Orders[1].Order)
}

func TestTheAPIShowsWhatHasJustBeenAnswered(t *testing.T) {
	t.Parallel()
	r := start(t, Config{Data: t.TempDir()})
	assert.JSONEq(t, `{"at_s":0,"trains":[]}`, r.Get("/api/v1/tables/trains"))
	r.grantA().Sync()
	assert.Contains(t, r.Get("/api/v1/tables/trains"), `"limit":{"block":"n","offset":400}`)
	assert.Regexp(t, `"id":"m"[^}]*"held_by":\["A"\]`, r.Get("/api/v1/tables/blocks"))
	assert.Contains(t, r.Get("/api/v1/tables/points"), `"position":"normal"`)
	assert.Contains(t, r.Get("/api/v1/layout"), `"name":"Figure 4"`)
	status, body := r.Request(http.MethodGet, "/api/v1/tables/chairs", "")
	assert.Equal(t, http.StatusNotFound, status)
	assert.Contains(t, body, "paths, blocks, points")

	var table struct {
		Paths []struct {
			To     string
			Trains []string
		}
	}
	require.NoError(t, json.Unmarshal([]byte(r.Get("/api/v1/tables/paths")), &table))
	following := map[string][]string{}
	for _, path := range table.Paths {
		following[path.To] = append(following[path.To], path.Trains...)
	}
	assert.Equal(t, []string{"A"}, following["Q"])
	assert.Empty(t, following["P"])

	var h history
	require.NoError(t, json.Unmarshal([]byte(r.Get("/api/v1/clients/train/A")), &h))
	assert.True(t, h.Connected)
	assert.Equal(t, [3]uint64{4, 3, 1}, [3]uint64{h.Received, h.Sent, h.Refused})
	require.Len(t, h.Refusals, 1)
	assert.Contains(t, h.Refusals[0].Text, "malformed")

	metrics := r.Get("/metrics")
	for _, line := range []string{
		`utcs_authorities_total{reason="stop"} 1`, `utcs_refusals_total{code="malformed"} 2`,
		`utcs_clients{role="train"} 1`, "utcs_connections 2", "utcs_commit_seconds_count", "utcs_latency_seconds_count",
	} {
		assert.Contains(t, metrics, line)
	}
}

func TestARepeatedAlarmIsLoggedOnceAndThenCounted(t *testing.T) {
	t.Parallel()
	log := &logText{}
	r := start(t, Config{Log: zerolog.New(log).Level(zerolog.WarnLevel)})
	r.grantA()
	for range 3 {
		_, answer := r.Hello("train", "C", wire.Body("n", 300))
		require.Equal(t, "occupied", answer.Code)
	}
	r.clock.Add(int64(time.Minute))
	require.Eventually(t, func() bool { return log.count(`"count":3`) == 1 }, wire.Patience, time.Millisecond)
	assert.Equal(t, 2, log.count(`"subject":"C"`))
}
