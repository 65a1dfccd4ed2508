package tabular

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"example.com/utcs/internal/problem"
)

// workbook is an XLSX file in the making. Its cells are formatted as text, so that a name stays one when it is edited too.
type workbook struct {
	*excelize.File
	heading, turned, text, mark int // styles
}

func (d *Document) writeXLSX(w io.Writer) (err error) {
	book := workbook{File: excelize.NewFile()}
	defer func() { err = errors.Join(err, book.Close()) }()
	if err := book.addStyles(); err != nil {
		return err
	}
	grids := d.grids
	if len(d.data.Notes) > 0 {
		notes := &grid{name: "Notes", title: "Notes", header: []string{"note"}, rows: each(d.data.Notes, func(note string) []string { return []string{note} })}
		grids = append(slices.Clone(grids), notes)
	}
	if err := book.SetSheetName(book.GetSheetName(0), grids[0].name); err != nil {
		return err
	}
	for _, g := range grids {
		if err := book.addSheet(d.data.Name, g); err != nil {
			return err
		}
	}
	return book.Write(w)
}

func (b *workbook) addStyles() error {
	const asText = 49 // the built-in number format "@"
	bold, grey := &excelize.Font{Bold: true}, excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8E8E8"}}
	var errs [4]error
	b.heading, errs[0] = b.NewStyle(&excelize.Style{NumFmt: asText, Font: bold, Fill: grey})
	b.turned, errs[1] = b.NewStyle(&excelize.Style{NumFmt: asText, Font: bold, Fill: grey, Alignment: &excelize.Alignment{Horizontal: "center", TextRotation: 90}})
	b.text, errs[2] = b.NewStyle(&excelize.Style{NumFmt: asText, Alignment: &excelize.Alignment{Vertical: "top", WrapText: true}})
	b.mark, errs[3] = b.NewStyle(&excelize.Style{NumFmt: asText, Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "center"}})
	return errors.Join(errs[:]...)
}

func (b *workbook) addSheet(layout string, g *grid) error {
	tooLong := func(row []string) bool {
		return slices.ContainsFunc(row, func(cell string) bool {
			return len(cell) > excelize.TotalCellChars && utf8.RuneCountInString(cell) > excelize.TotalCellChars
		})
	}
	if len(g.header) > excelize.MaxColumns || len(g.rows) >= excelize.TotalRows || slices.ContainsFunc(g.rows, tooLong) {
		return problem.In("", 0, "the table %q is too large for a worksheet; use csv or json", g.name)
	}
	if _, err := b.NewSheet(g.name); err != nil {
		return err
	}
	if err := b.setUpPage(layout, g); err != nil {
		return err
	}
	sheet, err := b.NewStreamWriter(g.name)
	if err != nil {
		return err
	}
	if err := b.setUpColumns(sheet, g); err != nil {
		return err
	}
	for line, row := range slices.Concat([][]string{g.header}, g.rows) {
		cells := make([]any, len(row))
		for column, text := range row {
			if text != "" {
				cells[column] = b.cell(g, line, column, text)
			}
		}
		if err := sheet.SetRow("A"+strconv.Itoa(line+1), cells); err != nil {
			return err
		}
	}
	return sheet.Flush()
}

// setUpPage has a sheet print across the page, with the layout's name above and the legend below.
func (b *workbook) setUpPage(layout string, g *grid) error {
	return errors.Join(
		b.SetDocProps(&excelize.DocProperties{Title: layout, Creator: "UTCS"}),
		b.SetPageLayout(g.name, &excelize.PageLayoutOptions{Orientation: new("landscape")}),
		b.SetHeaderFooter(g.name, &excelize.HeaderFooterOptions{OddHeader: "&L" + g.title + "&R&P / &N", OddFooter: "&L" + g.legend}),
	)
}

func (b *workbook) setUpColumns(sheet *excelize.StreamWriter, g *grid) error {
	const markWidth, widest = 4, 60
	var errs []error
	if first, last := g.marks[0]+1, g.marks[1]; first <= last {
		errs = append(errs, sheet.SetColStyle(first, last, b.mark), sheet.SetColWidth(first, last, markWidth))
	}
	for column, heading := range g.header {
		if g.isMark(column) {
			continue
		}
		wide := cellsWide(heading)
		for _, row := range g.rows {
			wide = max(wide, cellsWide(row[column]))
		}
		if column == 0 || column != g.numbers {
			errs = append(errs, sheet.SetColStyle(column+1, column+1, b.text))
		}
		errs = append(errs, sheet.SetColWidth(column+1, column+1, float64(min(wide+2, widest))))
	}
	return errors.Join(append(errs, sheet.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))...)
}

func (b *workbook) cell(g *grid, line, column int, text string) excelize.Cell {
	switch {
	case line == 0 && g.isMark(column):
		return excelize.Cell{StyleID: b.turned, Value: text}
	case line == 0:
		return excelize.Cell{StyleID: b.heading, Value: text}
	case g.isMark(column):
		return excelize.Cell{StyleID: b.mark, Value: text}
	}
	if value, err := strconv.ParseFloat(text, 64); err == nil && column > 0 && column == g.numbers {
		return excelize.Cell{Value: value}
	}
	return excelize.Cell{StyleID: b.text, Value: text}
}
