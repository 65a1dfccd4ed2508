package web

import (
	"net"
	"net/http"
	"net/url"
	"strings"
)

// IsLoopback reports whether a host, with or without a port, is localhost or a loopback address.
func IsLoopback(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	return strings.EqualFold(name, "localhost") || net.ParseIP(name).IsLoopback()
}

// LoopbackOnly checks Host, since a foreign page can make its own name resolve to loopback.
func LoopbackOnly(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !IsLoopback(r.Host) {
			http.Error(w, "use a loopback address as the host", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}
