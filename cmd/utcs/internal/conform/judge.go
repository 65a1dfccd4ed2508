package conform

import (
	"fmt"
	"math"
	"regexp"
	"slices"
)

// judge keeps the verdict on each rule, and the messages that show it.
type judge struct {
	rules   []*Rule
	current *Rule // the one that is being tried
	// ended is why nothing more is tried. From then on no wait lasts, and no verdict changes.
	ended string

	recent    []Message
	lastHeard Message
	recorded  int
}

const (
	// lookBack is how many of the latest messages go with a failure.
	lookBack = 6
	// mostShown bounds the messages that go with a pass.
	mostShown = 10
)

var token = regexp.MustCompile(`(?i)("token"\s*:\s*)"(?:[^"\\]|\\.)*"?`)

func (j *judge) record(at float64, direction Direction, text string) {
	j.recorded++
	// A result goes into the logs of a CI, where a secret must not.
	m := Message{At: math.Round(at*100) / 100, Direction: direction, Text: token.ReplaceAllString(text, `$1"..."`), number: j.recorded}
	j.recent = append(j.recent[max(len(j.recent)+1-lookBack, 0):], m)
	if direction == fromClient {
		j.lastHeard = m
	}
}

// showLast and showHeard keep the latest message, or the client's latest, as evidence for the rule that is being tried.
func (j *judge) showLast()  { j.show(j.recent[len(j.recent)-1]) }
func (j *judge) showHeard() { j.show(j.lastHeard) }

func (j *judge) show(m Message) {
	if r := j.current; j.ended == "" && r.Outcome != Failed && len(r.Messages) < mostShown {
		r.keep(m)
	}
}

func (r *Rule) keep(m Message) {
	at, kept := slices.BinarySearchFunc(r.Messages, m, func(a, b Message) int { return a.number - b.number })
	if !kept && m.number != 0 {
		r.Messages = slices.Insert(r.Messages, at, m)
	}
}

func (j *judge) rule(id string) *Rule {
	return j.rules[slices.IndexFunc(j.rules, func(r *Rule) bool { return r.ID == id })]
}

func (j *judge) broken(id string) bool { return j.rule(id).Outcome == Failed }

// uphold passes a rule that holds throughout, on the evidence of the client's latest message, until something fails it.
func (j *judge) uphold(id string) {
	if r := j.rule(id); r.Outcome == Untried && j.ended == "" {
		r.Outcome = Passed
		r.keep(j.lastHeard)
	}
}

// fail records the first breach of a rule.
func (j *judge) fail(id, format string, args ...any) {
	r := j.rule(id)
	if j.ended != "" || r.Outcome == Failed {
		return
	}
	r.Outcome, r.Detail = Failed, fmt.Sprintf(format, args...)
	for _, m := range j.recent {
		r.keep(m)
	}
}

// breach fails the rule that is being tried.
func (j *judge) breach(format string, args ...any) { j.fail(j.current.ID, format, args...) }

// abort is a breach after which no other rule can be tried.
func (j *judge) abort(format string, args ...any) {
	j.breach(format, args...)
	j.giveUp(fmt.Sprintf("the client could not go on after %q", j.current.ID))
}

func (j *judge) giveUp(why string) {
	if j.ended == "" {
		j.ended = why
	}
}

// skip says that the rule that is being tried does not apply to this client.
func (j *judge) skip(why string) {
	if j.ended == "" && j.current.Outcome != Failed {
		j.current.Outcome, j.current.Detail = Skipped, why
	}
}
