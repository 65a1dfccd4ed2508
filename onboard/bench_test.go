package onboard_test

import (
	"testing"
	"time"

	"example.com/utcs/onboard"
	"example.com/utcs/protocol"
)

// BenchmarkStep times Send, Receive and Advance over whole journeys. The
// authorities are played from a record.
func BenchmarkStep(b *testing.B) {
	plan := through(onboard.Call{To: "S", Dwell: 30 * time.Second})
	for _, c := range []struct {
		name, track string
		stock       onboard.Stock
	}{
		{"ideal", "", ideal},
		{"realistic on gradients", ", gradients: [[0, 5], [400, -12], [1100, 8], [1800, 0]]", realistic},
	} {
		b.Run(c.name, func(b *testing.B) {
			r := newRig(b, straight(b, c.track), c.stock, plan)
			var record [][]protocol.Message
			r.drop = func(m protocol.Message) bool {
				if a, ok := m.(*protocol.Authority); ok {
					m = new(*a)
				}
				switch m.(type) {
				case *protocol.Welcome, *protocol.Authority:
					record[len(record)-1] = append(record[len(record)-1], m)
				}
				return false
			}
			r.until(func() bool { record = append(record, nil); return r.train.Done() })

			var train *onboard.Train
			b.ReportAllocs()
			b.ResetTimer()
			for n, step := 0, 0; n < b.N; n, step = n+1, step+1 {
				if step == len(record) || n == 0 {
					train, _ = onboard.NewTrain(r.class, plan)
					train.Connect()
					step = 0
				}
				for _, m := range record[step] {
					train.Send()
					train.Receive(m)
				}
				train.Advance(time.Duration(step+1) * r.step)
			}
		})
	}
}
