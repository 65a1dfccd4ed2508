package terminals_test

import (
	"crypto/tls"
	"crypto/x509"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"

	"example.com/utcs/blocks"
	"example.com/utcs/terminals"
)

func TestClientReconnectsOverTLSUntilItIsDismissed(t *testing.T) {
	var connections atomic.Int32
	central := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
		if !assert.NoError(t, err) {
			return
		}
		defer socket.Close()
		say := func(frame string) { assert.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(frame))) }
		hear := func() string { _, frame, _ := socket.ReadMessage(); return string(frame) }
		assert.Contains(t, hear(), `"id":"51","token":"secret"`)
		say(`{"type":"welcome","seq":1,"ack":1,"epoch":1,"timeout":5}`)
		say(`{"type":"from_a_later_version","seq":2}`)
		assert.Contains(t, hear(), `"position":"normal"`)
		if connections.Add(1) == 3 {
			say(`{"type":"error","seq":3,"ack":0,"code":"superseded","message":"another has taken over"}`)
			hear()
		}
	}))
	central.Config.ErrorLog = log.New(io.Discard, "", 0)
	central.StartTLS()
	defer central.Close()

	machine := terminals.NewPointMachine(&blocks.Machine{Name: "51"})
	client := terminals.Client{URL: central.URL, Token: "secret", TLS: &tls.Config{RootCAs: x509.NewCertPool()}}
	assert.ErrorContains(t, client.Run(t.Context(), machine), "certificate to trust")
	client.TLS.RootCAs.AddCert(central.Certificate())
	assert.ErrorContains(t, client.Run(t.Context(), machine), "superseded")
	assert.EqualValues(t, 3, connections.Load())
}
