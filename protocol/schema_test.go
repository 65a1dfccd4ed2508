package protocol_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/google/jsonschema-go/jsonschema"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"example.com/utcs/internal/testbed"
	"example.com/utcs/protocol"
)

func schema(t *testing.T) *jsonschema.Schema {
	var s jsonschema.Schema
	require.NoError(t, json.Unmarshal(protocol.Schema(), &s))
	return &s
}

func doc(t *testing.T, name string) []byte {
	text, err := os.ReadFile(testbed.Path(t, "docs", name))
	require.NoError(t, err)
	return text
}

func TestTheSchemaInTheDocsIsUpToDate(t *testing.T) {
	assert.True(t, slices.Equal(protocol.Schema(), doc(t, "protocol.schema.json")),
		"run: go run ./cmd/utcs schema protocol > docs/protocol.schema.json")
}

func TestTheSchemaHasEveryWordOfTheCode(t *testing.T) {
	s := schema(t)
	places := map[string][2]string{
		"Role": {"hello", "role"}, "Code": {"error", "code"}, "Reason": {"authority", "reason"}, "Ending": {"path", "ending"},
		"Detection": {"status", "position"}, "CrossingState": {"status", "state"}, "Action": {"command", "action"},
	}
	files, err := filepath.Glob("*.go")
	require.NoError(t, err)
	declared := map[string][]any{}
	for _, file := range files {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, found := range regexp.MustCompile(`(?m)^(?:const |\t)[A-Z]\w* +([A-Z]\w*) += "(\w+)"`).FindAllStringSubmatch(string(source), -1) {
			declared[found[1]] = append(declared[found[1]], found[2])
		}
	}
	require.Len(t, declared, len(places))
	for kind, place := range places {
		assert.ElementsMatch(t, declared[kind], s.Definitions[place[0]].Properties[place[1]].Enum, "mend the list of %s in schema.go", kind)
	}
}

func TestTheSchemaRefusesWhatIsWrong(t *testing.T) {
	resolved, err := schema(t).Resolve(nil)
	require.NoError(t, err)
	const front = `"front":{"block":"k","offset":1,"direction":"forward"}`
	for frame, sound := range map[string]bool{
		`{"type":"report","seq":1,` + front + `,"speed":0,"error":0,"complete":true}`:                                     true,
		`{"type":"report","seq":1,` + front + `,"speed":0,"error":0,"complete":true,"mine":1}`:                            true,
		`{"type":"report","seq":1,` + front + `,"speed":0,"error":0}`:                                                     false,
		`{"type":"report","seq":1,` + front + `,"speed":"0","error":0,"complete":true}`:                                   false,
		`{"type":"report","seq":1,"front":{"block":"k","offset":1,"direction":"up"},"speed":0,"error":0,"complete":true}`: false,
		`{"type":"hello","seq":1,"protocol":1,"role":"point","id":"51"}`:                                                  true,
		`{"type":"hello","seq":1,"protocol":1,"role":"train","id":"A"}`:                                                   false,
		`{"type":"status","seq":1,"ack":0}`:                                                                               false,
		`{"type":"status","seq":1.5,"ack":0,"state":"open"}`:                                                              false,
		`{"type":"throw","seq":1,"position":"moving"}`:                                                                    false,
		`{"type":"command","seq":1,"action":"resume","train":"A"}`:                                                        true,
		`{"type":"command","seq":1,"action":"resume","trian":"A"}`:                                                        false,
		`{"type":"weather","seq":1}`:                                                                                      false,
	} {
		var value any
		require.NoError(t, json.Unmarshal([]byte(frame), &value))
		assert.Equal(t, sound, resolved.Validate(value) == nil, frame)
	}
}

func TestTheAsyncAPIDescriptionHasEveryMessage(t *testing.T) {
	type ref struct {
		To string `yaml:"$ref"`
	}
	var api struct {
		Channels map[string]struct {
			Messages map[string]struct{ Payload ref }
		}
		Operations map[string]struct{ Messages []ref }
	}
	require.NoError(t, yaml.Unmarshal(doc(t, "asyncapi.yaml"), &api))
	var messages, described, named, used []string
	for _, one := range schema(t).OneOf {
		messages = append(messages, "protocol.schema.json"+one.Ref)
	}
	for name, message := range api.Channels["socket"].Messages {
		assert.Equal(t, name, filepath.Base(message.Payload.To))
		described, named = append(described, message.Payload.To), append(named, "#/channels/socket/messages/"+name)
	}
	assert.ElementsMatch(t, messages, described)
	for _, operation := range api.Operations {
		for _, message := range operation.Messages {
			used = append(used, message.To)
		}
	}
	assert.ElementsMatch(t, named, used, "each message is in one operation")
}
