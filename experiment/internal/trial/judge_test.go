package trial

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAnEdgeIsFoundFromAnyGuess(t *testing.T) {
	const low, high = -9, 20
	for truth := low - 1; truth <= high+2; truth++ {
		for guess := low; guess <= high; guess++ {
			trials := 0
			edge, err := FindEdge(low, guess, high, func(n int) (*Sighting, error) {
				require.True(t, low <= n && n <= high)
				if trials++; n < truth {
					return &Sighting{Offset: float64(n)}, nil
				}
				return nil, nil
			})
			require.NoError(t, err)
			assert.Equal(t, min(max(truth, low), high+1), edge.Clear)
			if truth <= low {
				assert.Nil(t, edge.By)
			} else {
				assert.InDelta(t, edge.Clear-1, edge.By.Offset, 0)
			}
			if guess == truth && truth > low {
				assert.Equal(t, 2, trials)
			}
		}
	}
}
