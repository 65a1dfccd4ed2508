// Package web is what the module's HTTP servers share.
package web

import (
	"encoding/json"
	"net/http"

	"example.com/utcs/protocol"
)

// Reply answers a request with JSON.
func Reply[T any](w http.ResponseWriter, status int, body T) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // only the client can fail, and it cannot be told
}

type refusal struct {
	Code    protocol.Code `json:"code"`
	Message string        `json:"message"`
}

// Refuse answers a request with an error.
func Refuse(w http.ResponseWriter, status int, code protocol.Code, message string) {
	Reply(w, status, refusal{code, message})
}
