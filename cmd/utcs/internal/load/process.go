package load

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Process is a running "utcs serve".
type Process struct {
	// URL is where it listens.
	URL string

	cmd   *exec.Cmd
	stdin io.Closer
	read  chan struct{} // its log has ended
}

// Serve starts a program's "serve" with some arguments, and returns once it
// listens. Only its errors go to the log. It ends when this process does, however that happens.
func Serve(program string, log io.Writer, args ...string) (*Process, error) {
	cmd := exec.Command(program, append([]string{"serve", "--supervised", "--log-format", "json"}, args...)...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "UTCS_") })
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	stderr, err := cmd.StderrPipe()
	if err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	p := &Process{cmd: cmd, stdin: stdin, read: make(chan struct{})}
	lines := bufio.NewReader(stderr)
	var said string
	for p.URL == "" {
		text, err := lines.ReadString('\n')
		if said += text; err != nil {
			return nil, errors.Join(fmt.Errorf("the central unit did not start: %s", strings.TrimSpace(said)), cmd.Wait())
		}
		var line struct{ URL string }
		_ = json.Unmarshal([]byte(text), &line) // an error is plain text
		p.URL = line.URL
	}
	go func() {
		defer close(p.read)
		for {
			line, err := lines.ReadString('\n')
			if !strings.HasPrefix(line, `{"level":"info"`) && !strings.HasPrefix(line, `{"level":"warn"`) {
				fmt.Fprint(log, line)
			}
			if err != nil {
				return
			}
		}
	}()
	return p, nil
}

// Kill ends the process with no warning, and waits until it has gone.
func (p *Process) Kill() {
	_ = p.cmd.Process.Kill() // it may have gone already
	<-p.read
	_ = p.cmd.Wait()
}

// Stop asks the process to end, and returns how it did.
func (p *Process) Stop() error {
	p.stdin.Close()
	<-p.read
	return p.cmd.Wait()
}

// Socket is the address of its WebSocket.
func (p *Process) Socket() string { return "ws" + strings.TrimPrefix(p.URL, "http") + "/ws" }

// metrics returns the metrics that it shows, or none if it does not answer.
func (p *Process) metrics() map[string]float64 {
	values := map[string]float64{}
	client := http.Client{Transport: &http.Transport{DisableKeepAlives: true, DisableCompression: true}, Timeout: 5 * time.Second}
	response, err := client.Get(p.URL + "/metrics")
	if err != nil {
		return values
	}
	defer response.Body.Close()
	for lines := bufio.NewScanner(response.Body); lines.Scan(); {
		name, value, _ := strings.Cut(lines.Text(), " ")
		values[name], _ = strconv.ParseFloat(value, 64) // a comment counts as 0
	}
	return values
}
