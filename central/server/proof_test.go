package server

import (
	"bytes"
	"io"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/rs/zerolog"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central"
	"example.com/utcs/central/journal"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/protocol"
)

const normal = `,"ack":0,"position":"normal"`

// logText is a log that a test can read while the server writes it.
type logText struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (l *logText) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(line)
}

func (l *logText) count(words string) int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return strings.Count(l.text.String(), words)
}

// viaProxy returns a way to the server for one connection. While stall is locked, nothing from the client gets through.
func (r rig) viaProxy() (site wire.Site, stall *sync.Mutex) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(r.T, err)
	r.T.Cleanup(func() { listener.Close() })
	server, err := net.Dial("tcp", strings.TrimPrefix(r.URL, "http://"))
	require.NoError(r.T, err)
	stall = &sync.Mutex{}
	go func() {
		defer server.Close()
		client, err := listener.Accept()
		if err != nil {
			return
		}
		defer client.Close()
		go io.Copy(client, server) //nolint:errcheck // the other direction ends both
		_, _ = io.Copy(stalling{server, stall}, client)
	}()
	return wire.Site{T: r.T, URL: "http://" + listener.Addr().String()}, stall
}

type stalling struct {
	to    io.Writer
	stall *sync.Mutex
}

func (s stalling) Write(data []byte) (int, error) {
	s.stall.Lock()
	defer s.stall.Unlock()
	return s.to.Write(data)
}

// statusAges returns the age that the kernel was given with each status.
func statusAges(t *testing.T, data string) (seconds []float64) {
	_, err := journal.Replay(t.Context(), data, journal.Viewer{Step: func(_ uint64, in central.Input, _ *central.Effects) error {
		if _, ok := in.Message.(*protocol.Status); ok {
			seconds = append(seconds, in.Age.Seconds())
		}
		return nil
	}})
	require.NoError(t, err)
	return seconds
}

// The timeout of Figure 4 is 5 s.
func TestH32AStatusFromAStalledLinkProvesNothing(t *testing.T) {
	t.Parallel()
	data, log := t.TempDir(), &logText{}
	r := start(t, Config{Data: data, Log: zerolog.New(log)})
	site, stall := r.viaProxy()
	point := site.Join("point", "51", "")
	point.Sync()

	stall.Lock()
	point.Send("status", normal)
	r.clock.Add(int64(8 * time.Second))
	stall.Unlock()
	point.Sync()
	a := r.Train("A", "k", 500, "Q")
	assert.Equal(t, "k:600 by k (point)", a.Report("k", 500).Summary())
	assert.Equal(t, 1, log.count("has stalled"))

	point.Send("status", normal)
	point.Sync()
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
	assert.Equal(t, []float64{8, 0}, statusAges(t, data))
}

func TestH32AStatusThatWaitedForAPausedUnitProvesNothing(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	r := start(t, Config{Data: data})
	point := r.Join("point", "51", "")
	point.Sync()

	r.paused.Lock() // whatever reads the clock now waits, as all of a paused process does
	point.Send("status", normal)
	r.clock.Add(int64(12 * time.Second))
	r.paused.Unlock()
	point.Sync()
	a := r.Train("A", "k", 500, "Q")
	assert.Equal(t, "k:600 by k (point)", a.Report("k", 500).Summary())

	point.Send("status", normal)
	point.Sync()
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
	assert.Equal(t, []float64{12, 0}, statusAges(t, data))
}

func TestH32AStatusIsGoodOnlyForWhatIsLeftOfItsLife(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	point := r.Join("point", "51", "")
	r.clock.Add(int64(3 * time.Second))
	point.Send("status", normal)
	point.Sync()
	a := r.Train("A", "k", 500, "Q")
	r.clock.Add(int64(1900 * time.Millisecond))
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
	r.clock.Add(int64(200 * time.Millisecond))
	assert.Equal(t, "k:600 by k (point)", a.Report("k", 500).Summary())
}

func TestH32OnlyThePongOfAPingIsProof(t *testing.T) {
	t.Parallel()
	data, log := t.TempDir(), &logText{}
	r := start(t, Config{Data: data, Log: zerolog.New(log)})
	r.clock.Add(int64(time.Minute))
	point := r.Dial()
	var pings []string
	point.Socket.SetPingHandler(func(payload string) error { pings = append(pings, payload); return nil })
	pong := func(payload string) {
		require.NoError(t, point.Socket.WriteMessage(websocket.PongMessage, []byte(payload)))
		point.Send("status", normal)
		point.Sync()
	}
	point.Ask("hello", `,"protocol":1,"role":"point","id":"51"`)
	for range 3 {
		r.clock.Add(int64(3 * time.Second))
		pong("")
	}
	assert.Equal(t, 1, log.count(`"client":"point 51","message":"this terminal has answered no WebSocket ping`))

	require.Len(t, pings, 4) // at 0, 3, 6 and 9 s from the connection
	pong(pings[2])
	pong(pings[1])
	assert.Equal(t, []float64{3, 6, 9, 3, 3}, statusAges(t, data))
}

func TestATerminalIsPingedWhileItSaysNothing(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	point := r.Join("point", "51", "")
	pinged := make(chan bool, 1)
	point.Socket.SetPingHandler(func(payload string) error { pinged <- payload != ""; return nil })
	go point.Socket.ReadMessage() //nolint:errcheck // it is read only for its pings
	for range 3 {
		r.clock.Add(int64(time.Second))
		require.True(t, <-pinged, "the ping that keeps a connection alive came first")
	}
}

func TestH29ALateHelloOfAnEarlierConnectionChangesNothing(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	earlier := r.Dial()
	a := r.grantA()
	r.clock.Add(int64(time.Second))
	assert.Equal(t, "superseded", earlier.Ask("hello", `,"protocol":1,"role":"train","id":"A"`+wire.Body("k", 500)).Code)
	assert.Equal(t, websocket.CloseNormalClosure, earlier.Closed())
	assert.Contains(t, r.Get("/api/v1/clients/train/A"), `"connected":true,"address":"`+a.Socket.LocalAddr().String()+`","since_s":0,"last_heard_s":0,`)
	assert.Equal(t, "n:400 by k m n (stop)", a.Report("k", 500).Summary())
}

func TestH29TheRosterShowsAnOperatorsLatestConnection(t *testing.T) {
	t.Parallel()
	r := start(t, Config{})
	earlier := r.Dial()
	later := r.Join("operator", "desk", "")
	assert.Equal(t, "welcome", earlier.Ask("hello", `,"protocol":1,"role":"operator","id":"desk"`).Type)
	assert.Contains(t, r.Get("/api/v1/clients"), later.Socket.LocalAddr().String())
}
