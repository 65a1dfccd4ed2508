package protocol

import (
	"bytes"
	"encoding"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
)

// cursor walks over JSON that is known to be valid. encoding/json cannot do this
// job: it folds the case of keys, lets a repeated key win, and reads a missing
// number as 0.
type cursor struct {
	text []byte
	at   int
}

// fieldError is a fault at a path such as front.offset.
type fieldError struct{ path, fault string }

func (e *fieldError) Error() string { return fmt.Sprintf("%q %s", e.path, e.fault) }

func (e *fieldError) within(step string) *fieldError {
	if e.path != "" && e.path[0] != '[' {
		step += "."
	}
	e.path = step + e.path
	return e
}

// read takes the next value into v.
func (c *cursor) read(s *shape, v reflect.Value) *fieldError {
	switch first := c.peek(); {
	case s.kind == reflect.Struct && first == '{':
		return c.object(s, v)
	case s.kind == reflect.Slice && first == '[':
		return c.list(s.item, v)
	}
	token := c.token()
	if s.named && token[0] == '"' {
		if err := v.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText(unquote(token)); err != nil {
			return &fieldError{fault: "is wrong: " + excerpt([]byte(err.Error()))}
		}
		return nil
	}
	if s.named || !setScalar(v, token) {
		return &fieldError{fault: fmt.Sprintf("must be %s, not %s", s.expects(), excerpt(token))}
	}
	return nil
}

func setScalar(v reflect.Value, token []byte) bool {
	switch v.Kind() {
	case reflect.String:
		if token[0] != '"' {
			return false
		}
		v.SetString(string(unquote(token)))
		return true
	case reflect.Bool:
		v.SetBool(token[0] == 't')
		return token[0] == 't' || token[0] == 'f'
	case reflect.Float64:
		x, err := strconv.ParseFloat(string(token), 64)
		v.SetFloat(x)
		return err == nil
	case reflect.Int:
		n, ok := wholeNumber(token)
		v.SetInt(n)
		return ok && !v.OverflowInt(n)
	case reflect.Uint64:
		n, ok := wholeNumber(token)
		v.SetUint(uint64(n))
		return ok && n >= 0
	}
	return false
}

// wholeNumber takes 3.0 as well as 3, since some languages have only one kind of number.
func wholeNumber(token []byte) (int64, bool) {
	if n, err := strconv.ParseInt(string(token), 10, 64); err == nil {
		return n, true
	}
	x, err := strconv.ParseFloat(string(token), 64)
	return int64(x), err == nil && x == math.Trunc(x) && math.Abs(x) < 1<<53
}

func (c *cursor) object(s *shape, v reflect.Value) *fieldError {
	var seen, given uint64 // a bit for each field
	var unknown map[string]bool
	for c.at++; c.more(); {
		key := unquote(c.token())
		i := s.find(key)
		switch {
		case i < 0 && s.closed:
			return &fieldError{excerpt(key), "is not a key of an order; the keys are " + s.keys()}
		case i < 0 && unknown[string(key)], i >= 0 && seen&(1<<i) != 0:
			return &fieldError{excerpt(key), "is given twice"}
		case i < 0:
			if unknown == nil {
				unknown = map[string]bool{}
			}
			unknown[string(key)] = true
			c.token()
			continue
		}
		seen |= 1 << i
		f := &s.fields[i]
		if c.peek() == 'n' || f.index == nil {
			c.token()
			continue
		}
		given |= 1 << i
		if err := c.read(f.shape, v.FieldByIndex(f.index)); err != nil {
			return err.within(f.key)
		}
	}
	for i := range s.fields {
		if f := &s.fields[i]; !f.optional && given&(1<<i) == 0 {
			return &fieldError{f.key, "is required, and must be " + f.expects()}
		}
	}
	return nil
}

func (c *cursor) list(item *shape, v reflect.Value) *fieldError {
	for c.at++; c.more(); {
		n := v.Len()
		if n == v.Cap() {
			v.Grow(max(n, 4))
		}
		v.SetLen(n + 1)
		if err := c.read(item, v.Index(n)); err != nil {
			return err.within(fmt.Sprintf("[%d]", n))
		}
	}
	return nil
}

// lookUp returns the value of one of a frame's own keys, or nil.
func lookUp(frame []byte, key string) []byte {
	c := cursor{text: frame}
	c.peek()
	for c.at++; c.more(); {
		found := string(unquote(c.token())) == key
		if value := c.token(); found {
			return value
		}
	}
	return nil
}

// peek moves over space and separators, and returns the byte that follows.
func (c *cursor) peek() byte {
	for {
		b := c.text[c.at]
		if b > ' ' && b != ',' && b != ':' {
			return b
		}
		c.at++
	}
}

// more reports whether an object or list goes on, and leaves it if not.
func (c *cursor) more() bool {
	if b := c.peek(); b == '}' || b == ']' {
		c.at++
		return false
	}
	return true
}

// token returns the text of the next key or whole value.
func (c *cursor) token() []byte {
	first := c.peek()
	start := c.at
	c.at++
	switch first {
	case '"':
		for ; c.text[c.at] != '"'; c.at++ {
			if c.text[c.at] == '\\' {
				c.at++
			}
		}
		c.at++
	case '{', '[':
		for c.more() {
			c.token()
		}
	default:
		for b := c.text[c.at]; b > ' ' && b != ',' && b != '}' && b != ']'; b = c.text[c.at] {
			c.at++
		}
	}
	return c.text[start:c.at]
}

func unquote(token []byte) []byte {
	if bytes.IndexByte(token, '\\') < 0 {
		return token[1 : len(token)-1]
	}
	var text string
	_ = json.Unmarshal(token, &text) // it is a valid string
	return []byte(text)
}

// excerpt keeps a client's text from swelling the error that quotes it.
func excerpt(text []byte) string {
	const most = 80
	if len(text) > most {
		return strings.ToValidUTF8(string(text[:most]), "") + "..."
	}
	return string(text)
}
