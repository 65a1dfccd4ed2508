// Package page makes the HTML report: one file that loads nothing else.
package page

import (
	"bytes"
	_ "embed"
	"fmt"
	"html"
)

//go:embed page.css
var style string

// Page is a report under construction. Every text given to it is escaped.
type Page struct{ body bytes.Buffer }

// New begins a report.
func New(title string) *Page {
	p := &Page{}
	fmt.Fprintf(&p.body, `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%[1]s</title>
<style>
%[2]s</style>
<h1>%[1]s</h1>
`, html.EscapeString(title), style)
	return p
}

func (p *Page) element(tag, text string) {
	fmt.Fprintf(&p.body, "<%[1]s>%[2]s</%[1]s>\n", tag, html.EscapeString(text))
}

// Heading begins a section.
func (p *Page) Heading(text string) { p.element("h2", text) }

// Paragraph adds a paragraph.
func (p *Page) Paragraph(text string) { p.element("p", text) }

// Code adds text that keeps its lines.
func (p *Page) Code(text string) { p.element("pre", text) }

// Folded adds such text behind a line that opens it.
func (p *Page) Folded(summary, text string) {
	p.body.WriteString("<details>")
	p.element("summary", summary)
	p.Code(text)
	p.body.WriteString("</details>\n")
}

// Figure adds a picture from package figure.
func (p *Page) Figure(svg []byte, caption string) {
	fmt.Fprintf(&p.body, "<figure>\n%s", svg)
	p.element("figcaption", caption)
	p.body.WriteString("</figure>\n")
}

// HTML returns the finished page.
func (p *Page) HTML() []byte { return append(bytes.Clone(p.body.Bytes()), "</html>\n"...) }
