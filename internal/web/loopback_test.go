package web_test

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/stretchr/testify/assert"

	"example.com/utcs/internal/web"
)

func TestOnlyLoopbackHostsAreServed(t *testing.T) {
	handler := web.LoopbackOnly(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	for status, hosts := range map[int][]string{
		http.StatusOK:        {"localhost", "LocalHost:80", "127.0.0.1:8080", "[::1]", "[::1]:8080"},
		http.StatusForbidden: {"", ":8080", "0.0.0.0:8080", "page.test", "localhost.page.test", "127.0.0.1.page.test:80"},
	} {
		for _, host := range hosts {
			answer := httptest.NewRecorder()
			handler.ServeHTTP(answer, &http.Request{Host: host})
			assert.Equal(t, status, answer.Code, host)
		}
	}
}
