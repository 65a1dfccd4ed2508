// Package wire is a client for tests that shares no code with the product: it
// writes JSON by hand, as a client in another language would.
package wire

import (
	"crypto/tls"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/require"
)

// Patience is how long a test waits for what must happen, however loaded the machine.
const Patience = 30 * time.Second

// Message has the keys of every message that tests read.
type Message struct {
	Type, Code, Message     string
	Reason, Cause, Position string
	Seq, Ack, Epoch         uint64
	Timeout, Distance       float64
	Accepted                bool
	Blocks                  []struct{ Block, Direction string }
	Limit                   struct {
		Block  string
		Offset float64
	}
	Raw []byte `json:"-"`
}

// Summary gives an authority as "n:400 by k m n (stop)".
func (m Message) Summary() string {
	if m.Type != "authority" {
		return string(m.Raw)
	}
	var blocks []string
	for _, b := range m.Blocks {
		blocks = append(blocks, b.Block)
	}
	return fmt.Sprintf("%s:%g by %s (%s)", m.Limit.Block, m.Limit.Offset, strings.Join(blocks, " "), m.Reason)
}

// Site is a central unit's address, such as http://127.0.0.1:8080.
type Site struct {
	T   testing.TB
	URL string
	TLS *tls.Config
}

// Client is one WebSocket.
type Client struct {
	Socket *websocket.Conn

	t           testing.TB
	sent, heard uint64
}

// TryDial opens a WebSocket, or returns the status that refused it.
func (s Site) TryDial(header http.Header) (*Client, int) {
	s.T.Helper()
	dialer := websocket.Dialer{TLSClientConfig: s.TLS}
	socket, response, err := dialer.Dial("ws"+strings.TrimPrefix(s.URL, "http")+"/ws", header)
	require.NotNil(s.T, response, "%v", err)
	if err != nil {
		return nil, response.StatusCode
	}
	s.T.Cleanup(func() { socket.Close() })
	return &Client{Socket: socket, t: s.T}, response.StatusCode
}

// Dial opens a WebSocket.
func (s Site) Dial() *Client {
	s.T.Helper()
	c, status := s.TryDial(nil)
	require.Equal(s.T, http.StatusSwitchingProtocols, status)
	return c
}

// Hello opens a WebSocket, says hello with some further keys, and returns the answer.
func (s Site) Hello(role, id, keys string) (*Client, Message) {
	s.T.Helper()
	c := s.Dial()
	return c, c.Ask("hello", fmt.Sprintf(`,"protocol":1,"role":%q,"id":%q%s`, role, id, keys))
}

// Join is a Hello that must be welcomed.
func (s Site) Join(role, id, keys string) *Client {
	s.T.Helper()
	c, answer := s.Hello(role, id, keys)
	require.Equal(s.T, "welcome", answer.Type, "%s", answer.Raw)
	return c
}

// Train joins a train of 120 m that faces forward, and asks for a path.
func (s Site) Train(id, block string, offset float64, to string) *Client {
	s.T.Helper()
	c := s.Join("train", id, Body(block, offset))
	c.Send("path", fmt.Sprintf(`,"to":%q`, to))
	return c
}

// Body is the keys that a train's hello needs.
func Body(block string, offset float64) string { return `,"length":120` + front(block, offset) }

func front(block string, offset float64) string {
	return fmt.Sprintf(`,"front":{"block":%q,"offset":%g,"direction":"forward"}`, block, offset)
}

// Request makes an HTTP request, with pairs of header and value, and returns the status and the body.
func (s Site) Request(method, path, body string, headers ...string) (int, string) {
	s.T.Helper()
	request, err := http.NewRequest(method, s.URL+path, strings.NewReader(body))
	require.NoError(s.T, err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	request.Host = request.Header.Get("Host")
	client := http.Client{Transport: &http.Transport{TLSClientConfig: s.TLS, DisableKeepAlives: true}, Timeout: Patience}
	response, err := client.Do(request)
	require.NoError(s.T, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(s.T, err)
	return response.StatusCode, string(answer)
}

// Get returns the body of a request that must succeed.
func (s Site) Get(path string) string {
	s.T.Helper()
	status, body := s.Request(http.MethodGet, path, "")
	require.Equal(s.T, http.StatusOK, status, body)
	return body
}

// Write sends a frame as it is.
func (c *Client) Write(frame string) {
	c.t.Helper()
	require.NoError(c.t, c.Socket.WriteMessage(websocket.TextMessage, []byte(frame)))
}

// Send numbers and sends a message, whose further keys each begin with a comma.
func (c *Client) Send(kind, keys string) {
	c.t.Helper()
	c.sent++
	c.Write(fmt.Sprintf(`{"type":%q,"seq":%d%s}`, kind, c.sent, keys))
}

// Read returns the next message, which must have the next seq.
func (c *Client) Read() Message {
	c.t.Helper()
	require.NoError(c.t, c.Socket.SetReadDeadline(time.Now().Add(Patience)))
	_, frame, err := c.Socket.ReadMessage()
	require.NoError(c.t, err)
	m := Message{Raw: frame}
	require.NoError(c.t, json.Unmarshal(frame, &m))
	c.heard++
	require.Equal(c.t, c.heard, m.Seq, "seq of %s", frame)
	return m
}

// Ask sends a message, and returns its answer.
func (c *Client) Ask(kind, keys string) Message {
	c.t.Helper()
	c.Send(kind, keys)
	m := c.Read()
	require.Equal(c.t, c.sent, m.Ack, "ack of %s", m.Raw)
	return m
}

// Report says that a train stands whole, facing forward, and returns the answer.
func (c *Client) Report(block string, offset float64) Message {
	c.t.Helper()
	return c.Ask("report", front(block, offset)+`,"speed":0,"error":0,"complete":true`)
}

// Sync returns the messages that the unit had sent by the time that it had taken
// all of this client's. It finds that time by a frame that must be refused.
func (c *Client) Sync() (earlier []Message) {
	c.t.Helper()
	c.Write("sync")
	for m := c.Read(); m.Code != "malformed"; m = c.Read() {
		earlier = append(earlier, m)
	}
	return earlier
}

// Closed waits for the end of the connection, and returns its close code.
func (c *Client) Closed() int {
	c.t.Helper()
	require.NoError(c.t, c.Socket.SetReadDeadline(time.Now().Add(Patience)))
	_, frame, err := c.Socket.ReadMessage()
	var closed *websocket.CloseError
	require.ErrorAs(c.t, err, &closed, "%s", frame)
	return closed.Code
}
