package tidy

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAFormulaStaysText(t *testing.T) {
	var asCSV, asJSON strings.Builder
	w := NewWriter(&asCSV, &asJSON, "a", "b", "c", "d")
	w.Row(Text("=1+1"), Text("'x"), Text("a=b"), Number(-1))
	require.NoError(t, w.Flush())
	assert.Equal(t, "a,b,c,d\n'=1+1,''x,a=b,-1\n", asCSV.String())
	assert.JSONEq(t, `[{"a":"=1+1","b":"'x","c":"a=b","d":-1}]`, asJSON.String())
}

func TestBothFormsHoldTheSameRows(t *testing.T) {
	var asCSV, asJSON strings.Builder
	w := NewWriter(&asCSV, &asJSON, "train", "time_s")
	w.Row(Text("007"), Number(0.1+0.2))
	w.Row(Text(`a,"b"`), Number(math.NaN()))
	w.Row(Text(""), Number(-0.0001))
	require.NoError(t, w.Flush())
	assert.Equal(t, "train,time_s\n007,0.3\n\"a,\"\"b\"\"\",\n,0\n", asCSV.String())
	assert.JSONEq(t, `[{"train":"007","time_s":0.3},{"train":"a,\"b\"","time_s":null},{"train":null,"time_s":0}]`, asJSON.String())
}
