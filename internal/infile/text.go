package infile

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	textunicode "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"example.com/utcs/internal/problem"
)

const byteOrderMark, noBreakSpace = "\uFEFF", "\u00a0"

// Text converts a text file to UTF-8, with composed accents, plain spaces, line feeds
// and no byte-order mark. It reads UTF-8, UTF-16, UTF-32 and Windows-1252.
func Text(name string, data []byte) ([]byte, error) {
	var err error
	if wide, width := wideEncoding(data); wide != nil {
		if len(data)%width != 0 {
			return nil, problem.In(name, 0, "is UTF-%d that ends in the middle of a character; save it again, as UTF-8", 8*width)
		}
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return nil, problem.In(name, 0, "is damaged text (%v); save it again, as UTF-8", err)
		}
	}
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return nil, problem.In(name, LineAt(data, at), "is not text, as it holds a zero byte; save it as UTF-8 text")
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if !utf8.Valid(data) {
		if data, err = fromWindows1252(name, data); err != nil {
			return nil, err
		}
	}
	if bytes.Contains(data, []byte(noBreakSpace)) {
		data = bytes.ReplaceAll(data, []byte(noBreakSpace), []byte(" "))
	}
	// DOS ended its files with control-Z.
	return norm.NFC.Bytes(bytes.TrimRight(bytes.TrimLeft(data, byteOrderMark), "\x1a")), nil
}

// wideEncoding knows UTF-16 and UTF-32 by their mark or, for want of one, by where the zero bytes lie.
func wideEncoding(data []byte) (wide encoding.Encoding, width int) {
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	marked := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	mostly := func(side int) bool { return zeros[side] > len(head)/8 && zeros[1-side] <= zeros[side]/8 }
	switch {
	case marked("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case marked("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case marked("\xff\xfe"), !marked("\xfe\xff") && mostly(1):
		return textunicode.UTF16(textunicode.LittleEndian, textunicode.IgnoreBOM), 2
	case marked("\xfe\xff"), mostly(0):
		return textunicode.UTF16(textunicode.BigEndian, textunicode.IgnoreBOM), 2
	}
	return nil, 1
}

// fromWindows1252 decodes text that is not UTF-8, unless it shows signs of another code page.
func fromWindows1252(name string, data []byte) ([]byte, error) {
	const longestRun = 3 // of accented letters in a western word; other scripts run longer
	var out []byte
	run := 0
	for i, b := range data {
		r := charmap.Windows1252.DecodeByte(b)
		if run++; b < utf8.RuneSelf {
			run = 0
		}
		// Ã or Â and a sign is how a western letter in UTF-8 would look.
		_, size := utf8.DecodeRune(data[i:])
		partlyUTF8 := size > 2 && b != 0xe9 || size == 2 && b <= 0xc3
		insideWord := i > 0 && i+1 < len(data) && isLetter(data[i-1]) && isLetter(data[i+1])
		stray := run > 0 && insideWord && !unicode.IsLetter(r) && !strings.ContainsRune("\u00a0\u00ad’‘´–—·…×", r)
		if run > longestRun || partlyUTF8 || stray || r == utf8.RuneError || run > 0 && unicode.IsControl(r) {
			return nil, problem.In(name, LineAt(data, i), "the encoding is neither UTF-8, UTF-16 nor Windows-1252 throughout; save the file as UTF-8")
		}
		out = utf8.AppendRune(out, r)
	}
	return out, nil
}

func isLetter(b byte) bool { return b < utf8.RuneSelf && unicode.IsLetter(rune(b)) }

// LineAt returns the line, counted from 1, that an offset into a text lies on.
func LineAt(text []byte, offset int) int {
	return 1 + bytes.Count(text[:max(min(offset, len(text)), 0)], []byte("\n"))
}

// Trim removes stray spaces, the invisible kinds too.
func Trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\uFEFF' })
}
