package server

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"

	"example.com/utcs/protocol"
)

// The kernel's refusals say what is wrong. Where they do not say what to do as well, the server adds that, since it
// knows its own flags and address. The journal keeps the kernel's words, so that no new cure alters a replay.

// release stands for the command that releases a train: the one that the refusal names first, or else the client.
const release = "RELEASE"

// cures is searched in order, for a refusal that has the code and the words.
var cures = []struct {
	code        protocol.Code
	words, cure string
}{
	{protocol.CodeOccupied, "", `wait, or say hello with "offered"; if that train is gone, free its track with: ` + release},
	{protocol.CodeImplausible, "changes ends only", `wait for an authority with the reason "reverse"`},
	{protocol.CodeImplausible, "cannot be there", "if it has been moved, or has started again, free its old track with: " + release},
	{protocol.CodeImplausible, "cannot have come", `check "front", "speed" and "time"; if it has been moved, free its old track with: ` + release},
	{protocol.CodeImplausible, "an offered train stays", "report that place until it is on the track, or say hello again"},
	{protocol.CodeImplausible, "does not fit there", "put its front farther on, or give a shorter length"},
	{protocol.CodeImplausible, "is off block", "give an offset within the block, or name the next one"},
	{protocol.CodeImplausible, "answers nothing", "give the seq of the latest command on this connection, or 0"},
	{protocol.CodeRefused, "has placed a vehicle", "use another id, or remove it with: " + release},
	{protocol.CodeRefused, "no order of trains", "ask again later, or for another call"},
	{protocol.CodeRefused, "cannot stop in time", "ask again when it is slower, or at its next call"},
	{protocol.CodeNoPath, "without a change of ends", `say "reversible" in the hello, or ask for another call`},
	{protocol.CodeNoPath, "no path leads", "ask for another call; GET /api/v1/tables/paths lists the ways between stops"},
	{protocol.CodeNoPath, "no way leads", `end the journey at a stop, with "ending"`},
	{protocol.CodeNoPath, "cannot give up a portion", "give a shorter portion"},
	{protocol.CodeStale, "", "give each message a higher seq than the last"},
	{protocol.CodeSuperseded, "speaks for", "stop this client, or give it an id of its own"},
	{protocol.CodeOverLimit, "already has its limit", "wait until one leaves, or serve with a higher --max-trains"},
	{protocol.CodeStorage, "", "make room or mend the disk first"},
}

// withCure returns a refusal to a connection, with its cure if it had none.
func withCure(refusal *protocol.Error, c *connection) *protocol.Error {
	for _, entry := range cures {
		if entry.code != refusal.Code || !strings.Contains(refusal.Message, entry.words) {
			continue
		}
		var train string
		if _, err := fmt.Sscanf(refusal.Message, "train %q", &train); err != nil && c.subject() != nil {
			train = c.subject().who.ID
		}
		cured := *refusal
		command := fmt.Sprintf("utcs command release_train --train %s --central %s", shellWord(train), shellWord(c.url))
		cured.Message += "; " + strings.Replace(entry.cure, release, command, 1)
		return &cured
	}
	return refusal
}

// centralURL is the address by which a client has reached the server.
func centralURL(r *http.Request) string {
	if r.TLS != nil {
		return "https://" + r.Host
	}
	return "http://" + r.Host
}

var plainWord = regexp.MustCompile(`^[\w.:/-]+$`)

// shellWord makes what a client chose safe to paste into a shell.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
