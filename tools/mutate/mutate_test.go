package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const sample = "./testdata/sample"

func mutate(t *testing.T, args ...string) (status int, stdout, stderr string) {
	var out, log strings.Builder
	status = execute(t.Context(), args, &out, &log)
	return status, out.String(), log.String()
}

func TestEveryConditionComparisonAndStatementIsMutated(t *testing.T) {
	_, out, log := mutate(t, "-list", sample)
	assert.Equal(t, `sample.go:9:2:drop  Cap: drop calls++
sample.go:10:11:negate  Cap: negate speed > most
sample.go:10:11:shift  Cap: >= for > in speed > most
sample.go:11:3:drop  Cap: drop return most
sample.go:17:13:negate  Clear: negate gap >= 50
sample.go:17:13:shift  Clear: > for >= in gap >= 50
sample.go:17:24:negate  Clear: negate locked
sample.go:21:8:negate  Halvings: negate n != 0
sample.go:22:3:drop  Halvings: drop n /= 2
sample.go:23:3:drop  Halvings: drop count++
sample.go:30:9:negate  Untested: negate n < 0
sample.go:30:9:shift  Untested: <= for < in n < 0
`, out, log)
}

func TestSurvivorsAreListedAndCanBeTriedAgain(t *testing.T) {
	const weak = "test " + sample + " -run Weak"
	status, out, log := mutate(t, "-grace", "3s", sample, weak)
	assert.Equal(t, 1, status, log)
	require.Equal(t, `sample.go:9:2:drop  Cap: drop calls++  (survived)
sample.go:10:11:shift  Cap: >= for > in speed > most  (survived)
sample.go:17:13:shift  Clear: > for >= in gap >= 50  (not reached)
sample.go:30:9:negate  Untested: negate n < 0  (not reached)
sample.go:30:9:shift  Untested: <= for < in n < 0  (not reached)
caught 7 of 12 mutants (58.3%), 1 by a timeout; 2 survived; 3 not reached
`, out)

	earlier := filepath.Join(t.TempDir(), "survivors.txt")
	require.NoError(t, os.WriteFile(earlier, []byte(out), 0o600))
	status, out, log = mutate(t, "-again", earlier, "-threshold", "20", sample, weak, "test "+sample+" -run=Boundary")
	assert.Equal(t, 0, status, log)
	assert.NotContains(t, out, "Clear")
	assert.Contains(t, out, "caught 1 of 5 mutants")
}

func TestASeedRepeatsItsShare(t *testing.T) {
	list := func(args ...string) string {
		_, out, _ := mutate(t, append(args, "-list", sample)...)
		return out
	}
	assert.Equal(t, 6, strings.Count(list("-share=50"), "\n"))
	assert.Equal(t, list("-share=50", "-seed=2"), list("-share=50", "-seed=2"))
	assert.NotEqual(t, list("-share=50", "-seed=2"), list("-share=50", "-seed=3"))
	assert.Equal(t, 5, strings.Count(list("-only=Clear,sample.go:10"), "\n"))
}

func TestBadInputGivesNoScore(t *testing.T) {
	for want, args := range map[string][]string{
		"must pass with no mutant": {sample, "test " + sample + " -no-such-flag"},
		"is not a check":           {sample, "./terminals"},
		"no mutant matches":        {"-only", "sample.go:1", sample},
		"lists no mutant":          {"-again", "main.go", sample},
		"exactly one package":      {"../..."},
		"-share must be":           {"-share", "0", sample},
	} {
		status, out, log := mutate(t, args...)
		assert.Equal(t, 2, status, want)
		assert.Empty(t, out)
		assert.Contains(t, log, want)
	}
}
