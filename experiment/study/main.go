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
	Radio       radioCost
	Changes     []platformChange

	examples string
	figures  *folder.Folder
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
	f := &findings{Tiers: tiers, examples: examples, figures: figures}
	for _, part := range []func(context.Context) error{f.checkClosedForms, f.changePlatforms, f.comparePlaces, f.priceRadio} {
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
	log.Print(name)
	return scenario.Load(filepath.Join(f.examples, name+".scenario.yaml"))
}

func seconds(value float64) string { return fmt.Sprintf("%.1f", value) }

func list(values []float64) string { return strings.Join(axis("", values...).Values, ", ") }
