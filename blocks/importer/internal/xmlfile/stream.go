// Package xmlfile reads XML as people save it. It expands no entity but the
// five that XML predefines, and so fetches nothing.
package xmlfile

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

const maxDepth = 256

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)`)

// Text is infile.Text, but heeds a code page that the XML declares. Editors
// change the encoding and leave the declaration, so sound UTF-8 overrules it.
func Text(name string, data []byte) ([]byte, error) {
	if declared := declaredEncoding.FindSubmatch(data[:min(len(data), 512)]); declared != nil && !utf8.Valid(data) {
		if encoding, err := htmlindex.Get(string(declared[1])); err == nil && !bytes.HasPrefix(bytes.ToLower(declared[1]), []byte("utf")) {
			if decoded, err := encoding.NewDecoder().Bytes(data); err == nil {
				data = decoded
			}
		}
	}
	return infile.Text(name, data)
}

// Scan calls visit at the start of each element of a text, with how many others enclose it.
// The element has no children yet, and gets its Text before the next call.
func Scan(name string, text []byte, visit func(e *Element, depth int) error) error {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, utf8Text io.Reader) (io.Reader, error) { return utf8Text, nil }
	var latest *Element
	for depth := 0; ; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return syntaxProblem(name, line, err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if depth >= maxDepth {
				return problem.In(name, line, "elements are nested deeper than the limit of %d; check that each is closed", maxDepth)
			}
			latest = &Element{Name: token.Name.Local, Line: line, attributes: token.Attr}
			if err := visit(latest, depth); err != nil {
				return err
			}
			depth++
		case xml.CharData:
			if latest != nil && latest.Text == "" {
				latest.Text = string(bytes.TrimSpace(token))
			}
		case xml.EndElement:
			latest, depth = nil, depth-1
		}
	}
}

func syntaxProblem(name string, line int, err error) error {
	text, cure := err.Error(), "mend it there, or export the file again"
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		line, text = syntax.Line, syntax.Msg
	}
	if strings.Contains(text, "entity") {
		cure = "entities are never expanded or fetched, so write the text itself, with &amp; for &"
	}
	return problem.In(name, line, "not valid XML: %s; %s", text, cure)
}

// Root returns the name of a text's first element, in lower case.
func Root(name string, text []byte) (root string, err error) {
	err = Scan(name, text, func(e *Element, _ int) error {
		root = strings.ToLower(e.Name)
		return io.EOF
	})
	if errors.Is(err, io.EOF) {
		return root, nil
	}
	return "", err
}
