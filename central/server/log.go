package server

import (
	"time"

	"github.com/rs/zerolog"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

// sampled bounds the lines that clients can cause. The metrics count them all.
func sampled(log zerolog.Logger) zerolog.Logger {
	return log.Sample(&zerolog.BurstSampler{Burst: 20, Period: time.Second})
}

func (s *Server) noteRefusal(c *connection, refusal *protocol.Error, frame []byte) {
	s.metrics.refusals.WithLabelValues(string(refusal.Code)).Inc()
	who := s.roster.refused(c, s.now(), frame)
	s.clientLog.Warn().Str("client", who).Str("code", string(refusal.Code)).Str("why", refusal.Message).Msg("refused")
}

func (s *Server) noteOrder(order protocol.Order, verdict protocol.Verdict) {
	outcome := "refused"
	if verdict.Accepted {
		outcome = "accepted"
	}
	s.metrics.orders.WithLabelValues(outcome).Inc()
	if s.config.OnOrder != nil {
		s.config.OnOrder(order, verdict)
	}
	s.log.Info().Interface("order", order).Str("verdict", verdict.Message).Msg("order " + outcome)
}

func (s *Server) noteEvent(e central.Event) {
	line := s.log.Debug
	if e.Alarm {
		s.metrics.alarms.Inc()
	}
	if e.Mistake {
		s.metrics.mistakes.WithLabelValues(e.Kind).Inc()
	}
	if e.Alarm || e.Count > 0 {
		line = s.alarmLog.Warn
	}
	entry := line().Str("subject", e.Subject).Str("text", e.Text)
	if e.Count > 0 {
		entry = entry.Int("count", e.Count)
	}
	entry.Msg(e.Kind)
}
