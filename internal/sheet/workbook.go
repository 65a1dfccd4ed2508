package sheet

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"example.com/utcs/internal/infile"
	"example.com/utcs/internal/problem"
)

// Limits on what a workbook unpacks to.
const (
	maxUnzipped = 256 * infile.MiB
	maxCells    = 20_000_000
)

func readWorkbook(name string, data []byte) (grids []grid, err error) {
	refuse := func(cause any) error {
		return problem.In(name, 0, "is no XLSX workbook that can be read (%v); unpack it if it is an archive, or save it as XLSX or CSV", cause)
	}
	defer func() {
		// The library indexes by what the file says, and a damaged one can lead it out of range.
		if cause := recover(); cause != nil {
			grids, err = nil, refuse(cause)
		}
	}()
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, refuse(err)
	}
	defer file.Close()
	budget := maxCells
	for _, sheet := range file.GetSheetList() {
		rows, err := readWorksheet(file, sheet, &budget)
		if err != nil {
			return nil, refuse(err)
		}
		grids = append(grids, grid{sheet: sheet, rows: rows})
	}
	if len(grids) == 0 {
		return nil, refuse("it has no worksheet")
	}
	return grids, nil
}

func readWorksheet(file *excelize.File, sheet string, budget *int) ([]Row, error) {
	shownRows, err := file.Rows(sheet)
	if err != nil {
		return nil, err
	}
	defer shownRows.Close()
	storedRows, err := file.Rows(sheet)
	if err != nil {
		return nil, err
	}
	defer storedRows.Close()
	var rows []Row
	for line := 1; shownRows.Next() && storedRows.Next(); line++ {
		shown, err := shownRows.Columns()
		if err != nil {
			return nil, err
		}
		stored, err := storedRows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if *budget -= 1 + len(stored); *budget < 0 {
			return nil, fmt.Errorf("it has more than the limit of %d cells", maxCells)
		}
		row := Row{Line: line, Cells: slices.Clone(stored), exact: map[int]float64{}}
		for i := range row.Cells {
			if i < len(shown) && shown[i] != "" {
				row.Cells[i] = norm.NFC.String(shown[i])
			}
			if number, ok := infile.Decimal(stored[i]); ok && !holdsText(file, sheet, i, line) {
				row.setNumber(i, number)
			}
		}
		rows = appendRow(rows, row)
	}
	return rows, shownRows.Error()
}

func holdsText(file *excelize.File, sheet string, cell, line int) bool {
	name, _ := excelize.CoordinatesToCellName(cell+1, line)
	kind, _ := file.GetCellType(sheet, name)
	return kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber
}

// setNumber makes up for what a cell's format hides: the seconds of a time, and the decimals of a number.
func (r *Row) setNumber(cell int, number float64) {
	shown := r.Cells[cell]
	switch {
	case strings.Contains(shown, ":"):
		const firstDate = 366 // a larger count of days is a date, of which only the time matters
		if number >= firstDate {
			number -= math.Floor(number)
		}
		seconds := int(math.Round(number * 86400))
		r.Cells[cell] = fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
	case strings.HasSuffix(shown, "%"):
		r.Cells[cell] = strconv.FormatFloat(100*number, 'g', 12, 64) + "%"
	case strings.Contains(shown, "/") || strings.LastIndex(shown, "-") > 0 && !strings.Contains(shown, "E-"):
		// A date, which is what a spreadsheet makes of a mistyped 1.5. Its count of days is no quantity.
	default:
		r.exact[cell] = number
	}
}
