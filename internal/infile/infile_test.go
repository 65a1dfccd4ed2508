package infile_test

import (
	"os"
	"path/filepath"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/utcs/internal/infile"
)

func saved(t *testing.T, as encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := as.NewEncoder().Bytes([]byte(text))
	require.NoError(t, err)
	return data
}

func TestTextIsTheSameInEveryEncoding(t *testing.T) {
	const text = "name: Größe – “Gare de l’Est”\r\nslope: 5 ‰\rcafé\n"
	for name, as := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16 LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16 BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 LE, no mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "UTF-16 BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	} {
		got, err := infile.Text("in", saved(t, as, text))
		require.NoError(t, err, name)
		assert.Equal(t, "name: Größe – “Gare de l’Est”\nslope: 5 ‰\ncafé\n", string(got), name)
	}
}

func TestAnotherCodePageIsRefusedAndNotMisread(t *testing.T) {
	for name, data := range map[string][]byte{
		"Cyrillic":  saved(t, charmap.Windows1251, "a\nМосква"),
		"Shift JIS": saved(t, japanese.ShiftJIS, "a\n東京駅"),
		"Polish":    saved(t, charmap.Windows1250, "a\nBiałystok"),
		"DOS":       saved(t, charmap.CodePage850, "a\nMünchen"),
		"mixed":     []byte("a\nK\xc3\xb6ln, K\xf6ln"),
	} {
		_, err := infile.Text("in", data)
		assert.ErrorContains(t, err, "in:2: the encoding is neither", name)
	}
}

func TestNumbersAndTimesAreReadFromTheirSpelling(t *testing.T) {
	for text, want := range map[string]float64{"010": 10, "+1.5": 1.5, "−2": -2, "1e3": 1000, ".5": 0.5} {
		got, ok := infile.Decimal(text)
		assert.True(t, ok && got == want, text)
	}
	for _, text := range []string{"", "0x10", "1_000", "NaN", "inf", "1e999", "1,5", "5 m", "0x1p2"} {
		_, ok := infile.Decimal(text)
		assert.False(t, ok, text)
	}
	for text, want := range map[string]float64{"8:05": 29100, "08:05:30": 29130, "25:00": 90000, "12:10 am": 600, "1:00 PM": 46800, "0:00:01,5": 1.5} {
		got, ok := infile.Clock(text)
		assert.True(t, ok && got == want, text)
	}
	for _, text := range []string{"8:5", "8:60", "13:00 pm", "805", "-1:00"} {
		_, ok := infile.Clock(text)
		assert.False(t, ok, text)
	}
}

func TestReadRefusesWhatIsTooLargeOrNoFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big")
	require.NoError(t, os.WriteFile(path, make([]byte, infile.MiB+1), 0o600))
	_, err := infile.Read(path, infile.MiB)
	assert.ErrorContains(t, err, "larger than the limit of 1 MiB")
	data, err := infile.Read(path, infile.MiB+1)
	require.NoError(t, err)
	assert.Len(t, data, infile.MiB+1)
	_, err = infile.Read(filepath.Dir(path), infile.MiB)
	assert.ErrorContains(t, err, "cannot be read")
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"plain", "\xff\xfea\x00", "K\xf6ln\r\n", "\xef\xbb\xbfa"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := infile.Text("in", data); err == nil {
			require.True(t, utf8.Valid(text))
			require.NotContains(t, string(text), "\r")
		}
	})
}
