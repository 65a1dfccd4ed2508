package server

import (
	"crypto/tls"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/central/store"
	"example.com/utcs/internal/testbed"
	"example.com/utcs/internal/testbed/wire"
	"example.com/utcs/internal/tokens"
	"example.com/utcs/protocol"
)

func addToken(t *testing.T, path string, role protocol.Role, id string) (token string) {
	t.Helper()
	require.NoError(t, tokens.Edit(path, func(s *tokens.Set) error { token = s.Add(tokens.Identity{Role: role, ID: id}); return nil }))
	return token
}

func with(token string) string { return fmt.Sprintf(`,"token":%q`, token) }

func TestATokenSpeaksForOneIdentity(t *testing.T) {
	t.Parallel()
	path, data := filepath.Join(t.TempDir(), "tokens.json"), t.TempDir()
	train, other := addToken(t, path, protocol.RoleTrain, "51"), addToken(t, path, protocol.RoleTrain, "B")
	operator, observer := addToken(t, path, protocol.RoleOperator, "desk"), addToken(t, path, protocol.RoleObserver, "wall")
	r := start(t, Config{Tokens: path, Data: data})

	for _, c := range [][3]string{
		{"train", "51", ""}, {"train", "51", other}, {"point", "51", train}, {"train", "51", operator},
		{"operator", "51", train}, {"operator", "wall", observer}, {"observer", "51", train},
	} {
		client, answer := r.Hello(c[0], c[1], wire.Body("k", 500)+with(c[2]))
		assert.Equal(t, "unauthorized", answer.Code, c)
		assert.Equal(t, websocket.ClosePolicyViolation, client.Closed())
	}
	assert.Equal(t, "unauthorized", r.Dial().Report("k", 500).Code)
	assert.Empty(t, r.server.Tables().Trains)

	a := r.Join("train", "51", wire.Body("k", 500)+with(train))
	assert.Equal(t, "unexpected_message", a.Ask("hello", `,"protocol":1,"role":"train","id":"B"`+with(other)).Code)
	assert.Equal(t, "malformed", a.Ask("hello", with(train)).Code)
	r.Join("observer", "any", with(operator))

	for _, c := range []struct {
		token                 string
		tables, order, backup int
	}{{"", 401, 401, 401}, {train, 403, 403, 403}, {observer, 200, 403, 403}, {operator, 200, 200, 200}} {
		get := func(path string) int {
			status, _ := r.Request(http.MethodGet, path, "", "Authorization", "Bearer "+c.token)
			return status
		}
		for _, path := range []string{"/api/v1/tables", "/api/v1/tables/trains", "/api/v1/layout", "/api/v1/clients", "/api/v1/clients/train/51", "/metrics"} {
			assert.Equal(t, c.tables, get(path), path)
		}
		assert.Equal(t, c.backup, get("/api/v1/backup"))
		assert.Equal(t, http.StatusOK, get("/healthz"))
		status, _ := r.order(`{"action":"hold","train":"51","by":"somebody else"}`, "Authorization", "Bearer "+c.token)
		assert.Equal(t, c.order, status)
	}

	written, err := os.ReadFile(filepath.Join(store.JournalDir(data), "0000000001.jsonl"))
	require.NoError(t, err)
	_, shown := r.Request(http.MethodGet, "/api/v1/clients/train/51", "", "Authorization", "Bearer "+observer)
	assert.Contains(t, string(written), `"by":"desk"`)
	assert.Contains(t, shown, "hello")
	assert.NotContains(t, string(written)+shown, tokens.Prefix)
}

func TestTokensAreAddedAndRevokedWhileServing(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "tokens.json")
	old := addToken(t, path, protocol.RoleTrain, "A")
	r := start(t, Config{Tokens: path})
	a := r.Join("train", "A", wire.Body("k", 500)+with(old))
	fresh := addToken(t, path, protocol.RoleTrain, "A")
	assert.Equal(t, websocket.ClosePolicyViolation, a.Closed())
	assert.Len(t, r.server.Tables().Trains, 1, "S2: its track stays held")
	r.Join("train", "A", wire.Body("k", 500)+with(fresh))
}

func TestAForeignPageCanNeitherConnectNorCommand(t *testing.T) {
	t.Parallel()
	r := start(t, Config{Hosts: []string{"proxy.test"}})
	r.server.Handle("GET /mounted", Public, http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	own := strings.TrimPrefix(r.URL, "http://")
	for _, c := range []struct {
		host, origin string
		allowed      bool
	}{
		{own, "http://page.test", false},
		{own, "null", false},
		{own, "http://127.0.0.1:1", false},
		{"page.test", "http://page.test", false},
		{"localhost.page.test", "", false},
		{own, r.URL, true},
		{"localhost:8080", "http://localhost:8080", true},
		{"[::1]:8080", "", true},
		{"proxy.test", "https://proxy.test", true},
	} {
		_, socket := r.TryDial(http.Header{"Host": {c.host}, "Origin": {c.origin}})
		mounted, _ := r.Request(http.MethodGet, "/mounted", "", "Host", c.host, "Origin", c.origin)
		order, _ := r.order(`{"action":"emergency_stop"}`, "Host", c.host, "Origin", c.origin)
		for _, status := range []int{socket, mounted, order} {
			assert.Equal(t, c.allowed, status != http.StatusForbidden, "%v: %d", c, status)
		}
		assert.Equal(t, c.allowed, r.server.Tables().Emergency, c)
	}
}

// wide stands for a listener beyond loopback, and opens no socket.
type wide struct{ net.Listener }

func (wide) Addr() net.Addr { return &net.TCPAddr{IP: net.IPv4zero, Port: 8080} }
func (wide) Close() error   { return nil }

func TestBeyondLoopbackNeedsTokens(t *testing.T) {
	t.Parallel()
	s, err := Open(Config{Layout: testbed.Layout(t, "figure4")})
	require.NoError(t, err)
	defer s.Close()
	assert.ErrorContains(t, s.Serve(t.Context(), wide{}), "needs tokens")
	assert.Error(t, Config{}.mayServe(&net.TCPAddr{}))
	assert.NoError(t, Config{}.mayServe(&net.TCPAddr{IP: net.IPv6loopback}))
	assert.NoError(t, Config{Tokens: "tokens.json"}.mayServe(wide{}.Addr()))
}

func TestTLS(t *testing.T) {
	t.Parallel()
	lender := httptest.NewTLSServer(nil) // for its certificate
	defer lender.Close()
	r := start(t, Config{TLS: &tls.Config{Certificates: lender.TLS.Certificates}})
	r.TLS = lender.Client().Transport.(*http.Transport).TLSClientConfig
	require.Contains(t, r.URL, "https://")
	r.grantA()
	assert.Contains(t, r.Get("/healthz"), "ok")
}
