package sumo

import (
	"encoding/xml"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"example.com/utcs/blocks"
)

// element is an XML element with no text. Its attributes are names and values in turn.
type element struct {
	name       string
	attributes []string
	children   []*element
}

func newElement(name string, attributes ...string) *element {
	return &element{name: name, attributes: attributes}
}

// add appends a child, and returns it.
func (e *element) add(name string, attributes ...string) *element {
	child := newElement(name, attributes...)
	e.children = append(e.children, child)
	return child
}

// set adds an attribute, unless its value is empty.
func (e *element) set(name, value string) *element {
	if value != "" {
		e.attributes = append(e.attributes, name, value)
	}
	return e
}

// param notes something of ours that SUMO keeps and does not use.
func (e *element) param(key, value string) { e.add("param", "key", "utcs."+key, "value", value) }

func (e *element) document() []byte {
	var text strings.Builder
	text.WriteString(xml.Header)
	e.write(&text, "")
	return []byte(text.String())
}

func (e *element) write(text *strings.Builder, indent string) {
	text.WriteString(indent + "<" + e.name)
	for i := 0; i < len(e.attributes); i += 2 {
		text.WriteString(" " + e.attributes[i] + `="`)
		_ = xml.EscapeText(text, []byte(e.attributes[i+1])) // a Builder never fails
		text.WriteString(`"`)
	}
	if len(e.children) == 0 {
		text.WriteString("/>\n")
		return
	}
	text.WriteString(">\n")
	for _, child := range e.children {
		child.write(text, indent+"    ")
	}
	text.WriteString(indent + "</" + e.name + ">\n")
}

// idOf percent-encodes a name. SUMO forbids many characters in an id, and a leading "-", "#" and "@" mark the ids that are made here.
func idOf(name string) string {
	var id strings.Builder
	for i, c := range []byte(name) {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || c == '.' || c == '_' || c == '-' && i > 0 {
			id.WriteByte(c)
		} else {
			fmt.Fprintf(&id, "%%%02X", c)
		}
	}
	return id.String()
}

func number(value float64) string {
	return strconv.FormatFloat(math.Round(value*1e6)/1e6+0, 'f', -1, 64)
}

func metres(d blocks.Distance) string { return number(d.Metres()) }

func seconds(d time.Duration) string { return number(d.Round(time.Millisecond).Seconds()) }

// booked writes a time that is 0 where there is none.
func booked(at time.Duration) string {
	if at == 0 {
		return ""
	}
	return seconds(at)
}
