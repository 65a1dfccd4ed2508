package server

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync"

	"example.com/utcs/central"
	"example.com/utcs/central/internal/tablediff"
	"example.com/utcs/internal/tokens"
	"example.com/utcs/internal/web"
	"example.com/utcs/protocol"
)

func (s *Server) route() {
	s.Handle("GET /ws", Public, http.HandlerFunc(s.upgrade)) // the token is in the hello
	s.Handle("GET /healthz", Public, http.HandlerFunc(s.getHealth))
	s.Handle("GET /metrics", Observers, s.metrics.handler())
	s.Handle("GET /api/v1/status", Public, http.HandlerFunc(s.getStatus))
	s.Handle("GET /api/v1/layout", Observers, http.HandlerFunc(s.getLayout))
	s.Handle("GET /api/v1/tables", Observers, http.HandlerFunc(s.getTables))
	s.Handle("GET /api/v1/tables/{name}", Observers, http.HandlerFunc(s.getTable))
	s.Handle("GET /api/v1/clients", Observers, http.HandlerFunc(s.getClients))
	s.Handle("GET /api/v1/clients/{role}/{id...}", Observers, http.HandlerFunc(s.getClient))
	s.Handle("POST /api/v1/commands", Operators, s.postCommand())
	s.Handle("GET /api/v1/backup", Operators, s.getBackup())
}

func (s *Server) refuse(w http.ResponseWriter, r *http.Request, status int, code protocol.Code, message string) {
	s.metrics.refusals.WithLabelValues(string(code)).Inc()
	s.clientLog.Warn().Str("client", r.RemoteAddr).Str("route", r.Pattern).Str("code", string(code)).Str("why", message).Msg("refused")
	web.Refuse(w, status, code, message)
}

func (s *Server) getHealth(w http.ResponseWriter, _ *http.Request) {
	if s.failed() != nil {
		web.Refuse(w, http.StatusServiceUnavailable, protocol.CodeStorage, storageRefusal)
		return
	}
	web.Reply(w, http.StatusOK, map[string]string{"status": "ok"})
}

type status struct {
	Name        string             `json:"name,omitempty"`
	Signalling  central.Signalling `json:"signalling"`
	Dispatch    string             `json:"dispatch"`
	LongestHold float64            `json:"longest_hold_s"`
	Protocol    int                `json:"protocol"`
	Epoch       uint64             `json:"epoch"`
	Timeout     float64            `json:"timeout_s"`
	At          float64            `json:"at_s"`
	Tokens      bool               `json:"tokens"`
	Storage     string             `json:"storage"`
}

func (s *Server) getStatus(w http.ResponseWriter, r *http.Request) {
	answer := status{
		Signalling: s.config.Signalling, Dispatch: s.config.Dispatch, LongestHold: s.config.LongestHold, Protocol: protocol.Version, Epoch: s.epoch,
		Timeout: s.config.Layout.Rules.Timeout.Seconds(), At: s.now().Seconds(), Tokens: s.gate.on(), Storage: "ok",
	}
	if s.config.Policy != nil {
		answer.Dispatch = "own"
	}
	if s.failed() != nil {
		answer.Storage = storageRefusal
	}
	if !s.gate.on() {
		answer.Name = s.config.Layout.Name
	} else if who, valid := s.gate.bearer(r); valid && Observers.allows(who.Role) {
		answer.Name = s.config.Layout.Name
	}
	web.Reply(w, http.StatusOK, answer)
}

func (s *Server) getLayout(w http.ResponseWriter, _ *http.Request) {
	web.Reply(w, http.StatusOK, s.config.Layout.File)
}

func (s *Server) getTables(w http.ResponseWriter, _ *http.Request) {
	web.Reply(w, http.StatusOK, s.watch.current().tables)
}

func (s *Server) getTable(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("name")
	tables := &s.watch.current().tables
	if name == "paths" {
		paths := pathTable(s.paths(), tables.Trains)
		web.Reply(w, http.StatusOK, map[string]any{"at_s": tables.At, name: paths})
		return
	}
	names := []string{"paths"}
	for key, rows := range tablediff.Each(tables) {
		if key == name {
			web.Reply(w, http.StatusOK, map[string]any{"at_s": tables.At, name: rows})
			return
		}
		names = append(names, key)
	}
	s.refuse(w, r, http.StatusNotFound, protocol.CodeUnknownID, "there is no such table; there are "+strings.Join(names, ", "))
}

func (s *Server) getClients(w http.ResponseWriter, _ *http.Request) {
	web.Reply(w, http.StatusOK, map[string][]linkRow{"clients": s.roster.rows()})
}

func (s *Server) getClient(w http.ResponseWriter, r *http.Request) {
	web.Reply(w, http.StatusOK, s.roster.history(tokens.Identity{Role: protocol.Role(r.PathValue("role")), ID: r.PathValue("id")}))
}

func (s *Server) postCommand() http.HandlerFunc {
	// Requests share the places in a commit that one connection has.
	places := make(chan struct{}, maxInFlight)
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		if tooBig, ok := errors.AsType[*http.MaxBytesError](err); ok {
			s.refuse(w, r, http.StatusRequestEntityTooLarge, protocol.CodeOverLimit, fmt.Sprintf("an order may have no more than %d bytes; send less, or serve with a higher --max-frame-bytes", tooBig.Limit))
			return
		} else if err != nil {
			s.refuse(w, r, http.StatusBadRequest, protocol.CodeMalformed, "the order did not arrive whole; send it again")
			return
		}
		order, err := protocol.DecodeOrder(body)
		if fault, ok := errors.AsType[*protocol.Error](err); ok {
			s.refuse(w, r, http.StatusBadRequest, fault.Code, fault.Message)
			return
		}
		if s.gate.on() {
			who, _ := s.gate.bearer(r) // Handle has checked it
			order.By = who.ID
		}
		order.By = cmp.Or(order.By, r.RemoteAddr)
		places <- struct{}{}
		verdict := s.Order(order)
		<-places
		switch {
		case verdict.Accepted:
			web.Reply(w, http.StatusOK, verdict)
		case s.failed() != nil:
			web.Reply(w, http.StatusServiceUnavailable, verdict)
		default:
			web.Reply(w, http.StatusConflict, verdict)
		}
	}
}

func (s *Server) getBackup() http.HandlerFunc {
	var one sync.Mutex
	return func(w http.ResponseWriter, r *http.Request) {
		if s.store == nil {
			s.refuse(w, r, http.StatusConflict, protocol.CodeRefused, `this central unit has no data folder; "utcs serve" keeps one`)
			return
		}
		one.Lock()
		backup, err := s.store.Backup()
		one.Unlock()
		if err != nil {
			s.refuse(w, r, http.StatusServiceUnavailable, protocol.CodeStorage, "cannot make a backup: "+err.Error())
			return
		}
		w.Header().Set("Content-Type", "application/octet-stream")
		w.Header().Set("Content-Disposition", `attachment; filename="state.db"`)
		_, _ = w.Write(backup) // the client finds a short one by its checksums
	}
}
