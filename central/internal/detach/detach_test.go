package detach

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

type part struct{ Numbers []int }

type whole struct {
	part
	Parts   []part
	Pointer *part
	None    *part
	Skipped *whole `json:"-"`
}

func TestACopySharesNothingThatJSONWouldRead(t *testing.T) {
	build := func() whole { return whole{part: part{[]int{1}}, Parts: []part{{[]int{2}}}, Pointer: &part{[]int{3}}} }
	original := build()
	original.Skipped = &original
	one, many := original, []whole{original}
	Value(&one)
	Items(many)
	original.Numbers[0], original.Parts[0].Numbers[0], original.Pointer.Numbers[0] = 0, 0, 0
	for _, copied := range append(many, one) {
		assert.Same(t, &original, copied.Skipped)
		copied.Skipped = nil
		assert.Equal(t, build(), copied)
	}
}
