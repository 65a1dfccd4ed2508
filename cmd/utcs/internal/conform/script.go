package conform

import (
	"cmp"
	"fmt"
)

// The rules that are judged outside their own steps.
const (
	ruleHello  = "hello"
	ruleFrames = "frames"
	ruleSeq    = "seq"
)

// step is a rule, and the way to try it. A rule with no way is judged on every message.
type step struct {
	id, text string
	try      func()
}

// opening is the rules with which every script begins.
func (s *session) opening() []step {
	return []step{
		{ruleHello, "Each connection begins with a sound hello.", s.tryHello},
		{ruleFrames, "Each frame is text, and a sound message of its role.", nil},
		{ruleSeq, "seq rises on each connection.", nil},
	}
}

func (s *session) play(script []step) *Result {
	for _, step := range script {
		s.rules = append(s.rules, &Rule{ID: step.id, Text: step.text, Outcome: Untried, Messages: []Message{}})
	}
	for i, step := range script {
		if step.try == nil || s.ended != "" {
			continue
		}
		s.current = s.rules[i]
		if s.hello != nil {
			s.Progress(i, len(script))
		}
		began := s.now()
		step.try()
		s.current.Seconds = float64(int((s.now()-began)*100)) / 100
		if s.ended == "" && s.current.Outcome == Untried {
			s.current.Outcome = Passed
		}
	}
	result := &Result{Role: s.role, ID: s.wanted(), Passed: true, Rules: s.rules}
	for _, r := range s.rules {
		r.Passed = r.Outcome == Passed || r.Outcome == Skipped
		result.Passed = result.Passed && r.Passed
		if r.Outcome == Untried {
			r.Detail = cmp.Or(s.ended, "the client sent nothing by which to judge it")
		}
	}
	return result
}

func (s *session) tryHello() {
	// Until a client comes, the waiting clock keeps to the wall's, unless the railway's is slower.
	s.wait(s.Patience*min(s.Speed, 1), func() bool { return s.recorded > 0 })
	switch {
	case s.recorded == 0 && s.id != "":
		s.abort("no %s said hello as %q within %v s", s.role, s.id, s.Patience)
	case s.recorded == 0:
		s.abort("no %s said hello within %v s", s.role, s.Patience)
	case !s.wait(returnWithin, func() bool { return s.hello != nil }):
		s.abort("it sent no sound hello")
	default:
		s.showLast()
	}
}

// tryPace looks for three short gaps in a row, between the messages that a counter counts.
func (s *session) tryPace(what string, count *int) {
	const longestGap = 1.2 // a second, and some slack
	seen, seenAt, short := *count, s.now(), 0
	regular := s.wait(10, func() bool {
		if *count != seen {
			short++
			if s.now()-seenAt > longestGap {
				short = 0
			}
			seen, seenAt = *count, s.now()
			s.showHeard()
		}
		return short > 3 // the first gap began before the watch
	})
	if !regular {
		s.breach("its %s are more than a second apart", what)
	}
}

// withNovelties sends a type and a key that no client knows, while it tries whether the client still obeys.
func (s *session) withNovelties(try func()) {
	hellos := s.hellos
	s.sendFrame(fmt.Appendf(nil, `{"type":"added_later","seq":%d}`, s.nextSeq()))
	s.showLast()
	s.novel = true
	try()
	s.novel = false
	if s.hellos != hellos {
		s.breach("it began again with a hello")
	}
}
