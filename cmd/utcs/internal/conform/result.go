package conform

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"example.com/utcs/protocol"
)

// Result is the verdict on a client.
type Result struct {
	Role   protocol.Role `json:"role"`
	ID     string        `json:"id"`
	Passed bool          `json:"passed"`
	Rules  []*Rule       `json:"rules"`
}

// Rule is the verdict on one rule.
type Rule struct {
	ID string `json:"id"`
	// Passed is also true of a rule that is skipped.
	Passed  bool    `json:"passed"`
	Text    string  `json:"text"`
	Outcome Outcome `json:"outcome"`
	// Detail is why it did not simply pass.
	Detail   string    `json:"detail,omitempty"`
	Seconds  float64   `json:"duration_s"`
	Messages []Message `json:"messages"`
}

// Outcome is what came of a rule.
type Outcome string

// The outcomes.
const (
	Passed  Outcome = "passed"
	Failed  Outcome = "failed"
	Skipped Outcome = "skipped" // it is about a feature that the client need not have
	Untried Outcome = "untried" // the test ended before it
)

// Message is a frame, or a remark on the connection.
type Message struct {
	At        float64   `json:"at_s"`
	Direction Direction `json:"direction"`
	Text      string    `json:"text"`

	number int
}

// Direction is the way that a message went.
type Direction string

const (
	fromClient Direction = "in"
	toClient   Direction = "out"
	aside      Direction = "note"
)

var (
	arrows = map[Direction]string{fromClient: "→", toClient: "←", aside: "·"}
	labels = map[Outcome]string{Passed: "pass", Failed: "FAIL", Skipped: "skip", Untried: "----"}
)

// The most characters of a message that are printed, under a pass and elsewhere.
const (
	briefly = 150
	inFull  = 2000
)

// Text is the result for a terminal.
func (r *Result) Text() string {
	var text strings.Builder
	var said string
	for _, rule := range r.Rules {
		fmt.Fprintf(&text, "%s  %-15s %s\n", labels[rule.Outcome], rule.ID, rule.Text)
		if rule.Detail != "" && rule.Detail != said {
			said = rule.Detail
			fmt.Fprintf(&text, "      %s: %s\n", rule.Outcome, printable(rule.Detail))
		}
		if rule.Passed {
			text.WriteString(rule.transcript(briefly))
		} else {
			text.WriteString(rule.transcript(inFull))
		}
	}
	fmt.Fprintf(&text, "\n%s %q: %d passed, %d failed, %d skipped, %d untried\n",
		r.Role, r.ID, len(r.With(Passed)), len(r.With(Failed)), len(r.With(Skipped)), len(r.With(Untried)))
	return text.String()
}

// With lists the ids of the rules that have an outcome.
func (r *Result) With(outcome Outcome) (ids []string) {
	for _, rule := range r.Rules {
		if rule.Outcome == outcome {
			ids = append(ids, rule.ID)
		}
	}
	return ids
}

func (r *Rule) transcript(width int) string {
	var text strings.Builder
	for _, m := range r.Messages {
		line := []rune(printable(m.Text))
		if len(line) > width {
			line = append(line[:width], '…')
		}
		fmt.Fprintf(&text, "    %7.2f %s %s\n", m.At, arrows[m.Direction], string(line))
	}
	return text.String()
}

// printable keeps a client's text from working a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if strconv.IsPrint(r) {
			return r
		}
		return ' '
	}, text)
}

type (
	junitSuite struct {
		XMLName  xml.Name    `xml:"testsuite"`
		Name     string      `xml:"name,attr"`
		Tests    int         `xml:"tests,attr"`
		Failures int         `xml:"failures,attr"`
		Errors   int         `xml:"errors,attr"`
		Skipped  int         `xml:"skipped,attr"`
		Cases    []junitCase `xml:"testcase"`
	}
	junitCase struct {
		Name    string       `xml:"name,attr"`
		Class   string       `xml:"classname,attr"`
		Seconds float64      `xml:"time,attr"`
		Failure *junitRemark `xml:"failure"`
		Error   *junitRemark `xml:"error"`
		Skipped *junitRemark `xml:"skipped"`
		Output  string       `xml:"system-out"`
	}
	junitRemark struct {
		Message string `xml:"message,attr"`
	}
)

// JUnit is the result as JUnit XML, in which a rule that was not tried is an error.
func (r *Result) JUnit() ([]byte, error) {
	suite := junitSuite{
		Name: "utcs.conform." + string(r.Role), Tests: len(r.Rules),
		Failures: len(r.With(Failed)), Errors: len(r.With(Untried)), Skipped: len(r.With(Skipped)),
	}
	for _, rule := range r.Rules {
		c := junitCase{Name: rule.ID, Class: suite.Name, Seconds: rule.Seconds, Output: rule.Text + "\n" + rule.transcript(inFull)}
		switch remark := (&junitRemark{printable(rule.Detail)}); rule.Outcome {
		case Failed:
			c.Failure = remark
		case Untried:
			c.Error = remark
		case Skipped:
			c.Skipped = remark
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(suite, "  ", "  ")
	return fmt.Appendf(nil, "%s<testsuites>\n%s\n</testsuites>\n", xml.Header, text), err
}
