/** Reads the sheets of XLSX, XLS and ODS workbooks as rows of cells. */
@NullMarked
package offcut.files.workbook;

import org.jspecify.annotations.NullMarked;
