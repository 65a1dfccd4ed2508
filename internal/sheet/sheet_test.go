package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"example.com/utcs/internal/sheet"
)

var columns = []sheet.Column{
	{Name: "id", Required: true},
	{Name: "length", Units: []sheet.Unit{{Names: []string{"m"}, Factor: 1}, {Names: []string{"km"}, Factor: 1000}}},
	{Name: "time", Units: sheet.Seconds},
}

// read returns each row as "id length time", with "-" for an empty cell.
func read(data string) (string, error) {
	book, err := sheet.Parse("in", []byte(data))
	if err != nil {
		return "", err
	}
	table, err := book.Table(columns...)
	if err != nil {
		return "", err
	}
	show := func(value float64, given bool) string {
		return map[bool]string{true: fmt.Sprint(value), false: "-"}[given]
	}
	var rows []string
	for _, row := range table.Rows {
		rows = append(rows, table.Text(row, "id")+" "+show(table.Number(row, "length"))+" "+show(table.Time(row, "time")))
	}
	return strings.Join(rows, " | "), table.Err()
}

const want = "007 1234.5 29130 | 1.10 - 90000"

func TestATableIsTheSameHoweverItWasSaved(t *testing.T) {
	for name, text := range map[string]string{
		"clean":           "id,length,time\n007,1234.5,29130\n1.10,,90000\n",
		"semicolons":      "sep=;\nID;Length;Time\n007;1234,5;8:05:30\n1.10;;25:00",
		"tabs":            "id\tlength\ttime\r\n007\t1.234,5\t08:05:30\r\n1.10\t\t25:00:00\r\n",
		"a title":         "Trains, by length\n,,\n,time,id,length\n,29130,007,\"1,234.5\"\n,,,\n,90000,1.10\n",
		"stray spaces":    " id , length , time \n \"007\" , 1 234.5 , 29130\n1.10\u00a0, - ,90000,,\n",
		"a unit":          "id;Length [km];time (min)\n007;1,2345;485,5\n1.10;;1500\n",
		"units and total": "id,length,time\n,[km],s\n007,1.2345,29130\n1.10,,90000\nTotal,1.2345,\n",
		"a repeat header": "id,length,time\n007,1234.5 m,29130\n# page 2\nid,length,time\n1.10,,90000\n",
	} {
		got, err := read(text)
		require.NoError(t, err, name)
		assert.Equal(t, want, got, name)
	}
}

func TestAWorkbookGivesWhatItStoresAndNotWhatItRoundsTo(t *testing.T) {
	file := excelize.NewFile()
	_, err := file.NewSheet("Data")
	require.NoError(t, err)
	require.NoError(t, file.SetCellValue("Sheet1", "A1", "Notes"))
	require.NoError(t, file.SetSheetRow("Data", "B3", &[]string{"id", "length", "time"}))
	for cell, c := range map[string]struct {
		value  float64
		format string
	}{
		"B4": {7, "000"}, "C4": {1234.5, "#,##0"}, "D4": {29130.0 / 86400, "h:mm"}, "B6": {1.1, "0.00"}, "D6": {90000.0 / 86400, "h:mm"},
	} {
		style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
		require.NoError(t, err)
		require.NoError(t, file.SetCellValue("Data", cell, c.value))
		require.NoError(t, file.SetCellStyle("Data", cell, cell, style))
	}
	data, err := file.WriteToBuffer()
	require.NoError(t, err)
	got, err := read(data.String())
	require.NoError(t, err)
	assert.Equal(t, want, got)

	_, err = read(data.String()[:data.Len()/2])
	assert.ErrorContains(t, err, "is no XLSX workbook that can be read")
}

func TestAMarkThatCouldBeEitherIsSettledByItsNeighboursOrRefused(t *testing.T) {
	for text, want := range map[string]string{
		"id;length\na;1.234\nb;2,5\n":        "a 1234 - | b 2.5 -",
		"id;length\na;1.234\nb;2.5\n":        "a 1.234 - | b 2.5 -",
		"id;length\na;1,234\n":               "a 1.234 -",
		"id,length\na,1.234\n":               "a 1.234 -",
		"id\tlength\na\t1,234,567\nb\t1,234": "a 1.234567e+06 - | b 1234 -",
	} {
		got, err := read(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, got)
	}
	for _, text := range []string{"id;length\n1.5;1.234\n", "id,length\na,\"1,234\"\n", "id\tlength\na\t1,234\n"} {
		_, err := read(text)
		assert.ErrorContains(t, err, "may mark decimals or thousands", text)
	}
}

func TestABadTableNamesItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\n1,2\n":                   "in:1: no row is a header; add one that names the columns id",
		"id,length,Length\n":           `in:1: the columns "length" and "Length" are both length`,
		"id,length\na,600,5\n":         "in:2: the row has 3 cells, and the header 2",
		"id,length\n\"a,1\nb,2\n":      "in:2: a quotation mark is out of place or never closed",
		"id,length\na,long\n":          `in:2: length is "long"; give a number`,
		"id,length\na,1.2.3\n":         `in:2: length is "1.2.3"; give a number`,
		"id,length\na,5 ft\n":          `in:2: length is given in "ft"; use m or km`,
		"id,time\na,0.3368\n":          "in:2: time is 0.3368, which may be a time of day or seconds",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a": "old or password-protected Excel file",
	} {
		_, err := read(text)
		assert.ErrorContains(t, err, want)
	}
}

func FuzzTable(f *testing.F) {
	f.Add("id;length (km);time\n007;1.234,5;8:05\n")
	f.Add("title\n\"id\",length\n\"a \"\"b\"\"\",1e3\n")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := read(text); err != nil {
			require.True(t, strings.HasPrefix(err.Error(), "in:"), "%v", err)
		}
	})
}
