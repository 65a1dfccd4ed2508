package conform

import (
	"net"
	"net/http"
	"time"

	"github.com/gorilla/websocket"

	"example.com/utcs/blocks"
	"example.com/utcs/internal/web"
)

const (
	frameLimit = 64 << 10
	writeLimit = 10 * time.Second
)

// link is one WebSocket. Only the session writes to it, and only the session uses its other fields.
type link struct {
	socket *websocket.Conn
	sent   uint64
	// ignored is set on a bystander's link, and on one that the bench has closed.
	ignored bool
}

// event is a frame that has arrived, or the end of a link.
type event struct {
	from          *link
	frame         []byte
	binary, ended bool
}

// serve accepts WebSockets, and serves the layout, until it is stopped.
func serve(listener net.Listener, layout *blocks.Layout) (_ <-chan event, stop func()) {
	events, stopped := make(chan event, 256), make(chan struct{})
	routes := http.NewServeMux()
	routes.HandleFunc("GET /healthz", func(http.ResponseWriter, *http.Request) {})
	routes.HandleFunc("GET /api/v1/layout", func(w http.ResponseWriter, _ *http.Request) { web.Reply(w, http.StatusOK, layout.File) })
	routes.HandleFunc("GET /ws", func(w http.ResponseWriter, r *http.Request) {
		socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
		if err == nil { // otherwise the upgrader has answered
			(&link{socket: socket}).read(events, stopped)
		}
	})
	server := &http.Server{Handler: routes, ReadHeaderTimeout: writeLimit}
	if web.IsLoopback(listener.Addr().String()) {
		server.Handler = web.LoopbackOnly(routes)
	}
	go server.Serve(listener) //nolint:errcheck // if it ends early no client comes, and the result says so
	return events, func() {
		close(stopped)
		server.Close()
	}
}

func (l *link) read(events chan<- event, stopped <-chan struct{}) {
	done := make(chan struct{})
	defer close(done)
	go func() {
		select {
		case <-stopped:
		case <-done:
		}
		l.socket.Close()
	}()
	l.socket.SetReadLimit(frameLimit)
	for {
		kind, frame, err := l.socket.ReadMessage()
		select {
		case events <- event{from: l, frame: frame, binary: kind == websocket.BinaryMessage, ended: err != nil}:
		case <-stopped:
			return
		}
		if err != nil {
			return
		}
	}
}

// write ends a link that takes no more, which its reader then reports.
func (l *link) write(frame []byte) {
	if l.socket.SetWriteDeadline(time.Now().Add(writeLimit)) != nil || l.socket.WriteMessage(websocket.TextMessage, frame) != nil {
		l.socket.Close()
	}
}

// cut ends a link with no closing handshake, as a failure would.
func (l *link) cut() {
	l.ignored = true
	l.socket.Close()
}
