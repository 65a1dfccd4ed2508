package yamlfile

import (
	"bytes"
	"errors"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// Limits on a YAML file, far above what a national network needs.
const (
	maxBytes   = 256 * infile.MiB
	maxValues  = 40_000_000
	maxDepth   = 64
	maxAliased = 2_000_000 // values that aliases may add to those written
)

// parse returns the mapping that a file holds.
func parse(name string, data []byte) (*yaml.Node, error) {
	if len(data) > maxBytes {
		return nil, infile.TooLarge(name, maxBytes)
	}
	text, err := infile.Text(name, data)
	if err != nil {
		return nil, err
	}
	// Each value costs far more memory than text, so they are counted, roughly, before they are parsed.
	if bytes.Count(text, []byte(","))+bytes.Count(text, []byte(":"))+bytes.Count(text, []byte("\n")) > maxValues {
		return nil, problem.In(name, 0, "holds more than the limit of %d keys and values; cut out the part that you need", maxValues)
	}
	// The parser refuses the directive of the very version that it reads.
	text = bytes.Replace(text, []byte("%YAML 1.2\n"), []byte("%YAML 1.1\n"), 1)
	var documents []yaml.Node
	if err := yaml.Load(text, &documents, yaml.WithAllDocuments()); err != nil {
		return nil, syntaxProblem(name, text, err)
	}
	var root *yaml.Node
	for i := range documents {
		node := &documents[i]
		if node.Kind == yaml.DocumentNode && len(node.Content) == 1 {
			node = node.Content[0]
		}
		switch {
		case isEmpty(node):
		case root != nil:
			return nil, problem.In(name, node.Line, "a second YAML document begins here; keep one to a file")
		default:
			root = node
		}
	}
	if root == nil {
		return nil, problem.In(name, 1, "the file is empty; begin it with \"format: 1\"")
	}
	if root.Kind != yaml.MappingNode {
		return nil, problem.In(name, max(root.Line, 1), "expected keys and values; begin the file with \"format: 1\"")
	}
	_, err = (&measure{name: name, sizes: map[*yaml.Node]int{}}).size(root, 1)
	return root, err
}

func syntaxProblem(name string, text []byte, err error) error {
	load, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return problem.In(name, 0, "not valid YAML: %v", err)
	}
	if strings.Contains(load.Message, "max depth") {
		return tooDeep(name, load.Mark.Line)
	}
	number := 0
	for line := range bytes.Lines(text) {
		number++
		indent := line[:len(line)-len(bytes.TrimLeft(line, " \t"))]
		if (number == load.Mark.Line || number == load.Mark.Line+1) && bytes.ContainsRune(indent, '\t') {
			return problem.In(name, number, "not valid YAML: the line is indented with a tab; use spaces")
		}
	}
	return problem.In(name, load.Mark.Line, "not valid YAML: %s; check the indentation, brackets and quotes", load.Message)
}

func tooDeep(name string, line int) error {
	return problem.In(name, line, "values are nested deeper than the limit of %d; check the brackets and the indentation", maxDepth)
}

// measure holds a document to its limits without expanding any alias.
type measure struct {
	name    string
	sizes   map[*yaml.Node]int // of each anchored value, once it has ended
	aliased int
}

func (m *measure) size(node *yaml.Node, depth int) (int, error) {
	if depth > maxDepth {
		return 0, tooDeep(m.name, node.Line)
	}
	if node.Kind == yaml.AliasNode {
		size, ended := m.sizes[node.Alias]
		if !ended {
			return 0, problem.In(m.name, node.Line, "the alias *%s lies inside its own anchor; remove it", node.Value)
		}
		if m.aliased += size; m.aliased > maxAliased {
			return 0, problem.In(m.name, node.Line, "aliases expand to more than the limit of %d values; use fewer aliases", maxAliased)
		}
		return size, nil
	}
	total := 1
	for _, child := range node.Content {
		size, err := m.size(child, depth+1)
		if err != nil {
			return 0, err
		}
		total += size
	}
	if node.Anchor != "" {
		m.sizes[node] = total
	}
	return total, nil
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

func isEmpty(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Style == 0 && (node.Value == "" || node.Value == "~" || node.Value == "null")
}

// pairs returns a mapping's keys and values in turn, with those that "<<" merges in and it does not override.
func pairs(mapping *yaml.Node) []*yaml.Node {
	for i := 0; i+1 < len(mapping.Content); i += 2 {
		if key := mapping.Content[i]; key.Value == "<<" && key.Style == 0 {
			return merge(mapping, i)
		}
	}
	return mapping.Content
}

func merge(mapping *yaml.Node, at int) []*yaml.Node {
	sources := []*yaml.Node{resolve(mapping.Content[at+1])}
	if sources[0].Kind == yaml.SequenceNode {
		sources = sources[0].Content
	}
	merged := append(append([]*yaml.Node{}, mapping.Content[:at]...), mapping.Content[at+2:]...)
	given := map[string]bool{}
	for i := 0; i < len(merged); i += 2 {
		given[keyword(merged[i].Value)] = true
	}
	for _, source := range sources {
		if source = resolve(source); source.Kind != yaml.MappingNode {
			return mapping.Content // and "<<" is reported as an unknown key
		}
		for more := pairs(source); len(more) > 1; more = more[2:] {
			if key := keyword(more[0].Value); !given[key] {
				given[key] = true
				merged = append(merged, more[0], more[1])
			}
		}
	}
	return merged
}

func lookup(mapping *yaml.Node, key string) *yaml.Node {
	for content := pairs(mapping); len(content) > 1; content = content[2:] {
		if keyword(content[0].Value) == key {
			return resolve(content[1])
		}
	}
	return nil
}
