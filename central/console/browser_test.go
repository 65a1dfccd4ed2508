package console_test

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"example.com/utcs/blocks"
	"example.com/utcs/central"
	"example.com/utcs/central/console"
	"example.com/utcs/central/recording"
	"example.com/utcs/internal/testbed"
)

// patience ends a wait that will never succeed. It is far above any real one.
const patience = 25 * time.Second

// One browser and one binary serve every test, and are made only if one needs them.
var (
	browser context.Context
	binary  string
	atExit  []func()
)

func TestMain(m *testing.M) {
	m.Run()
	for _, f := range atExit {
		f()
	}
}

func needBrowser(t testing.TB) {
	t.Helper()
	path := testbed.Tool(t, "chromium", "chromium-browser", "google-chrome")
	if browser != nil {
		return
	}
	// chromedp adds --no-sandbox for root alone.
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.WSURLReadTimeout(patience))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	first, closeFirst := chromedp.NewContext(allocator)
	atExit = append(atExit, closeFirst, stop)
	require.NoError(t, chromedp.Do(first))
	browser = first
}

func command(t testing.TB, args ...string) *exec.Cmd {
	t.Helper()
	needBrowser(t)
	if binary == "" {
		dir, err := os.MkdirTemp("", "console-test-")
		require.NoError(t, err)
		atExit = append(atExit, func() { os.RemoveAll(dir) })
		out, err := exec.Command("go", "build", "-o", dir, "example.com/utcs/cmd/utcs").CombinedOutput()
		require.NoError(t, err, "%s", out)
		binary = filepath.Join(dir, "utcs")
	}
	return exec.Command(binary, args...)
}

// start runs a command that serves the console, until the test ends or stop is called.
func start(t testing.TB, args ...string) (url string, stop func()) {
	t.Helper()
	cmd := command(t, append([]string{args[0], "--listen", "127.0.0.1:0"}, args[1:]...)...)
	cmd.Env = append(os.Environ(), "TMPDIR="+t.TempDir())
	stderr, err := cmd.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	stop = sync.OnceFunc(func() {
		assert.NoError(t, cmd.Process.Kill())
		_ = cmd.Wait() // it was killed
	})
	t.Cleanup(stop)
	var said bytes.Buffer
	for lines := bufio.NewScanner(io.TeeReader(stderr, &said)); lines.Scan(); {
		if url = regexp.MustCompile(`http://[\d.:]+`).FindString(lines.Text()); url != "" {
			go func() { _, _ = io.Copy(io.Discard, stderr) }()
			return url, stop
		}
	}
	require.FailNow(t, "no address", "%s", &said)
	return "", nil
}

// playFrames serves a recording of some tables.
func playFrames(t testing.TB, layout *blocks.Layout, frames ...central.Tables) string {
	t.Helper()
	var file bytes.Buffer
	writer, err := recording.NewWriter(&file, layout)
	require.NoError(t, err)
	for _, tables := range frames {
		require.NoError(t, writer.Add(tables, nil))
	}
	require.NoError(t, writer.Close())
	r, err := recording.Read(t.Name(), &file)
	require.NoError(t, err)
	server := httptest.NewServer(console.Playback(r))
	t.Cleanup(func() {
		server.Close()
		assert.NoError(t, r.Close())
	})
	return server.URL
}

// page is a tab, driven by real clicks and keys.
type page struct {
	t   testing.TB
	ctx context.Context
}

// open fails the test at its end if the browser logged an error, other than those that name an excuse.
func open(t testing.TB, url string, excuses ...string) *page {
	t.Helper()
	needBrowser(t)
	ctx, closeTab := chromedp.NewContext(browser)
	p := &page{t, ctx}
	require.NoError(t, chromedp.Do(ctx, chromedp.EmulateViewport(1440, 900))) // the tab lives as long as this context
	log, done := chromedp.Console(ctx), make(chan []string)
	go func() {
		var logged []string
		for message, err := range log {
			excused := err != nil
			for _, excuse := range excuses {
				excused = excused || strings.Contains(message.Text, excuse)
			}
			if !excused && (message.Type == chromedp.ConsoleError || message.IsException()) {
				logged = append(logged, message.Text+" "+message.URL)
			}
		}
		done <- logged
	}()
	t.Cleanup(func() {
		closeTab()
		assert.Empty(t, <-done, "errors in the browser's log")
	})
	p.do(chromedp.Navigate(url))
	return p
}

func (p *page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	require.NoError(p.t, chromedp.Do(ctx, steps...))
}

// ask evaluates an expression, which may use await and the console's own `scene` and `diagram`.
func ask[T any](p *page, expression string) T {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](
		"import('./main.js').then(async ({scene, diagram}) => ("+expression+"))", chromedp.EvalAwaitPromise))
	require.NoError(p.t, err, expression)
	return value
}

func (p *page) until(condition string) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); !ask[bool](p, "!!("+condition+")"); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			require.FailNow(p.t, "never true: "+condition, "the page says:\n%s", ask[string](p, "document.body.innerText"))
		}
	}
}

// sees waits for a user to be able to read some text in an element.
func (p *page) sees(selector, text string) {
	p.t.Helper()
	p.until(fmt.Sprintf("document.querySelector(%q)?.innerText.includes(%q)", selector, text))
}

type pixel struct{ X, Y float64 }

// press clicks the button with a label inside an element.
func (p *page) press(selector, label string) {
	p.t.Helper()
	button := fmt.Sprintf("[...document.querySelectorAll(%q)].find((b) => b.innerText === %q && b.checkVisibility())", selector+" button", label)
	p.until(button)
	at := ask[pixel](p, "((b) => { b.scrollIntoView({block: 'nearest'}); const r = b.getBoundingClientRect(); return {X: r.x + r.width / 2, Y: r.y + r.height / 2} })("+button+")")
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

// pixelOf returns where in the window the diagram draws a thing.
func (p *page) pixelOf(kind, id string) pixel {
	p.t.Helper()
	// The first paint after a change of size fits the diagram anew.
	return ask[pixel](p, fmt.Sprintf(`await new Promise((r) => requestAnimationFrame(() => requestAnimationFrame(r))),
		((at, box) => ({X: box.x + at.x, Y: box.y + at.y}))(diagram.pixelOf({kind: %q, id: %q}), document.getElementById('diagram').getBoundingClientRect())`, kind, id))
}

// touch clicks a thing on the diagram.
func (p *page) touch(kind, id string) {
	p.t.Helper()
	at := p.pixelOf(kind, id)
	p.do(chromedp.MouseClickXY(at.X, at.Y))
}

// find selects a thing by the keyboard alone.
func (p *page) find(name string) {
	p.t.Helper()
	// Unlike a keyboard, chromedp types the slash although the page has used it.
	p.do(chromedp.KeyEvent("/\b" + name + "\r"))
	p.sees("#inspector h2", name)
}

// choose sets the select or slider with a label.
func (p *page) choose(label, value string) {
	p.t.Helper()
	p.do(chromedp.SetValue(chromedp.CSS(fmt.Sprintf("[aria-label=%q]", label)), value))
}
