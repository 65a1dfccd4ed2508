package protocol

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"unicode/utf8"
)

// shapes holds every message, by the value of its "type" key.
var shapes = func() map[string]*shape {
	all := map[string]*shape{}
	for _, m := range []Message{
		&Hello{}, &Welcome{}, &Error{},
		&Path{}, &Report{}, &Authority{}, &Leave{}, &Stable{}, &Join{}, &Farewell{},
		&Status{}, &Throw{}, &Close{}, &Open{},
		&Command{}, &Outcome{},
	} {
		s := shapeOf(reflect.TypeOf(m).Elem())
		s.fields = append(s.fields, field{key: "type", optional: true})
		all[m.Type()] = s
	}
	return all
}()

var orderShape = shapeOf(reflect.TypeFor[Order]())

// Encode returns a message as one frame.
func Encode(m Message) ([]byte, error) { return Append(make([]byte, 0, 256), m) }

// Append adds a message's frame to buf. It fails only for what JSON cannot
// carry, such as an infinite number.
func Append(buf []byte, m Message) ([]byte, error) {
	value := reflect.ValueOf(m).Elem()
	s := shapes[m.Type()]
	if s == nil || s.of != value.Type() {
		return buf, fmt.Errorf("%T is not a message of the protocol", m)
	}
	frame := appendString(append(buf, `{"type":`...), m.Type())
	frame, err := appendFields(frame, s, value)
	if err != nil {
		return buf, fmt.Errorf("cannot encode a %s: %w", m.Type(), err)
	}
	return frame, nil
}

// Decode reads one frame. It is strict, so that a slip in a client is never
// taken for a position or a speed: keys are case-sensitive and may not repeat, a
// required field must be there and not null, and nothing may follow the object.
// Unknown keys are ignored, except in a Command.
//
// The error is always an *Error that answers the frame. Its code is
// CodeUnexpected for a type that this version does not know, and otherwise
// CodeMalformed.
func Decode(frame []byte) (Message, error) {
	if err := checkSyntax(frame); err != nil {
		return nil, &Error{Code: CodeMalformed, Message: err.Error()}
	}
	kind := lookUp(frame, "type")
	if len(kind) == 0 || kind[0] != '"' {
		return nil, refusal(frame, CodeMalformed, `a message needs a "type", which is text`)
	}
	s := shapes[string(unquote(kind))]
	if s == nil {
		return nil, refusal(frame, CodeUnexpected, "there is no message of type "+excerpt(kind))
	}
	value := reflect.New(s.of)
	c := cursor{text: frame}
	if err := c.read(s, value.Elem()); err != nil {
		return nil, refusal(frame, CodeMalformed, err.Error())
	}
	return value.Interface().(Message), nil
}

// DecodeOrder reads the body of POST /api/v1/commands, as strictly as Decode
// reads a Command. The error is always an *Error.
func DecodeOrder(body []byte) (Order, error) {
	var order Order
	if err := checkSyntax(body); err != nil {
		return Order{}, &Error{Code: CodeMalformed, Message: err.Error()}
	}
	c := cursor{text: body}
	if err := c.read(orderShape, reflect.ValueOf(&order).Elem()); err != nil {
		return Order{}, &Error{Code: CodeMalformed, Message: err.Error()}
	}
	return order, nil
}

// checkSyntax makes sure of one JSON object, which is what a cursor relies on.
func checkSyntax(frame []byte) error {
	if !json.Valid(frame) {
		return fmt.Errorf("not one JSON object: %w", json.Unmarshal(frame, new(json.RawMessage)))
	}
	if !utf8.Valid(frame) {
		return errors.New("not UTF-8 text")
	}
	if c := (cursor{text: frame}); c.peek() != '{' {
		return errors.New("not a JSON object")
	}
	return nil
}

func refusal(frame []byte, code Code, text string) *Error {
	e := &Error{Code: code, Message: text}
	if seq, ok := wholeNumber(lookUp(frame, "seq")); ok && seq > 0 {
		e.Ack = uint64(seq)
	}
	return e
}
