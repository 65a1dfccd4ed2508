// Command study makes docs/headway.md, with its figures and tables, from the files
// in examples/study. Run it at the top of the repository:
//
//	go run ./experiment/study
package main

import (
	"bytes"
	"context"
	_ "embed"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"text/template"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"example.com/utcs/experiment/internal/folder"
	"example.com/utcs/experiment/scenario"
	"example.com/utcs/internal/outfile"
)

//go:embed headway.md.tmpl
var pageTemplate string

// findings is all that the page says. The figures go straight into the folder.
type findings struct {
	ClosedForms []closedForm
	Tiers       []tier
	Places      []*place
	MainLine    mainLine
	Radio       radioCost
	Changes     []platformChange

	examples string
	figures  *folder.Folder
	// advance notes that one more part of the work is done.
	advance func()
}

func main() {
	log.SetFlags(0)
	examples, docs := flag.String("examples", "examples", "the folder to read"), flag.String("docs", "docs", "the folder to write")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := write(ctx, *examples, *docs)
	if stop(); err != nil {
		log.Fatal(err)
	}
}

func write(ctx context.Context, examples, docs string) error {
	page, err := template.New("").Funcs(template.FuncMap{"s": seconds, "list": list}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	figures, err := folder.Create(filepath.Join(docs, "headway"), true)
	if err != nil {
		return err
	}
	defer figures.Discard()
	f := &findings{Tiers: tiers, examples: examples, figures: figures, advance: func() {}}
	if term.IsTerminal(int(os.Stderr.Fd())) {
		bar := progressbar.NewOptions(-1, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription("measured"), progressbar.OptionShowCount())
		defer func() { _ = bar.Exit() }()
		f.advance = func() { _ = bar.Add(1) }
	}
	for _, part := range []func(context.Context) error{f.checkClosedForms, f.changePlatforms, f.compareMainLine, f.comparePlaces, f.priceRadio} {
		if err := part(ctx); err != nil {
			return err
		}
	}
	var text bytes.Buffer
	if err := page.Execute(&text, f); err != nil {
		return err
	}
	if err := figures.Commit(); err != nil {
		return err
	}
	return outfile.Write(filepath.Join(docs, "headway.md"), text.Bytes(), true)
}

func (f *findings) load(name string) (*scenario.Scenario, error) {
	return scenario.Load(filepath.Join(f.examples, name+".scenario.yaml"))
}

// keep copies some figures of a result, with a prefix to their names.
func (f *findings) keep(result interface{ Write(string, bool) error }, prefix string, files ...string) error {
	dir, err := os.MkdirTemp("", "study")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := result.Write(dir, false); err != nil {
		return err
	}
	for _, file := range files {
		svg, err := os.ReadFile(filepath.Join(dir, file))
		if err != nil {
			return err
		}
		f.figures.File(prefix+file, svg)
	}
	return nil
}

func seconds(value float64) string { return fmt.Sprintf("%.1f", value) }

func list(values []float64) string { return strings.Join(axis("", values...).Values, ", ") }
