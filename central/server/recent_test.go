package server

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestTheLatestFramesAreKeptWhole(t *testing.T) {
	const most = 5
	random := rand.New(rand.NewPCG(1, 1))
	var r recent
	var all []messageRow
	for i := range 500 {
		text := strings.Repeat(string(rune('a'+i%26)), random.IntN(1+random.IntN(300)))
		r.add(time.Duration(i)*time.Second, i%2 == 1, []byte(text), most)
		all = append(all, messageRow{float64(i), [...]string{"in", "out"}[i%2], text})
		require.Equal(t, all[max(len(all)-most, 0):], r.rows())
	}
	require.Less(t, cap(r.text), 2*most*300)
}
