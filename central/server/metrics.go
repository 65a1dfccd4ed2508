package server

import (
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"example.com/utcs/central"
	"example.com/utcs/internal/tokens"
	"example.com/utcs/protocol"
)

// metrics is what /metrics shows. No label takes a value that a client chose.
type metrics struct {
	registry                      *prometheus.Registry
	latency, commits              prometheus.Histogram
	records, alarms               prometheus.Counter
	authorities, refusals, orders *prometheus.CounterVec
	mistakes                      *prometheus.CounterVec
	byReason                      map[protocol.Reason]prometheus.Counter // the loop's
}

func newMetrics(s *Server) *metrics {
	m := &metrics{registry: prometheus.NewRegistry(), byReason: map[protocol.Reason]prometheus.Counter{}}
	m.registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(m.registry)
	histogram := func(name, help string) prometheus.Histogram {
		seconds := []float64{.0005, .001, .002, .005, .01, .02, .05, .1, .2, .5, 1, 2, 5}
		return with.NewHistogram(prometheus.HistogramOpts{Name: name, Help: help, Buckets: seconds})
	}
	counters := func(name, help string, labels ...string) *prometheus.CounterVec {
		return with.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	gauge := func(name, help string, labels prometheus.Labels, value func() int) {
		with.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help, ConstLabels: labels}, func() float64 { return float64(value()) })
	}
	m.latency = histogram("utcs_latency_seconds", "Time from reading a message until its answer may be sent, the commit included.")
	m.commits = histogram("utcs_commit_seconds", "Time of each synced commit.")
	m.records = counters("utcs_committed_records_total", "Records written.").WithLabelValues()
	m.alarms = counters("utcs_alarms_total", "Alarms raised by the kernel.").WithLabelValues()
	m.authorities = counters("utcs_authorities_total", "Authorities, by the reason for their limit.", "reason")
	m.refusals = counters("utcs_refusals_total", "Messages and requests refused, by error code.", "code")
	m.orders = counters("utcs_orders_total", "Operators' orders, by verdict.", "verdict")
	m.mistakes = counters("utcs_client_mistakes_total", "Alarms about what a train or a terminal does wrong, by kind.", "kind")
	// A series that begins at its first count hides that count from rate().
	for _, reason := range []protocol.Reason{protocol.ReasonTrain, protocol.ReasonPoint, protocol.ReasonLevelCrossing, protocol.ReasonStop} {
		m.authorities.WithLabelValues(string(reason))
	}
	for _, code := range []protocol.Code{protocol.CodeMalformed, protocol.CodeUnauthorized, protocol.CodeOverLimit, protocol.CodeImplausible, protocol.CodeStorage} {
		m.refusals.WithLabelValues(string(code))
	}
	for _, kind := range central.MistakeKinds() {
		m.mistakes.WithLabelValues(kind)
	}
	m.orders.WithLabelValues("accepted")
	m.orders.WithLabelValues("refused")

	gauge("utcs_connections", "Open WebSockets.", nil, s.pool.size)
	for _, role := range tokens.Roles {
		gauge("utcs_clients", "Identities that are connected, by role.", prometheus.Labels{"role": string(role)}, func() int { return s.roster.connected(role) })
	}
	gauge("utcs_waiting_inputs", "Inputs that wait for the kernel.", nil, func() int { return len(s.inbox) })
	gauge("utcs_epoch", "Times that the unit has started on its data folder.", nil, func() int { return int(s.epoch) })
	gauge("utcs_storage_failed", "1 once a write has failed, and nothing more is granted.", nil, func() int {
		if s.failed() != nil {
			return 1
		}
		return 0
	})
	return m
}

func (m *metrics) handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4})
}

func (m *metrics) authority(reason protocol.Reason) {
	counter := m.byReason[reason]
	if counter == nil {
		counter = m.authorities.WithLabelValues(string(reason))
		m.byReason[reason] = counter
	}
	counter.Inc()
}

func (m *metrics) committed(records int, took time.Duration) {
	m.records.Add(float64(records))
	m.commits.Observe(took.Seconds())
}
