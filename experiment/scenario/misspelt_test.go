package scenario_test

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/experiment/scenario"
)

// Services are built on each other, so one that is refused must not trip those that it forms, joins or divides into.
func TestAnyOneMisspeltNameInADayOfWorkingsIsRefused(t *testing.T) {
	const name = "../../examples/day/branches"
	text, err := os.ReadFile(name + ".scenario.yaml")
	require.NoError(t, err)
	layout, err := blocks.Load(name + ".layout.yaml")
	require.NoError(t, err)
	names := regexp.MustCompile(`\b(stock|from|to|stop|formed_by|divides_from|joins|service): \w`).FindAllIndex(text, -1)
	require.Greater(t, len(names), 30)
	for _, at := range names {
		misspelt := string(text[:at[1]]) + "zz" + string(text[at[1]:])
		_, err := scenario.Parse("s.yaml", []byte(misspelt), func(string) (*blocks.Layout, error) { return layout, nil })
		assert.ErrorContains(t, err, "zz", "%s", text[at[0]:at[1]])
	}
}
