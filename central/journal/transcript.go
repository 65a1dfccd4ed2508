package journal

import (
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"

	"example.com/utcs/central"
	"example.com/utcs/protocol"
)

func (r *reader) transcribe(at time.Duration, lines []string) error {
	if r.viewer.Transcript == nil {
		return nil
	}
	for _, line := range lines {
		if _, err := fmt.Fprintf(r.viewer.Transcript, "%d %10.3f  %s\n", r.header.Epoch, at.Seconds(), line); err != nil {
			return err
		}
	}
	return nil
}

// lines is the transcript of an input and its effects.
func (e *entry) lines(kind central.InputKind) (lines []string) {
	message := printable(string(e.Message))
	switch kind {
	case central.Received:
		lines = append(lines, fmt.Sprintf("from %d  %s", e.Link, message))
	case central.Ordered:
		lines = append(lines, fmt.Sprintf("order  %s: %s", message, printable(e.Verdict.Message)))
	case central.Disconnected:
		lines = append(lines, fmt.Sprintf("gone %d", e.Link))
	case central.StoreFailed:
		lines = append(lines, "note   a write failed, so the grants and orders that waited for it were refused after all")
	}
	lines = append(lines, e.sentLines()...)
	for _, event := range e.Events {
		line := fmt.Sprintf("event  %q", event.Text)
		if event.Count > 0 {
			line += fmt.Sprintf(" (count %d)", event.Count)
		}
		lines = append(lines, line)
	}
	return lines
}

func (d decision) sentLines() (lines []string) {
	for _, s := range d.Sent {
		lines = append(lines, fmt.Sprintf("to %d    %s", s.Link, printable(string(s.Message))))
	}
	return lines
}

// answerLines is all that a digest covers, in words. It is never empty.
func (d decision) answerLines() []string {
	lines := d.sentLines()
	switch words := printable(d.Verdict.Message); {
	case d.Verdict.Pending:
		return append(lines, "pending: "+words)
	case d.Verdict.Accepted:
		return append(lines, "accepted: "+words)
	case words != "":
		return append(lines, "refused: "+words)
	case len(lines) == 0:
		return []string{"no answer"}
	}
	return lines
}

func (d decision) effects() (*central.Effects, error) {
	effects := &central.Effects{Verdict: d.Verdict, Events: d.Events}
	for _, s := range d.Sent {
		m, err := protocol.Decode(s.Message)
		if err != nil {
			return nil, err
		}
		effects.Send = append(effects.Send, central.Envelope{Link: s.Link, Message: m})
	}
	return effects, nil
}

// printable keeps a client's text from breaking the line, or from driving the terminal.
func printable(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}
