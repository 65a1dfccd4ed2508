package conform

import (
	"encoding/xml"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/protocol"
	"example.com/utcs/terminals"
)

func TestJUnitHasEveryOutcomeAndTheEvidence(t *testing.T) {
	bench := newBench(t, protocol.RolePoint, "")
	p := terminalPlayer(bench, protocol.RolePoint, terminalQuirks(pointMachine)["ack"])
	p.machine.(terminals.Terminal).SetFault(terminals.Jammed, true)
	text, err := try(t, bench, p).JUnit()
	require.NoError(t, err)

	var suites struct {
		Suite junitSuite `xml:"testsuite"`
	}
	require.NoError(t, xml.Unmarshal(text, &suites))
	suite := suites.Suite
	assert.Equal(t, []int{17, 17, 2, 1, 9}, []int{len(suite.Cases), suite.Tests, suite.Failures, suite.Skipped, suite.Errors})
	ack := suite.Cases[5]
	assert.Equal(t, "ack", ack.Name)
	assert.Equal(t, &junitRemark{"no status acknowledged command 2 within 3 s"}, ack.Failure)
	assert.Contains(t, ack.Output, `← {"type":"throw","seq":2,"position":"normal"}`)
	assert.NotNil(t, suite.Cases[6].Skipped)
	assert.NotNil(t, suite.Cases[16].Error)
}

func TestAClientsTextStaysTextAndItsTokenSecret(t *testing.T) {
	bench := newBench(t, protocol.RolePoint, "")
	result := try(t, bench, terminalPlayer(bench, protocol.RolePoint, quirk{out: func(p *player, m protocol.Message) bool {
		if hello, ok := m.(*protocol.Hello); ok {
			hello.Token = `se"cret`
		} else if m.Head().Seq == 3 {
			p.write("\x1b[2J\xff</testcase>")
		}
		return true
	}}))
	assert.Equal(t, []string{"frames"}, result.With(Failed))
	junit, err := result.JUnit()
	require.NoError(t, err)
	require.NoError(t, xml.Unmarshal(junit, new(struct{})))
	for _, text := range []string{result.Text(), string(junit)} {
		assert.Contains(t, text, "[2J")
		assert.NotContains(t, text, "\x1b")
		assert.NotContains(t, text, "cret")
	}
}

func TestWithNoClientNothingPasses(t *testing.T) {
	result := try(t, newBench(t, protocol.RoleTrain, "A"))
	assert.Equal(t, []string{"hello"}, result.With(Failed))
	assert.Len(t, result.With(Untried), len(result.Rules)-1)
	assert.Contains(t, result.Text(), `no train said hello as "A" within 300 s`)
}
