package xmlfile

import (
	"encoding/xml"
	"strings"

	"example.com/utcs/internal/infile"
)

// An Element is one of an XML file. Names match whatever their namespace and
// letter case. A nil element has no attributes and no children.
type Element struct {
	Name     string
	Line     int
	Text     string
	Children []*Element

	attributes []xml.Attr
	seen       bool
}

// Parse returns the root of a text, or nil if it has no element.
func Parse(name string, text []byte) (*Element, error) {
	open := []*Element{{}}
	err := Scan(name, text, func(e *Element, depth int) error {
		open[depth].Children = append(open[depth].Children, e)
		open = append(open[:depth+1], e)
		return nil
	})
	if err != nil || len(open[0].Children) == 0 {
		return nil, err
	}
	return open[0].Children[0], nil
}

// Is reports whether the element has a name.
func (e *Element) Is(name string) bool { return strings.EqualFold(e.Name, name) }

// Get returns an attribute without stray spaces, or "".
func (e *Element) Get(name string) string {
	if e != nil {
		for _, a := range e.attributes {
			if strings.EqualFold(a.Name.Local, name) {
				return infile.Trim(a.Value)
			}
		}
	}
	return ""
}

// Word returns an attribute in lower case.
func (e *Element) Word(name string) string { return strings.ToLower(e.Get(name)) }

// All returns the elements at a path of names, such as "tracks/track".
func (e *Element) All(path string) []*Element {
	if e == nil {
		return nil
	}
	var found []*Element
	name, rest, deeper := strings.Cut(path, "/")
	for _, child := range e.Children {
		if !child.Is(name) {
			continue
		}
		if child.seen = true; deeper {
			found = append(found, child.All(rest)...)
		} else {
			found = append(found, child)
		}
	}
	return found
}

// One returns the first element at a path, or nil.
func (e *Element) One(path string) *Element {
	if all := e.All(path); len(all) > 0 {
		return all[0]
	}
	return nil
}

// Unseen calls visit for the outermost elements that nobody has asked for. It looks inside mere lists.
func (e *Element) Unseen(visit func(*Element)) {
	for _, child := range e.Children {
		if child.seen || len(child.attributes) == 0 && len(child.Children) > 0 {
			child.Unseen(visit)
		} else if len(child.attributes) > 0 || child.Text != "" {
			visit(child)
		}
	}
}
