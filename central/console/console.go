// Package console is the web console: a track diagram, the working tables and an
// operator's panel. It is plain ES modules, embedded in the binary, and reads
// nothing but the public API and the observer's stream.
package console

import (
	"embed"
	"fmt"
	"io/fs"
	"net/http"
)

//go:embed web
var embedded embed.FS

// Mode tells the console what stands behind it.
type Mode string

// The modes.
const (
	Live     Mode = "live"     // a central unit
	Demo     Mode = "demo"     // a central unit, and the controls at /api/v1/demo
	playback Mode = "playback" // a recording
)

// policy forbids whatever is not the console's own, so that a name which did
// become markup could still neither run nor fetch anything.
const policy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// Handler serves the console's files, and its mode as /console.json. They hold
// no railway data, so they need no token.
func Handler(mode Mode) http.Handler {
	files, err := fs.Sub(embedded, "web")
	if err != nil {
		panic(err) // the name is a constant
	}
	mux := http.NewServeMux()
	mux.Handle("GET /", http.FileServerFS(files))
	mux.HandleFunc("GET /console.json", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		fmt.Fprintf(w, "{\"mode\":%q}\n", mode)
	})
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		mux.ServeHTTP(w, r)
	})
}
