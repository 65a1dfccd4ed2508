package records

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"

	"example.com/utcs/blocks"
)

// A coder writes or reads the fields of a binary record. One list of fields serves both ways.
type coder struct {
	layout  *blocks.Layout
	data    []byte
	reading bool
	err     error
}

var errDamaged = errors.New("it is damaged")

func number[T ~int | ~int64 | ~uint8](c *coder, value *T) {
	if !c.reading {
		c.data = binary.AppendVarint(c.data, int64(*value))
		return
	}
	v, n := binary.Varint(c.data)
	if n <= 0 {
		c.err = cmp.Or(c.err, errDamaged)
		return
	}
	*value, c.data = T(v), c.data[n:]
}

// format codes a record's version, and returns it.
func (c *coder) format() int {
	format := Format
	number(c, &format)
	c.err = cmp.Or(c.err, checkFormat(format))
	return format
}

func (c *coder) flag(values ...*bool) {
	var bits int
	for i, v := range values {
		if *v {
			bits |= 1 << i
		}
	}
	number(c, &bits)
	for i, v := range values {
		*v = bits>>i&1 == 1
	}
}

func (c *coder) float(values ...*float64) {
	for _, v := range values {
		bits := int64(math.Float64bits(*v))
		number(c, &bits)
		*v = math.Float64frombits(uint64(bits))
	}
}

// count codes the length of a list, which cannot be more than the bytes that are left.
func (c *coder) count(n int) int {
	if number(c, &n); c.reading && (n < 0 || n > len(c.data)) {
		c.err = cmp.Or(c.err, errDamaged)
		return 0
	}
	return n
}

func (c *coder) text(value *string) {
	if n := c.count(len(*value)); c.reading {
		*value, c.data = string(c.data[:n]), c.data[n:]
	} else {
		c.data = append(c.data, *value...)
	}
}

// block codes a directed block by its name, and returns its length.
func (c *coder) block(on *blocks.Directed) blocks.Distance {
	name, direction := c.layout.Blocks[on.Block()].Name, on.Direction()
	c.text(&name)
	number(c, &direction)
	if c.reading && c.err == nil {
		id, ok := c.layout.BlockNamed(name)
		if !ok {
			c.err = fmt.Errorf("it holds block %q, which the layout does not have", name)
			return 0
		}
		*on = id.Going(direction & 1)
	}
	return c.layout.Blocks[on.Block()].Length
}
