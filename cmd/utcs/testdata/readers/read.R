# Load tables with the defaults of R, and print each cell: file, column, kind and value.
options(warn = 2)
for (path in commandArgs(trailingOnly = TRUE)) {
  table <- read.csv(path)
  for (name in names(table)[nrow(table) > 0]) {
    column <- table[[name]]
    kind <- if (is.character(column)) "text" else "number"
    values <- ifelse(is.na(column), "", as.character(column))
    cat(paste0(paste(path, name, kind, values, sep = "\x1f"), "\x1e"), sep = "")
  }
}
